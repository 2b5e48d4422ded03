import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, resolve } from 'node:path';
import { type Diagnostic, error, mergeDiagnostics } from '../diagnostics/diagnostic.js';
import { didYouMean } from '../diagnostics/wording.js';
import { disk } from '../read/disk.js';
import type { FileSystem } from '../read/file-system.js';
import { projectPath } from '../read/files/find.js';
import { tailwindBase } from '../tailwind/load.js';
import { collect } from './collect.js';
import { parseCss } from './parse.js';
import { type SourceOptions, SourceReader } from './sources.js';
import type { Stylesheet } from './stylesheet.js';
import { settleThemes } from './themes.js';

/** A file, or CSS text with the folder from which its imports start. Paths are relative to the root. */
export type StylesheetInput = { file: string } | { css: string; base?: string; name?: string };

function emptySheet(): Stylesheet {
  const rules = { variables: [], defaults: [], keyframes: [], utilities: [], atRules: [], rules: [] };
  return { ...rules, files: [], generated: [], prefix: '', themes: [], layers: [], remote: [], diagnostics: [] };
}

/** Tailwind's own theme, from the version that the project has. */
export function tailwindTheme(root: string): Stylesheet {
  const path = createRequire(join(tailwindBase(root), 'package.json')).resolve('tailwindcss/theme.css');
  const sheet = emptySheet();
  const parsed = parseCss('tailwindcss/theme.css', readFileSync(path, 'utf8'));
  if ('severity' in parsed) sheet.diagnostics.push(parsed);
  else collect({ ...parsed, imports: new Map() }, sheet);
  return sheet;
}

function noStylesheet(path: string, root: string, fs: FileSystem): Diagnostic {
  const isFolder = fs.stat(path)?.kind === 'folder';
  const beside = fs.stat(dirname(path))?.kind === 'folder' && !isFolder ? fs.list(dirname(path)) : [];
  return error('invalid-usage', `${projectPath(root, path)} ${isFolder ? 'is a folder' : 'was not found'}.`, {
    hint: `${didYouMean(basename(path), beside)}Name a stylesheet, such as src/app.css.`,
  });
}

/** Reads a stylesheet and its imports. Faults in them are given in `diagnostics`. */
export function loadStylesheet(
  input: StylesheetInput,
  { root, fs = disk, imports = true, alias }: Partial<SourceOptions> & { root: string },
): Stylesheet {
  const sheet = emptySheet();
  const path = 'file' in input ? resolve(root, input.file) : resolve(root, input.base ?? '.', '<css>');
  if ('file' in input && fs.stat(path)?.kind !== 'file')
    return { ...sheet, diagnostics: [noStylesheet(path, root, fs)] };

  const reader = new SourceReader(sheet, { root, fs, imports, alias });
  const source =
    'file' in input
      ? reader.readFile(path)
      : reader.readText(input.css.replace(/^\ufeff/, ''), path, input.name ?? '<css>');
  if (source) collect(source, sheet);
  const own = tailwindTheme(dirname(path));
  sheet.defaults = own.variables;
  settleThemes(sheet);
  return { ...sheet, diagnostics: mergeDiagnostics([...sheet.diagnostics, ...own.diagnostics]) };
}
