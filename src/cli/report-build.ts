import type { BuildResult } from '../compile/result.js';
import { hasErrors } from '../diagnostics/diagnostic.js';
import { colorsFor, printDiagnostics, printJson, type Reporting, tally } from './report.js';
import { type Summarised, summaryOf } from './summary.js';

function verdictOf(result: BuildResult): string {
  const why = hasErrors(result.diagnostics) ? '' : ', because strict is on';
  const state = result.written.length + result.removed.length === 0 ? ' Nothing was written.' : '';
  return `${colorsFor(process.stderr).red('Build failed')} with ${tally(result)}${why}.${state}`;
}

/** Prints the outcome of a build. There are no settings if the config has errors. */
export function reportBuild(result: BuildResult, settings: Summarised | undefined, reporting: Reporting): void {
  printDiagnostics(result, reporting);
  if (reporting.json) printJson(result);
  else if (!result.ok) process.stderr.write(`${verdictOf(result)}\n`);
  else if (settings && !reporting.quiet)
    process.stdout.write(`${summaryOf(result, settings, colorsFor(process.stdout))}\n`);
}
