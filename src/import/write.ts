import { lstatSync, mkdirSync, rmdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { unique } from '../collections.js';
import { type Diagnostic, error, messageOf } from '../diagnostics/diagnostic.js';
import { projectPath } from '../read/files/find.js';

function isThere(path: string): boolean {
  try {
    lstatSync(path);
    return true;
  } catch {
    return false;
  }
}

/** The file itself, or a file that stands where one of its folders would. */
function obstacleTo(file: string): string[] {
  if (isThere(file)) return [file];
  let folder = dirname(file);
  while (!isThere(folder) && dirname(folder) !== folder) folder = dirname(folder);
  return statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? [] : [folder];
}

/** Paths are absolute. */
export function checkRoom(root: string, files: Iterable<string>): Diagnostic | undefined {
  const inTheWay = unique([...files].flatMap(obstacleTo)).map((path) => projectPath(root, path));
  if (inTheWay.length === 0) return undefined;
  return error('foreign-file', `Import never overwrites a file, and these are in the way: ${inTheWay.join(', ')}`, {
    hint: 'Move them, or choose another folder with --out. Nothing was written.',
  });
}

function makeFolder(folder: string, undo: (() => void)[]): void {
  if (isThere(folder)) return;
  makeFolder(dirname(folder), undo);
  mkdirSync(folder);
  undo.unshift(() => rmdirSync(folder));
}

/** Writes all of these new files, or none. */
export function writeAll(root: string, files: ReadonlyMap<string, string>): Diagnostic | undefined {
  const undo: (() => void)[] = [];
  for (const [path, content] of files) {
    try {
      makeFolder(dirname(path), undo);
      writeFileSync(path, '', { flag: 'wx' });
      undo.unshift(() => rmSync(path));
      writeFileSync(path, content);
    } catch (thrown) {
      for (const step of undo) step();
      const cause = messageOf(thrown).replace(/, \w+ '.*$/s, '');
      return error('write-failed', `Cannot write ${projectPath(root, path)}: ${cause}`, {
        hint: 'Check the folder and its permissions, or choose another with --out. Nothing was written.',
      });
    }
  }
  return undefined;
}
