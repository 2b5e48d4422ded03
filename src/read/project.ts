import type { Settings } from '../config/settings.js';
import { type Diagnostic, error } from '../diagnostics/diagnostic.js';
import { LIMITS } from '../limits.js';
import type { FileSystem } from './file-system.js';
import { parseDocument, sizeFault, type TokenDocument } from './files/document.js';
import { type FoundFile, findFiles, type Listing, unreadable } from './files/find.js';
import type { ReadingMemory } from './reuse.js';
import type { TokenSource } from './source.js';
import { withRootKey } from './tree/root-key.js';

/** What a layout works from. */
export interface Project extends Listing {
  settings: Settings;
  fs: FileSystem;
  diagnostics: Diagnostic[];
  /** Set where the project is read again and again. */
  memory?: ReadingMemory;
  /** Reads and parses a file, and reports its faults, once however often it is asked for. */
  load(file: FoundFile): TokenDocument | undefined;
}

/** One way to arrange tokens in files. It gives undefined for a project that is arranged in another way. */
export type Layout = (project: Project) => Arrangement | undefined;

export type Arrangement = Omit<TokenSource, 'diagnostics'>;

export function openProject(
  settings: Settings,
  fs: FileSystem,
  diagnostics: Diagnostic[],
  memory?: ReadingMemory,
): Project | undefined {
  const listing = findFiles(settings, fs, diagnostics);
  if (!listing) return undefined;
  const documents = new Map<string, TokenDocument | undefined>();
  let bytes = 0;

  function read({ absolute, path, size }: FoundFile): TokenDocument | Diagnostic {
    const tooLarge = sizeFault(path, size);
    if (tooLarge) return tooLarge;
    bytes += size;
    if (bytes > LIMITS.totalBytes) {
      const hint = 'Build fewer brands at a time with --brands, or leave files out with "exclude" in the config.';
      return error('limit', `The token files add up to more than ${LIMITS.totalBytes / 2 ** 20} MB`, { hint });
    }
    let content: Uint8Array;
    try {
      content = fs.read(absolute);
    } catch (thrown) {
      return unreadable(path, thrown);
    }
    const parse = (): TokenDocument => parseDocument(path, content);
    return memory ? memory.reuse(`file ${path}`, [content], diagnostics, parse) : parse();
  }

  function load(file: FoundFile): TokenDocument | undefined {
    if (!documents.has(file.absolute)) {
      const result = read(file);
      diagnostics.push(...('code' in result ? [result] : result.diagnostics));
      documents.set(file.absolute, 'code' in result ? undefined : withRootKey(result, settings.rootPropertyName));
    }
    return documents.get(file.absolute);
  }

  return { ...listing, settings, fs, diagnostics, memory, load };
}
