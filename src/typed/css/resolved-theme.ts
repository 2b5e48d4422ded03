import { resolve } from 'node:path';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { formatDiagnostics } from '../../diagnostics/format.js';
import { type ThemeObjects, themeObjects } from '../theme-object.js';
import { checkResolveOptions } from './options.js';
import { readTheme } from './read-theme.js';
import type { ResolveThemeOptions, ThemeFindings } from './resolve-theme.js';

function failure(diagnostics: Diagnostic[]): Error {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  return Object.assign(new Error(formatDiagnostics(errors)), { diagnostics });
}

export function resolvedTheme(options: ResolveThemeOptions): ThemeObjects & ThemeFindings {
  const faults = checkResolveOptions(options);
  if (faults.length > 0) throw failure(faults);
  const { input, css = '', basePath = '.', resolveImports } = options;
  const place = { root: resolve(basePath), imports: resolveImports };
  const { sheet, theme, diagnostics } = readTheme(input === undefined ? { css } : { file: input }, place, options);
  if (!theme) throw failure(diagnostics);
  return {
    ...themeObjects(theme.source, options),
    files: sheet.files,
    variables: theme.variables,
    unresolvedVariables: theme.unresolved,
    cssConflicts: theme.conflicts,
    diagnostics,
  };
}
