import type { Options } from '../../config/load-settings.js';
import { type NestingOptions, sectionsByNamespace, type TypesOptions } from '../../config/typed-options.js';
import { type Diagnostic, error } from '../../diagnostics/diagnostic.js';
import { count, listSome, show } from '../../diagnostics/wording.js';
import { failedTypes, generateTypes, type TypesResult } from '../../typed/css/generate-types.js';
import type { StylesheetOptions } from '../../typed/css/options.js';
import type { ReportName } from '../../typed/css/reports.js';
import { rerunOnChange } from '../../watch/rerun.js';
import { colorsFor, exitCodeOf, printDiagnostics, printJson, tally } from '../report.js';

interface Flags extends Pick<Options, 'config' | 'strict' | 'json' | 'quiet' | 'verbose'> {
  watch?: boolean;
  out?: string;
  imports?: boolean;
  runtime?: boolean;
  reports?: string | false;
  includeDefaults?: string;
  excludeDefaults?: string;
  nestingMaxDepth?: string;
  nestingFlattenMode?: NestingOptions['flattenMode'];
  nestingConsecutiveDashes?: NestingOptions['consecutiveDashes'];
}

function listOf(text: string): string[] {
  return text.split(/[\s,]+/).filter(Boolean);
}

/** A flag that was not given must not hide the config's value. */
function defined<T extends object>(object: T): T {
  return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined)) as T;
}

function defaultsOf({ includeDefaults: only, excludeDefaults: except }: Flags): TypesOptions['includeDefaults'] {
  if (only === undefined && except === undefined) return undefined;
  if (only === 'none' || except === 'all') return false;
  const set = (names: string[], value: boolean): [string, boolean][] => names.map((name) => [name, value]);
  const all = [...sectionsByNamespace().values(), 'keyframes'];
  const chosen = only === undefined || only === 'all' ? [] : [...set(all, false), ...set(listOf(only), true)];
  return Object.fromEntries([...chosen, ...set(listOf(except ?? ''), false)]);
}

function optionsOf(flags: Flags, input: string): StylesheetOptions {
  const nesting = defined({
    maxDepth: flags.nestingMaxDepth === undefined ? undefined : Number(flags.nestingMaxDepth),
    flattenMode: flags.nestingFlattenMode,
    consecutiveDashes: flags.nestingConsecutiveDashes,
  });
  return defined({
    input,
    outputDir: flags.out,
    resolveImports: flags.imports,
    generateRuntime: flags.runtime,
    reports: typeof flags.reports === 'string' ? (listOf(flags.reports) as ReportName[]) : flags.reports,
    includeDefaults: defaultsOf(flags),
    nesting: Object.keys(nesting).length > 0 ? { default: nesting } : undefined,
  });
}

function wrongDepth({ nestingMaxDepth: depth }: Flags): Diagnostic | undefined {
  if (depth === undefined || /^\d+$/.test(depth)) return undefined;
  const message = `--nesting-max-depth must be a whole number, not ${show(depth)}.`;
  return error('invalid-usage', message, { hint: 'Give 0 for flat names, or more for groups.' });
}

function summary(result: TypesResult, verbose = false): string {
  const { green, dim } = colorsFor(process.stdout);
  const { themes, files, module, written, removed, unchanged } = result;
  const warnings = result.diagnostics.length > 0 ? `, with ${tally(result)}` : '';
  const lines = [
    `${green('Typed')} ${count(themes.length, 'theme')} (${listSome(themes)}) from ${count(files.length, 'stylesheet')}${warnings}`,
    ...written.map((path) => `  ${dim('wrote')} ${path}`),
    ...removed.map((path) => `  ${dim('removed')} ${path}`),
    ...unchanged.filter((path) => verbose || path === module).map((path) => `  ${dim('unchanged')} ${path}`),
  ];
  return `${lines.join('\n')}\n`;
}

function report(result: TypesResult, flags: Flags): number {
  printDiagnostics(result, flags);
  if (flags.json && flags.watch) process.stdout.write(`${JSON.stringify(result)}\n`);
  else if (flags.json) printJson(result);
  else if (!result.ok) process.stderr.write(`The typed theme was not written: ${tally(result)}.\n`);
  else if (!flags.quiet) process.stdout.write(summary(result, flags.verbose));
  return exitCodeOf(result);
}

export async function run(flags: Flags, input: string): Promise<number> {
  const fault = wrongDepth(flags);
  if (fault) return report(failedTypes([fault]), flags);
  const [options, project] = [optionsOf(flags, input), defined({ config: flags.config, strict: flags.strict })];
  if (!flags.watch) return report(await generateTypes(options, project), flags);

  const stopped = new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));
  const watcher = await rerunOnChange(async (fs) => void report(await generateTypes(options, project, { fs }), flags));
  if (!flags.json && !flags.quiet) process.stdout.write('\nWatching for changes. Press Ctrl-C to stop.\n');
  await stopped;
  await watcher.close();
  return 0;
}
