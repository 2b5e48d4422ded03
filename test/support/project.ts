import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const REPOSITORY = fileURLToPath(new URL('../..', import.meta.url));

/** Paths to text, to bytes, or to anything else, which is written as JSON. */
export type Files = Record<string, unknown>;

export type Project = ReturnType<typeof createProject>;

export function contentOf(content: unknown) {
  return typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content, null, 2);
}

/** A project in a temporary folder, which is removed when the test ends. */
export function createProject(files: Files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'synapse-test-')));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const path = (file: string) => join(root, file);
  const write = (more: Files) => {
    for (const [file, content] of Object.entries(more)) {
      mkdirSync(dirname(path(file)), { recursive: true });
      writeFileSync(path(file), contentOf(content));
    }
  };
  write(files);
  return {
    root,
    path,
    write,
    read: (file: string) => readFileSync(path(file), 'utf8'),
    remove: (file: string) => rmSync(path(file), { recursive: true }),
    /** Every file below a folder, relative to it, in order. */
    list: (folder = '.') =>
      readdirSync(path(folder), { recursive: true, withFileTypes: true })
        .filter((entry) => !entry.isDirectory())
        .map((entry) => relative(path(folder), join(entry.parentPath, entry.name)).split(sep).join('/'))
        .sort(),
  };
}
