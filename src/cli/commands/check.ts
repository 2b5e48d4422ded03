import { type CheckResult, checkProject, failedCheck } from '../../check/check.js';
import { loadSettings, type Options, TAILWIND_BY_DEFAULT } from '../../config/load-settings.js';
import { hasErrors } from '../../diagnostics/diagnostic.js';
import { printable } from '../../diagnostics/format.js';
import { githubAnnotations, isGithubActions } from '../../diagnostics/github.js';
import { count, listSome } from '../../diagnostics/wording.js';
import { colorsFor, exitCodeOf, printDiagnostics, printJson, tally } from '../report.js';

interface Flags extends Options {
  stale?: boolean;
  github?: boolean;
}

const BRANDS_SHOWN = 8;

function summaryOf(result: CheckResult, verbose: boolean): string {
  const { brands, diagnostics, external, stale } = result;
  const colors = colorsFor(process.stdout);
  const shown = verbose || brands.length <= BRANDS_SHOWN + 1 ? brands : brands.slice(0, BRANDS_SHOWN);
  const width = Math.max(...shown.map(({ name }) => name.length));
  const lines = [
    ...shown.map(({ name, tokenCount, classCount, themes }) => {
      const classes = `${classCount.toLocaleString('en-US')} with a working class`;
      const inThemes = themes.length > 0 ? `; themes: ${listSome(themes)}` : '';
      return `${name.padEnd(width)}  ${count(tokenCount, 'token')}, ${classes}${inThemes}`;
    }),
    ...(shown === brands ? [] : [`… and ${brands.length - shown.length} more`]),
    ...(external.length > 0 ? [`Your app must declare ${listSome(external, verbose ? external.length : 5)}.`] : []),
    ...(stale ? ['The output on disk is up to date.'] : []),
  ];
  const warned = diagnostics.length > 0 ? `, with ${tally(result)}` : '';
  const title = `${colors.green(colors.bold('Checked'))} ${count(brands.length, 'brand')} against Tailwind${warned}`;
  return [title, ...lines.map((line) => `  ${printable(line)}`)].join('\n');
}

function verdictOf(result: CheckResult): string {
  const why = hasErrors(result.diagnostics) ? '' : ', because strict is on';
  return `${colorsFor(process.stderr).red('Check failed')} with ${tally(result)}${why}.`;
}

export async function run({ stale = false, github, ...flags }: Flags): Promise<number> {
  const options = { ...flags, cache: false };
  const { settings, diagnostics } = await loadSettings(options, TAILWIND_BY_DEFAULT);
  // The output on disk is held against what `synapse build` would write, whose default format is css.
  const asBuilt = settings && stale ? (await loadSettings(options)).settings : settings;
  const result =
    settings && asBuilt ? await checkProject(asBuilt, { stale, format: settings.format }) : failedCheck(diagnostics);
  const reporting = settings ?? flags;

  printDiagnostics(result, reporting);
  if (github || isGithubActions(process.env)) {
    // GitHub reads both streams, and --json keeps standard output for its one document.
    const stream = reporting.json ? process.stderr : process.stdout;
    stream.write(githubAnnotations(result.diagnostics, process.cwd(), process.env.GITHUB_WORKSPACE || undefined));
  }
  if (reporting.json) printJson(result);
  else if (!result.ok) process.stderr.write(`${verdictOf(result)}\n`);
  else if (!reporting.quiet) process.stdout.write(`${summaryOf(result, reporting.verbose ?? false)}\n`);
  return exitCodeOf(result);
}
