import { basename, dirname, resolve } from 'node:path';
import { obtain } from '../collections.js';
import type { FileSystem } from './file-system.js';

/** A file system of these files, by absolute path, and the folders that hold them. */
export function memoryFileSystem(files: Record<string, string | Uint8Array>): FileSystem {
  const contents = new Map<string, Uint8Array>();
  const folders = new Map<string, Set<string>>();
  for (const [name, content] of Object.entries(files)) {
    contents.set(resolve(name), typeof content === 'string' ? Buffer.from(content) : content);
    for (let path = resolve(name); dirname(path) !== path; path = dirname(path))
      obtain(folders, dirname(path), () => new Set<string>()).add(basename(path));
  }
  return {
    stat(path: string): ReturnType<FileSystem['stat']> {
      const content = contents.get(resolve(path));
      if (content) return { kind: 'file', size: content.length };
      return folders.has(resolve(path)) ? { kind: 'folder', size: 0 } : undefined;
    },
    list: (folder: string): string[] => [...(folders.get(resolve(folder)) ?? [])],
    read(path: string): Uint8Array {
      const content = contents.get(resolve(path));
      if (!content) throw new Error('no such file');
      return content;
    },
    realPath: (path: string): string => resolve(path),
  };
}
