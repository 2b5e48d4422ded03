import { resolve } from 'node:path';
import { groupBy } from '../collections.js';
import type { Settings } from '../config/settings.js';
import { type Diagnostic, hasErrors, mergeDiagnostics } from '../diagnostics/diagnostic.js';
import { unusedAxisConfig } from '../read/axes.js';
import { decode } from '../read/files/decode.js';
import type { TokenDocument } from '../read/files/document.js';
import { type FoundFile, projectPath } from '../read/files/find.js';
import { startOf } from '../read/files/location.js';
import { readFolderLayout } from '../read/folder/layout.js';
import { memoryFileSystem } from '../read/memory.js';
import { markPrivate } from '../read/private.js';
import type { Project } from '../read/project.js';
import type { TokenSource } from '../read/source.js';
import { translateDialect } from '../read/tokens-studio/dialect.js';
import { withRootKey } from '../read/tree/root-key.js';
import { childOf, isObject, type Json, type JsonObject, type Pointer, valueAt } from '../values/json.js';
import type { Entry } from './entries.js';

const INLINE = '(Style Dictionary config)';

/** The token as it was written, without what Style Dictionary and the Tokens Studio preprocessor added. */
function nodeOf({ token, value, isHidden, isModified, document, keys }: Entry): JsonObject {
  const { original = token } = token;
  const written = original.$extensions ?? original.extensions;
  const extensions: JsonObject = isObject(written) ? { ...written } : {};
  const own = childOf(extensions, 'synapse');
  const asWritten = valueAt(document?.data, keys);
  const type = valueAt(extensions, ['studio.tokens', 'originalType']) ?? original.$type ?? original.type;
  if (isModified) delete extensions['studio.tokens'];
  if (isHidden) extensions.synapse = { ...(isObject(own) && own), private: true };
  const node = {
    $value: value,
    // Style Dictionary gives a token its group's type, which must not beat the type of an alias's target.
    $type: isObject(asWritten) && !asWritten.$type && type === groupTypeOf(document, keys) ? undefined : type,
    $description: original.$description ?? original.description ?? original.comment,
    $deprecated: original.$deprecated ?? (original.deprecated && (original.deprecated_comment ?? original.deprecated)),
    $extensions: extensions,
    alpha: original.alpha,
  };
  return Object.fromEntries(Object.entries(node).filter(([, each]) => each !== undefined));
}

function groupTypeOf(document: TokenDocument | undefined, keys: string[]): Json | undefined {
  return keys.map((_, i) => valueAt(document?.data, [...keys.slice(0, i), '$type'])).findLast(Boolean);
}

/** What a group hands down is in its file, but not in the dictionary. */
function groupOf(written: Json | undefined): JsonObject {
  const group: JsonObject = Object.create(null);
  for (const key of ['$type', '$extensions', '$deprecated']) {
    const property = childOf(written, key);
    if (property !== undefined) group[key] = property;
  }
  return group;
}

/** The tokens that came from one file, as a document whose faults point into that file. */
function documentOf(path: string, entries: Entry[]): TokenDocument {
  const real = entries[0]?.document;
  const data = groupOf(real?.data);
  for (const entry of entries) {
    let node = data;
    for (const [i, key] of entry.keys.entries()) {
      node[key] ??=
        i === entry.keys.length - 1 ? Object.create(null) : groupOf(valueAt(real?.data, entry.keys.slice(0, i + 1)));
      node = node[key] as JsonObject;
    }
    Object.assign(node, nodeOf(entry));
  }
  const asWritten = (pointer: Pointer): Pointer =>
    pointer.map((key, i) =>
      key === '$value' && valueAt(real?.data, pointer.slice(0, i + 1)) === undefined ? 'value' : key,
    );
  return {
    data,
    file: { path, locate: (pointer, part) => real?.file.locate(asWritten(pointer), part) ?? startOf(path) },
    text: '',
    encoding: decode(new Uint8Array()).encoding,
    rangeOf: () => undefined,
    diagnostics: [],
  };
}

/**
 * A file's name may still give a tier, or the role of a bare number. Its brand and theme folders mean nothing,
 * since Style Dictionary has merged the files into one set of tokens.
 */
function namesOf(paths: string[]): string[] {
  const split = paths.map((path) => path.split('/'));
  const [first = []] = split;
  const common = first.findIndex((name, i) => split.some((other) => other[i] !== name || i === other.length - 1));
  return split.map((names) =>
    names
      .slice(common)
      .join('/')
      .replace(/(?<=^|\/)(?:brands\/[^/]+|themes)\//gi, ''),
  );
}

/** Reads a dictionary's tokens as the command line reads files. */
export function sourceOf(entries: Entry[], settings: Settings): TokenSource {
  const { root, rootPropertyName } = settings;
  const byFile = groupBy(entries, ({ token }) =>
    token.filePath ? projectPath(root, resolve(root, token.filePath)) : INLINE,
  );
  const names = namesOf([...byFile.keys()]);
  const files = [...byFile.keys()].map(
    (path, i): FoundFile => ({ path, absolute: path, name: names[i] ?? path, size: 0 }),
  );
  const documents = new Map(
    [...byFile].map(([path, own]) => [path, withRootKey(documentOf(path, own), rootPropertyName)]),
  );
  const diagnostics: Diagnostic[] = [];
  const project: Project = {
    folder: root,
    // Style Dictionary took each file for tokens, so none is skipped as a stray.
    isSingleFile: true,
    files,
    companions: [],
    scripts: [],
    folders: [],
    settings,
    fs: memoryFileSystem({}),
    diagnostics,
    load: ({ path }) => documents.get(path),
  };
  const arrangement = readFolderLayout(project);
  const { layers, unused } = markPrivate(translateDialect(arrangement.layers), project);
  if (!hasErrors(diagnostics)) diagnostics.push(...unused, ...unusedAxisConfig(arrangement.axes, settings));
  return { ...arrangement, layers, hasHierarchy: false, diagnostics: mergeDiagnostics(diagnostics) };
}
