import { join, resolve } from 'node:path';
import { unique } from '../collections.js';
import { compileProject } from '../compile/compile-project.js';
import type { Config } from '../config/config.js';
import { defaultSettings, overlay, type Settings } from '../config/settings.js';
import { disk } from '../read/disk.js';
import type { FileSystem } from '../read/file-system.js';
import { memoryFileSystem } from '../read/memory.js';
import type { Compile } from './settle.js';

function over(top: FileSystem, under: FileSystem): FileSystem {
  const holder = (path: string): FileSystem => (top.stat(path)?.kind === 'file' || !under.stat(path) ? top : under);
  return {
    stat: (path) => holder(path).stat(path),
    list: (folder) => unique([...top.list(folder), ...(under.stat(folder) ? under.list(folder) : [])]),
    read: (path) => holder(path).read(path),
    realPath: (path) => holder(path).realPath(path),
  };
}

function inMemory(folder: string, files: Map<string, string>): FileSystem {
  return memoryFileSystem(Object.fromEntries([...files].map(([name, text]) => [join(folder, name), text])));
}

/** Compiles token files by themselves, in memory. */
export function compileAlone(root: string, config: Config): Compile {
  const settings = defaultSettings(root, { ...config, tokens: 'tokens' });
  return (files) => compileProject(settings, inMemory(resolve(root, 'tokens'), files));
}

/** Compiles them in `folder`, among the tokens that the project has. Unset if it has none that build. */
export async function compileAmong(project: Settings, folder: string, config: Config): Promise<Compile | undefined> {
  if (!(await compileProject(project, disk)).ok) return undefined;
  const themes = { ...project.themes, ...config.themes };
  // The user's own hooks may change any value, which is no fault of the import.
  const settings = overlay(project, { ...config, themes, strict: false, transforms: [], processors: [] });
  return (files) => compileProject(settings, over(inMemory(folder, files), disk));
}
