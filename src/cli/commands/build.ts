import { cachedBuild } from '../../compile/cached-build.js';
import type { Options } from '../../config/load-settings.js';
import { startProgress } from '../progress.js';
import { exitCodeOf } from '../report.js';
import { reportBuild } from '../report-build.js';
import { expectShortRun } from '../short-run.js';

export async function run({ watch, ...flags }: Options & { watch?: boolean }): Promise<number> {
  if (watch) return (await import('./watch.js')).run(flags);
  expectShortRun();
  const progress = flags.quiet || flags.json ? undefined : startProgress();
  const request = JSON.stringify(process.argv.slice(2));
  const { result, settings } = await cachedBuild(flags, { request, onProgress: progress?.onProgress }).finally(
    progress?.end,
  );
  reportBuild(result, settings, settings ?? flags);
  return exitCodeOf(result);
}
