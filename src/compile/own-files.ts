import { closeSync, type Dirent, openSync, readdirSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { headerOf } from '../emit/output-file.js';

/** Room for a byte order mark, and for the white space that a formatter may add. */
const HEADER_SLACK = 128;

function squeeze(text: string): string {
  return text.replace(/\s+/g, '');
}

/** Whether Synapse wrote the file at this place. One that cannot be read is not known to be ours. */
export function isOwnFile(outDir: string, path: string): boolean {
  const header = headerOf(path);
  const start = Buffer.alloc(header.length + HEADER_SLACK);
  try {
    const handle = openSync(join(outDir, path), 'r');
    try {
      readSync(handle, start);
    } finally {
      closeSync(handle);
    }
  } catch {
    return false;
  }
  return squeeze(start.toString()).startsWith(squeeze(header));
}

function entriesIn(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** A directory entry describes a link as a link, so none is followed. */
function filesOf(outDir: string, entry: Dirent, path: string): string[] {
  if (entry.isFile()) return [path];
  if (!entry.isDirectory()) return [];
  return entriesIn(join(outDir, path)).flatMap((child) => filesOf(outDir, child, `${path}/${child.name}`));
}

/** What earlier builds left in `brands/` and `components/`, relative to the output folder. */
export function findOwnFiles(outDir: string): string[] {
  return entriesIn(outDir)
    .filter(({ name }) => name === 'brands' || name === 'components')
    .flatMap((entry) => filesOf(outDir, entry, entry.name))
    .filter((path) => isOwnFile(outDir, path))
    .sort();
}
