import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Dictionary, TransformedToken } from 'style-dictionary/types';
import { groupBy, obtain } from '../collections.js';
import { parseDocument, type TokenDocument } from '../read/files/document.js';
import { projectPath } from '../read/files/find.js';
import { childOf, isObject, type Json } from '../values/json.js';
import { referencesIn } from '../values/references.js';

/** A token of the dictionary. */
export interface Entry {
  token: TransformedToken;
  /** Its keys as they are written. Style Dictionary's own path splits a key such as `0.5`. */
  keys: string[];
  /** Its file, where that is on disk and is not a script. */
  document?: TokenDocument;
  /** As written, references included. */
  value: Json;
  /** A filter left it out, but another token needs its value. */
  isHidden?: boolean;
  /** Its colour modifier has been applied to `value`, by a transform that ran before the user's. */
  isModified?: boolean;
}

export function idOf({ path }: TransformedToken): string {
  return path.join('.');
}

function readDocument(filePath: string, root: string): TokenDocument | undefined {
  if (!/\.(?:json[c5]?|ya?ml|tokens)$/i.test(filePath)) return undefined;
  try {
    return parseDocument(projectPath(root, resolve(root, filePath)), readFileSync(resolve(root, filePath)));
  } catch {
    // The file may be in a virtual volume. The dictionary has its tokens, so only the line numbers are lost.
    return undefined;
  }
}

function keysIn(node: Json | undefined, path: readonly string[]): string[] | undefined {
  if (path.length === 0) return isObject(node) && (node.$value ?? node.value) !== undefined ? [] : undefined;
  for (let end = 1; end <= path.length; end++) {
    const key = path.slice(0, end).join('.');
    const child = childOf(node, key);
    const rest = child === undefined ? undefined : keysIn(child, path.slice(end));
    if (rest) return [key, ...rest];
  }
  return undefined;
}

/** Where the source cannot tell, two numbers at the end of a path were one key. */
export function guessKeys(path: string[]): string[] {
  const last = path.slice(-2).join('.');
  return path.length > 2 && /^\d+\.(?:[27]?5)$/.test(last) ? [...path.slice(0, -2), last] : path;
}

/** The tokens of a file's dictionary, and those that they need of what its filter left out. */
export function entriesOf(dictionary: Dictionary, inline: unknown, rootKey: string, root: string): Entry[] {
  const documents = new Map<string, TokenDocument | undefined>();
  const all = (dictionary.unfilteredAllTokens ?? dictionary.allTokens).map((token): Entry => {
    const { filePath, path, original = token } = token;
    const document = filePath ? obtain(documents, filePath, () => readDocument(filePath, root)) : undefined;
    const keys = keysIn(document?.data ?? (inline as Json), path) ?? guessKeys(path);
    return { token, keys, document, value: original.$value ?? original.value ?? null };
  });
  if (all.length === dictionary.allTokens.length) return all;

  const byId = new Map(all.map((entry) => [idOf(entry.token), entry]));
  const rootOf = (group: string): Entry | undefined => byId.get(`${group}.${rootKey}`) ?? byId.get(`${group}._`);
  // A group with a default value is one token with several themes.
  const familyOf = (entry: Entry): Entry => rootOf(entry.keys.slice(0, -1).join('.')) ?? entry;
  const families = groupBy(all, familyOf);
  const needed = new Set(dictionary.allTokens.flatMap((token) => byId.get(idOf(token)) ?? []));
  const shown = new Set([...needed].map(familyOf));
  for (const entry of needed) {
    needed.add(familyOf(entry));
    for (const reference of referencesIn([entry.value, (entry.token.$extensions ?? null) as Json])) {
      const target = byId.get(reference) ?? rootOf(reference);
      if (!target) continue;
      const family = familyOf(target);
      for (const member of shown.has(family) ? [target] : (families.get(family) ?? [])) needed.add(member);
    }
  }
  return all.filter((entry) => needed.has(entry)).map((entry) => ({ ...entry, isHidden: !shown.has(familyOf(entry)) }));
}
