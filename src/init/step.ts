import { messageOf } from '../diagnostics/diagnostic.js';

/** What became of one thing that `init` sets up. */
export interface Step {
  outcome: 'created' | 'updated' | 'skipped' | 'failed';
  path: string;
  note: string;
}

export function skipped(path: string, note: string): Step {
  return { outcome: 'skipped', path, note };
}

/** A step that cannot read or write fails by itself, so that the others are still made and reported. */
export function attempt(path: string, work: () => Step): Step {
  try {
    return work();
  } catch (thrown) {
    // Node ends its messages with the absolute path.
    const cause = messageOf(thrown).replace(/, \w+ '.*$/s, '');
    return { outcome: 'failed', path, note: `${cause}; check the path and its permissions, then try again` };
  }
}
