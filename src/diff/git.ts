import { spawnSync } from 'node:child_process';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { append } from '../collections.js';
import { LIMITS } from '../limits.js';
import type { FileSystem } from '../read/file-system.js';

interface Entry {
  mode: string;
  id: string;
  size: number;
}

const LINK = '120000';
const SUBMODULE = '160000';
const MOST_LINKS = 40;
const DATA = /\.(?:json[c5]?|ya?ml|tokens)$/i;

/** Git did not run, or refused. The message is its own. */
export class GitError extends Error {}

function git(cwd: string, args: string[], input?: string): Buffer {
  const { error, status, stdout, stderr } = spawnSync('git', args, { cwd, input, maxBuffer: 4 * LIMITS.totalBytes });
  if (error) throw new GitError('code' in error && error.code === 'ENOENT' ? 'git is not installed' : error.message);
  if (status !== 0)
    throw new GitError(
      String(stderr)
        .split('\n')[0]
        ?.replace(/^fatal: /, ''),
    );
  return stdout;
}

export function isInside(path: string, folder: string): boolean {
  return path === folder || path.startsWith(join(folder, sep));
}

/** The files of a commit, at the paths that they would have if it were checked out. */
export class Commit implements FileSystem {
  /** The root of the repository. */
  readonly top: string;
  private readonly entries = new Map<string, Entry>();
  private readonly folders = new Map<string, string[]>();
  private readonly contents = new Map<string, Buffer>();

  /** Throws a `GitError` if the ref is not known in the repository that holds `root`. */
  constructor(root: string, ref: string) {
    this.top = resolve(root, String(git(root, ['rev-parse', '--show-cdup'])).trim());
    const id = String(git(root, ['rev-parse', '--verify', '--quiet', `${ref}^{commit}`])).trim();
    // `^main` passes as a revision too.
    if (!/^[\da-f]+$/.test(id)) throw new GitError('');
    this.folders.set(this.top, []);
    for (const line of String(git(this.top, ['ls-tree', '-r', '-t', '-l', '-z', id])).split('\0')) {
      const [, mode, type, blob, size, name] = /^(\d+) (\w+) (\w+) +(\S+)\t(.+)$/s.exec(line) ?? [];
      if (!mode || !blob || !name) continue;
      const path = join(this.top, name);
      append(this.folders, dirname(path), basename(path));
      if (type === 'tree') this.folders.set(path, this.folders.get(path) ?? []);
      else this.entries.set(path, { mode, id: blob, size: Number(size) || 0 });
    }
  }

  /** Reads the data files and links below a folder in one run of git. Any other file costs a run of its own. */
  preload(folder: string): void {
    const real = this.realPath(folder);
    let bytes = 0;
    const wanted = [...this.entries].filter(([path, { mode, size }]) => {
      if (!isInside(path, real) || mode === SUBMODULE || !(mode === LINK || DATA.test(path))) return false;
      bytes += size;
      return bytes <= LIMITS.totalBytes;
    });
    this.fetch(wanted.map(([, entry]) => entry));
  }

  /** Whether a path lies in a submodule, whose files the commit does not hold. */
  isInSubmodule(path: string): boolean {
    const real = this.realPath(path);
    return [...this.entries].some(([place, { mode }]) => mode === SUBMODULE && isInside(real, place));
  }

  stat(path: string): ReturnType<FileSystem['stat']> {
    const real = this.realPath(path);
    if (this.folders.has(real)) return { kind: 'folder', size: 0 };
    const entry = this.entries.get(real);
    if (entry?.mode === SUBMODULE) throw new Error('it is a git submodule');
    return entry && entry.mode !== LINK ? { kind: 'file', size: entry.size } : undefined;
  }

  list(folder: string): string[] {
    return this.folders.get(this.realPath(folder)) ?? [];
  }

  read(path: string): Uint8Array {
    const entry = this.entries.get(this.realPath(path));
    if (!entry) throw new Error('no such file');
    return this.contentOf(entry);
  }

  realPath(path: string): string {
    let links = 0;
    const follow = (place: string): string => {
      if (dirname(place) === place || this.folders.has(place)) return place;
      const real = join(follow(dirname(place)), basename(place));
      const entry = this.entries.get(real);
      if (entry?.mode !== LINK || ++links > MOST_LINKS) return real;
      return follow(resolve(dirname(real), String(this.contentOf(entry))));
    };
    return follow(resolve(path));
  }

  private contentOf(entry: Entry): Buffer {
    this.fetch([entry]);
    const content = this.contents.get(entry.id);
    if (!content) throw new Error('git does not have its content');
    return content;
  }

  private fetch(entries: Entry[]): void {
    const ids = entries.map(({ id }) => id).filter((id) => !this.contents.has(id));
    if (ids.length === 0) return;
    const output = git(this.top, ['cat-file', '--batch'], `${ids.join('\n')}\n`);
    for (let start = 0; start < output.length; ) {
      const body = output.indexOf('\n', start) + 1;
      const [id = '', , size] = output.toString('latin1', start, body - 1).split(' ');
      start = size === undefined ? body : body + Number(size) + 1;
      if (size !== undefined) this.contents.set(id, output.subarray(body, start - 1));
    }
  }
}
