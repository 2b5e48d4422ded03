import type { Settings } from '../config/settings.js';
import type { OutputFile } from '../emit/output-file.js';
import type { FileSystem } from '../read/file-system.js';
import { readTokens } from '../read/read-tokens.js';
import { ReadingMemory } from '../read/reuse.js';
import type { Compilation } from './compilation.js';
import { Compiler } from './compiler.js';
import { type BuildResult, writeCompilation } from './result.js';

/** Builds a project again and again under the same settings, redoing only what its edits touch. */
export class Session {
  private readonly memory = new ReadingMemory();
  private onDisk = new WeakSet<OutputFile>();
  private readonly compiler: Compiler;

  constructor(readonly settings: Settings) {
    this.compiler = new Compiler(settings);
  }

  async build(fs: FileSystem): Promise<{ result: BuildResult; compilation: Compilation }> {
    const compilation = await this.compiler.compile(readTokens(this.settings, fs, this.memory));
    const result = writeCompilation(this.settings, compilation, this.onDisk);
    if (compilation.ok) this.onDisk = new WeakSet(result.ok ? compilation.files : []);
    return { result, compilation };
  }
}
