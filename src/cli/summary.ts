import { importLines } from '../compile/import-lines.js';
import type { BrandSummary, BuildResult } from '../compile/result.js';
import type { Settings } from '../config/settings.js';
import { printable } from '../diagnostics/format.js';
import { count, listSome } from '../diagnostics/wording.js';
import { type Colors, tally } from './report.js';

/** The settings that a summary reads. */
export type Summarised = Pick<Settings, 'format' | 'verbose' | 'configFile'> & { tailwind: { prefix: string } };

const BRANDS_SHOWN = 8;

function brandLines(brands: BrandSummary[], verbose: boolean, colors: Colors): string[] {
  const shown = verbose || brands.length <= BRANDS_SHOWN + 1 ? brands : brands.slice(0, BRANDS_SHOWN);
  const width = Math.max(...shown.map(({ name }) => name.length));
  const lines = shown.map(({ name, tokenCount, themes }) => {
    const facts = count(tokenCount, 'token') + (themes.length > 0 ? `; themes: ${listSome(themes)}` : '');
    return `  ${printable(name).padEnd(width)}  ${colors.dim(printable(facts))}`;
  });
  return shown === brands ? lines : [...lines, `  … and ${brands.length - shown.length} more`];
}

function fileLines(result: BuildResult, verbose: boolean): string[] {
  const changes = (['written', 'unchanged', 'removed'] as const).filter((change) => result[change].length > 0);
  if (!verbose) return [`  ${changes.map((change) => `${count(result[change].length, 'file')} ${change}`).join(', ')}`];
  return changes.flatMap((change) => result[change].map((path) => `  ${change.padEnd(9)}  ${printable(path)}`));
}

/** What a successful build prints. */
export function summaryOf(result: BuildResult, settings: Summarised, colors: Colors): string {
  const { brands, out = '.', diagnostics } = result;
  const warned = diagnostics.length > 0 ? `, with ${tally(result)}` : '';
  return [
    `${colors.green(colors.bold('Built'))} ${count(brands.length, 'brand')} in ${printable(out)}${warned}`,
    ...(settings.verbose && settings.configFile ? [`  config: ${printable(settings.configFile)}`] : []),
    ...brandLines(brands, settings.verbose, colors),
    ...fileLines(result, settings.verbose).map(colors.dim),
    '',
    `Import ${brands.length === 1 ? 'it' : 'a brand'} in your CSS ${colors.dim('(this path is from the project root)')}:`,
    ...importLines(out, brands[0]?.entry ?? '', settings).map((line) => `  ${colors.cyan(line)}`),
  ].join('\n');
}
