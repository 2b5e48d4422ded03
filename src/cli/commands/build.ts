import { type BuildResult, buildProject, failedBuild } from '../../compile/build.js';
import { loadSettings, type Options } from '../../config/load-settings.js';
import { hasErrors } from '../../diagnostics/diagnostic.js';
import { colorsFor, exitCodeOf, printDiagnostics, printJson, tally } from '../report.js';
import { summaryOf } from '../summary.js';

function verdictOf(result: BuildResult): string {
  const why = hasErrors(result.diagnostics) ? '' : ', because strict is on';
  const state = result.written.length + result.removed.length === 0 ? ' Nothing was written.' : '';
  return `${colorsFor(process.stderr).red('Build failed')} with ${tally(result)}${why}.${state}`;
}

export async function run(flags: Options): Promise<number> {
  const { settings, diagnostics } = await loadSettings(flags);
  const result = settings ? await buildProject(settings) : failedBuild(diagnostics);
  const reporting = settings ?? flags;

  printDiagnostics(result, reporting);
  if (reporting.json) printJson(result);
  else if (!result.ok) process.stderr.write(`${verdictOf(result)}\n`);
  else if (settings && !settings.quiet)
    process.stdout.write(`${summaryOf(result, settings, colorsFor(process.stdout))}\n`);
  return exitCodeOf(result);
}
