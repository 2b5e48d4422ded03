import { recall } from '../compile/cache.js';
import { reportBuild } from './report-build.js';

/** Reports the last build of this very command line if it still holds, before any flag is parsed or library loaded. */
export function replayBuild(args: readonly string[]): boolean {
  const known = recall(process.cwd(), JSON.stringify(args));
  if (known?.isStatic) reportBuild(known.result, known.settings, known.settings);
  return known?.isStatic === true;
}
