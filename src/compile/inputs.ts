import { createHash } from 'node:crypto';
import { disk } from '../read/disk.js';
import type { FileSystem } from '../read/file-system.js';

type Question = keyof FileSystem;

/** What a build asked the disk, each as `<question> <path>`, and a digest of the answer. */
export type Observations = Record<string, string>;

const FAILED = 'failed';

export function digest(content: string | Uint8Array): string {
  return createHash('sha1').update(content).digest('base64url');
}

/** Content is compared, not times: those miss an edit within one tick, and change with every checkout. */
const DIGESTS: { [Q in Question]: (answer: ReturnType<FileSystem[Q]>) => string } = {
  stat: (stat) => (stat?.kind === 'file' ? String(stat.size) : (stat?.kind ?? 'none')),
  list: (names) => names.toSorted().join('/'),
  read: digest,
  realPath: (path) => path,
};

function ask<Q extends Question>(question: Q, path: string, seen: Observations): ReturnType<FileSystem[Q]> {
  const key = `${question} ${path}`;
  try {
    const answer = disk[question](path) as ReturnType<FileSystem[Q]>;
    // The first answer is kept, so a file that changes during a build never passes for current.
    seen[key] ??= DIGESTS[question](answer);
    return answer;
  } catch (thrown) {
    seen[key] ??= FAILED;
    throw thrown;
  }
}

/** The disk, noting in `seen` all that is asked of it. A build is a function of those answers and its settings. */
export function observedDisk(seen: Observations): FileSystem {
  return {
    stat: (path) => ask('stat', path, seen),
    list: (path) => ask('list', path, seen),
    read: (path) => ask('read', path, seen),
    realPath: (path) => ask('realPath', path, seen),
  };
}

export function questionsIn(seen: Observations): [question: Question, path: string][] {
  return Object.keys(seen).map((key) => [key.slice(0, key.indexOf(' ')) as Question, key.slice(key.indexOf(' ') + 1)]);
}

/** Notes an answer that nobody needs yet. */
export function observe(question: Question, path: string, seen: Observations): string | undefined {
  try {
    ask(question, path, seen);
  } catch {
    // A failure is an answer too, and has been noted.
  }
  return seen[`${question} ${path}`];
}

/** Whether the disk still gives every answer. */
export function stillHolds(seen: Observations): boolean {
  return questionsIn(seen).every(([question, path]) => observe(question, path, {}) === seen[`${question} ${path}`]);
}
