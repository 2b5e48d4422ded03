import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import type { FileSystem } from './file-system.js';

const NOTHING_THERE = ['ENOENT', 'ENOTDIR', 'ELOOP'];

export const disk: FileSystem = {
  stat(path: string): ReturnType<FileSystem['stat']> {
    try {
      const stats = statSync(path);
      if (stats.isDirectory()) return { kind: 'folder', size: 0 };
      // Reading a pipe or a device might never end.
      return stats.isFile() ? { kind: 'file', size: stats.size } : undefined;
    } catch (thrown) {
      if (NOTHING_THERE.includes((thrown as NodeJS.ErrnoException).code ?? '')) return undefined;
      throw thrown;
    }
  },
  list: (folder: string): string[] => readdirSync(folder),
  read: (path: string): Uint8Array => readFileSync(path),
  realPath: (path: string): string => realpathSync(path),
};
