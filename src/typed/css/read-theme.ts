import { dirname, resolve } from 'node:path';
import { type Diagnostic, hasErrors } from '../../diagnostics/diagnostic.js';
import { loadStylesheet, type StylesheetInput } from '../../stylesheet/load-stylesheet.js';
import type { Stylesheet } from '../../stylesheet/stylesheet.js';
import { tailwindDefaults } from '../defaults.js';
import type { TypesOptions } from '../theme-source.js';
import { type ThemeTrees, themeTrees } from '../theme-tree.js';
import { overrideWarnings } from '../unused-overrides.js';
import { type CssTheme, cssTheme } from './css-source.js';
import { conflictWarning, unresolvedWarning } from './warnings.js';

export interface ReadTheme {
  sheet: Stylesheet;
  /** Unset if there are errors. */
  theme?: CssTheme & { trees: ThemeTrees };
  diagnostics: Diagnostic[];
}

/** A stylesheet's theme with Tailwind's defaults, and all that there is to say about it. */
export function readTheme(
  input: StylesheetInput,
  place: Parameters<typeof loadStylesheet>[1],
  options: TypesOptions,
): ReadTheme {
  const sheet = loadStylesheet(input, place);
  if (hasErrors(sheet.diagnostics)) return { sheet, diagnostics: sheet.diagnostics };
  const found = cssTheme(sheet);
  const folder = resolve(place.root, 'file' in input ? dirname(input.file) : '.');
  const source = { ...found.source, defaults: tailwindDefaults(folder) };
  const trees = themeTrees(source, options);
  const diagnostics = [
    ...sheet.diagnostics,
    ...found.diagnostics,
    ...found.unresolved.map(unresolvedWarning),
    ...found.conflicts.map(conflictWarning),
    ...overrideWarnings(trees).values(),
  ];
  return { sheet, diagnostics, theme: hasErrors(diagnostics) ? undefined : { ...found, source, trees } };
}
