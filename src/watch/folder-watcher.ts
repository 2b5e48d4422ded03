import { type FSWatcher, realpathSync, statSync, watch } from 'node:fs';
import { dirname } from 'node:path';
import { type Observations, questionsIn } from '../compile/inputs.js';

const POLL_MS = 500;

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

function linkTarget(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

/** The folders in which a change could alter an answer. For a path that is not there, the nearest folder that is. */
function foldersOf(seen: Observations): Set<string> {
  const wanted = new Set<string>();
  for (const [question, path] of questionsIn(seen)) {
    wanted.add(question === 'list' ? path : dirname(question === 'read' ? linkTarget(path) : path));
  }
  const folders = new Set<string>();
  for (let folder of wanted) {
    while (!isFolder(folder) && dirname(folder) !== folder) folder = dirname(folder);
    folders.add(folder);
  }
  return folders;
}

/**
 * Calls `onEvent` when something may have changed among what a build observed. It watches folders, not files:
 * an editor that saves by renaming replaces the file, and a watcher of the old one would hear no more.
 */
export function watchFolders(seen: Observations, onEvent: () => void): () => void {
  const watchers: FSWatcher[] = [];
  let poll: NodeJS.Timeout | undefined;
  for (const folder of foldersOf(seen)) {
    try {
      watchers.push(watch(folder, onEvent).on('error', onEvent));
    } catch {
      // The system is out of watchers, or the folder has just gone.
      poll ??= setInterval(onEvent, POLL_MS);
    }
  }
  return () => {
    clearInterval(poll);
    for (const watcher of watchers) watcher.close();
  };
}
