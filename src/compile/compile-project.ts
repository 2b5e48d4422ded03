import type { Settings } from '../config/settings.js';
import type { FileSystem } from '../read/file-system.js';
import { readTokens } from '../read/read-tokens.js';
import type { Compilation } from './compilation.js';
import { Compiler, type OnProgress } from './compiler.js';

export type { Compilation };

/** Reads a project's tokens and compiles them in memory. */
export function compileProject(settings: Settings, fs: FileSystem, onProgress?: OnProgress): Promise<Compilation> {
  return new Compiler(settings).compile(readTokens(settings, fs), onProgress);
}
