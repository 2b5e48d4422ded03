import { type Observations, observedDisk, stillHolds } from '../compile/inputs.js';
import type { FileSystem } from '../read/file-system.js';
import { watchFolders } from './folder-watcher.js';

export interface Watcher {
  /** Waits for a run that is under way. */
  close(): Promise<void>;
}

/** Long enough for the several events of one save to arrive. */
const SETTLE_MS = 12;

/** Runs a job, and again whenever something that it asked of the disk changes. Resolves after the first run. */
export async function rerunOnChange(job: (fs: FileSystem, seen: Observations) => Promise<void>): Promise<Watcher> {
  let seen: Observations = {};
  let unwatch = (): void => {};
  let timer: NodeJS.Timeout | undefined;
  let isClosed = false;

  const check = (): void => {
    if (isClosed || timer) return;
    timer = setTimeout(() => {
      timer = undefined;
      running = running.then(() => (isClosed || stillHolds(seen) ? undefined : run()));
    }, SETTLE_MS);
  };
  const run = async (): Promise<void> => {
    seen = {};
    await job(observedDisk(seen), seen);
    const stopOld = unwatch;
    unwatch = watchFolders(seen, check);
    stopOld();
    // Something may have changed during the run, in a folder that was not watched yet.
    check();
  };

  let running = run();
  await running;
  return {
    async close(): Promise<void> {
      isClosed = true;
      clearTimeout(timer);
      await running;
      unwatch();
    },
  };
}
