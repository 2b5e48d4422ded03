import type { BuildResult } from '../../compile/result.js';
import type { Options } from '../../config/load-settings.js';
import { count } from '../../diagnostics/wording.js';
import { type WatchEvent, watchProject } from '../../watch/watch-project.js';
import { colorsFor, printDiagnostics, tally } from '../report.js';
import { reportBuild } from '../report-build.js';

function rebuilt(result: BuildResult): string {
  const changes = (['written', 'removed'] as const).filter((change) => result[change].length > 0);
  const files =
    changes.map((change) => `${count(result[change].length, 'file')} ${change}`).join(', ') || 'nothing changed';
  return `${colorsFor(process.stdout).green('Rebuilt')}: ${files}${result.diagnostics.length > 0 ? `, with ${tally(result)}` : ''}`;
}

/** `synapse build --watch`. It ends only on a signal, and then with 0. */
export async function run(flags: Options): Promise<number> {
  let hasBuilt = false;
  let isFirst = true;
  const report = ({ result, settings }: WatchEvent): void => {
    const reporting = settings ?? flags;
    if (reporting.json) {
      printDiagnostics(result, reporting);
      process.stdout.write(`${JSON.stringify(result)}\n`);
    } else if (hasBuilt && result.ok) {
      printDiagnostics(result, reporting);
      if (!reporting.quiet) process.stdout.write(`${rebuilt(result)}\n`);
    } else {
      reportBuild(result, settings, reporting);
    }
    if (isFirst && !reporting.json && !reporting.quiet)
      process.stdout.write('\nWatching for changes. Press Ctrl-C to stop.\n');
    hasBuilt ||= result.ok;
    isFirst = false;
  };
  const stopped = new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));
  const watcher = await watchProject(flags, report);
  await stopped;
  await watcher.close();
  return 0;
}
