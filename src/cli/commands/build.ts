import { buildProject, failedBuild } from '../../compile/build.js';
import { loadSettings, type Options } from '../../config/load-settings.js';
import { exitCodeOf } from '../report.js';
import { reportBuild } from '../report-build.js';

export async function run({ watch, ...flags }: Options & { watch?: boolean }): Promise<number> {
  if (watch) return (await import('./watch.js')).run(flags);
  const { settings, diagnostics } = await loadSettings(flags);
  const result = settings ? await buildProject(settings) : failedBuild(diagnostics);
  reportBuild(result, settings, settings ?? flags);
  return exitCodeOf(result);
}
