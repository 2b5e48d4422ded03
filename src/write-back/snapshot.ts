import { resolve } from 'node:path';
import { obtain } from '../collections.js';
import type { Compilation } from '../compile/compilation.js';
import { Compiler } from '../compile/compiler.js';
import type { Settings } from '../config/settings.js';
import { disk } from '../read/disk.js';
import type { FileSystem } from '../read/file-system.js';
import { parseDocument, type TokenDocument } from '../read/files/document.js';
import { projectPath } from '../read/files/find.js';
import { readTokens } from '../read/read-tokens.js';
import { ReadingMemory } from '../read/reuse.js';
import type { TokenSource } from '../read/source.js';
import { withRootKey } from '../read/tree/root-key.js';

export interface Compiled extends Compilation {
  source: TokenSource;
}

export interface SourceText {
  absolute: string;
  bytes: Uint8Array;
  document: TokenDocument;
}

/** A project whose files are each read once, so that an edit is planned, tried and written against the same bytes. */
export class Snapshot {
  private readonly bytes = new Map<string, Uint8Array>();
  private readonly texts = new Map<string, SourceText>();
  private readonly memory = new ReadingMemory();
  private readonly settings: Settings;
  private readonly compiler: Compiler;

  constructor(settings: Settings) {
    // A shared file can break a brand that is not being shown, and theme keys name tokens in any format.
    this.settings = { ...settings, brands: 'all', format: 'tailwind' };
    this.compiler = new Compiler(this.settings);
  }

  /** `edited` has new bytes by real path, which covers every link to a file. */
  async compile(edited: ReadonlyMap<string, Uint8Array> = new Map()): Promise<Compiled> {
    const read = (path: string): Uint8Array =>
      (edited.size > 0 && edited.get(disk.realPath(path))) || obtain(this.bytes, path, () => disk.read(path));
    const fs: FileSystem = { ...disk, read };
    const source = readTokens(this.settings, fs, this.memory);
    return { ...(await this.compiler.compile(source)), source };
  }

  /** A file that was read, by the path that its definitions give. */
  file(path: string): SourceText {
    const { root, rootPropertyName } = this.settings;
    return obtain(this.texts, path, () => {
      const absolute = [...this.bytes.keys()].find((each) => projectPath(root, each) === path) ?? resolve(root, path);
      const bytes = obtain(this.bytes, absolute, () => disk.read(absolute));
      return { absolute, bytes, document: withRootKey(parseDocument(path, bytes), rootPropertyName) };
    });
  }
}
