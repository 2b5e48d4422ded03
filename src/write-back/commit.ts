import { randomUUID } from 'node:crypto';
import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { Refusal } from './refusal.js';

export interface Replacement {
  /** For messages. */
  path: string;
  absolute: string;
  real: string;
  before: Uint8Array;
  after: Uint8Array;
}

function codeOf(thrown: unknown): string {
  return (thrown as NodeJS.ErrnoException).code ?? 'unknown error';
}

function realOrNothing(path: string): string | undefined {
  try {
    return realpathSync(path);
  } catch {
    return undefined;
  }
}

export function staleFile(path: string): Refusal {
  return new Refusal(`${path} has changed since it was read. Look at the new values, and apply again.`, 'stale');
}

/** A file's real path, if that may be written. */
export function writablePath(path: string, absolute: string, writeRoot: string): string {
  const [real, root] = [realOrNothing(absolute), realOrNothing(writeRoot)];
  if (!real) throw staleFile(path);
  const way = root === undefined ? '..' : relative(root, real);
  if (way.split(sep)[0] === '..' || isAbsolute(way))
    throw new Refusal(
      `${path} is outside the write root, or is a link that leads out of it. Widen --write-root to edit it.`,
    );
  try {
    accessSync(real, constants.W_OK);
  } catch {
    throw new Refusal(`${path} is read-only.`);
  }
  return real;
}

/** A copy beside the file, with its mode and, where that is allowed, its owner. */
function stage(real: string, bytes: Uint8Array, drafts: string[]): string {
  const draft = join(dirname(real), `.synapse-${randomUUID()}.tmp`);
  const { mode, uid, gid } = statSync(real);
  drafts.push(draft);
  writeFileSync(draft, bytes, { flag: 'wx', mode: 0o600 });
  try {
    chownSync(draft, uid, gid);
  } catch {}
  chmodSync(draft, mode);
  return draft;
}

function checkUnchanged({ path, absolute, real, before }: Replacement): void {
  if (realOrNothing(absolute) !== real || !readFileSync(real).equals(before)) throw staleFile(path);
}

/** Replaces every file or none. The old bytes are staged too, so that putting them back needs no room on the disk. */
export function commit(files: readonly Replacement[]): void {
  const drafts: string[] = [];
  const done: { file: Replacement; backup: string }[] = [];
  let current = '';
  try {
    const staged = files.map((file) => {
      current = file.path;
      checkUnchanged(file);
      return { file, draft: stage(file.real, file.after, drafts), backup: stage(file.real, file.before, drafts) };
    });
    for (const each of staged) {
      current = each.file.path;
      checkUnchanged(each.file);
      renameSync(each.draft, each.file.real);
      done.push(each);
    }
  } catch (thrown) {
    const stuck = done.filter(({ file, backup }) => !restore(backup, file.real)).map(({ file }) => file.path);
    if (thrown instanceof Refusal && stuck.length === 0) throw thrown;
    const state = stuck.length === 0 ? 'Nothing was changed.' : `These keep their new values: ${stuck.join(', ')}.`;
    throw new Refusal(`${current} cannot be written (${codeOf(thrown)}). ${state}`, 'failed');
  } finally {
    for (const draft of drafts) rmSync(draft, { force: true });
  }
}

function restore(backup: string, real: string): boolean {
  try {
    renameSync(backup, real);
    return true;
  } catch {
    return false;
  }
}
