import { basename, dirname, resolve } from 'node:path';
import { displayPath } from '../../compile/plan-output.js';
import { configSources } from '../../config/config-sources.js';
import { loadSettings, type Options } from '../../config/load-settings.js';
import { type Diagnostic, error, messageOf } from '../../diagnostics/diagnostic.js';
import type { OutputFile } from '../../emit/output-file.js';
import { projectPath } from '../../read/files/find.js';
import type { SourceOptions } from '../../stylesheet/sources.js';
import { mergeModule } from '../merge-config.js';
import { themeModule } from '../module-text.js';
import type { UtilityConflict } from './conflicts.js';
import { checkStylesheetOptions, type StylesheetOptions } from './options.js';
import { readTheme } from './read-theme.js';
import { REPORTS, reportFiles, SIGNATURE } from './reports.js';
import type { UnresolvedVariable } from './unresolved.js';
import { writeTypes } from './write-types.js';

/** Paths are relative to the project root. */
export interface TypesResult {
  /** False if there are errors, or warnings under `strict`. */
  ok: boolean;
  diagnostics: Diagnostic[];
  /** The file that an app imports. */
  module?: string;
  themes: string[];
  /** The stylesheets that were read. */
  files: string[];
  unresolvedVariables: UnresolvedVariable[];
  cssConflicts: UtilityConflict[];
  written: string[];
  unchanged: string[];
  removed: string[];
}

type Reading = Partial<Pick<SourceOptions, 'fs' | 'alias'>>;

const HEADER = `/* ${SIGNATURE}. Edit the stylesheet, not this file. */\n\n`;
const MERGE_FILE = 'tailwind-merge.ts';

export function failedTypes(diagnostics: Diagnostic[]): TypesResult {
  const findings = { themes: [], files: [], unresolvedVariables: [], cssConflicts: [] };
  return { ok: false, diagnostics, ...findings, written: [], unchanged: [], removed: [] };
}

async function generate(given: StylesheetOptions, project: Options, reading: Reading): Promise<TypesResult> {
  // Reading the config's files through it is what makes a watcher follow them.
  if (reading.fs) configSources(resolve(project.cwd ?? '.'), project.config, reading.fs);
  const { settings, diagnostics: faults } = await loadSettings(project);
  faults.push(...checkStylesheetOptions(given));
  if (!settings || faults.length > 0) return failedTypes(faults);
  const { root, types, strict } = settings;
  const options = { ...(typeof types === 'object' && types), ...given };
  const { input, outputDir = settings.out, resolveImports: imports, reports = true } = options;

  const { sheet, theme, diagnostics } = readTheme({ file: input }, { root, imports, ...reading }, options);
  const read = { ...failedTypes(diagnostics), files: sheet.files.map((file) => projectPath(root, file)) };
  if (!theme) return read;
  const themes = theme.trees.trees.map(({ name }) => name);
  const found = { ...read, themes, unresolvedVariables: theme.unresolved, cssConflicts: theme.conflicts };
  if (strict && diagnostics.length > 0) return found;

  const [out, name] = /\.[cm]?ts$/.test(outputDir)
    ? [dirname(outputDir), basename(outputDir)]
    : [outputDir, 'theme.ts'];
  const classes = sheet.utilities.map(({ params }) => params).filter((utility) => !utility.endsWith('*'));
  const files: OutputFile[] = [{ path: name, content: HEADER + themeModule(theme.source, options, theme.trees) }];
  if (name !== MERGE_FILE) {
    const merging = { prefix: sheet.prefix, classes, wholeSides: sheet.generated.length > 0 };
    files.push({ path: MERGE_FILE, content: HEADER + mergeModule(theme.source, merging) });
  }
  for (const report of reports === true ? REPORTS : reports || []) files.push(...reportFiles(report, theme));
  const outdated = REPORTS.flatMap((report) => [`${report}.md`, `${report}.json`]).filter(
    (path) => !files.some((file) => file.path === path),
  );
  const changes = writeTypes({ root, out }, files, outdated);
  const shown = (path: string): string => displayPath({ root, out }, path);
  return {
    ...found,
    ok: changes.diagnostics.length === 0,
    diagnostics: [...diagnostics, ...changes.diagnostics],
    module: shown(name),
    written: changes.written.map(shown),
    unchanged: changes.unchanged.map(shown),
    removed: changes.removed.map(shown),
  };
}

/** Writes the typed theme of a stylesheet, and its reports. It never throws, so a watcher outlives any fault. */
export function generateTypes(given: StylesheetOptions, project: Options, reading: Reading = {}): Promise<TypesResult> {
  const hint = 'Check that the stylesheet may be read. If it may, this is a bug in Synapse: please report it.';
  return generate(given, project, reading).catch((thrown) =>
    failedTypes([error('internal-error', messageOf(thrown), { hint })]),
  );
}
