import { childOf, isObject, type Json, type Pointer } from '../../values/json.js';
import { replaceReferences } from '../../values/references.js';
import type { TokenDocument } from '../files/document.js';
import { holdsMarkedToken, isMarkedToken } from './nodes.js';

/** A document in which `name`, the config's `rootPropertyName`, reads as `_`. Faults still point at what is written. */
export function withRootKey(document: TokenDocument, name: string): TokenDocument {
  if (name === '_' || document.data === undefined) return document;
  const escaped = name.replace(/[^\w]/g, '\\$&');
  const ending = new RegExp(`\\.${escaped}(?=(?:\\.\\$?value)?$)`);
  const pointerEnding = new RegExp(`/${escaped}(?=/\\$value|$)`);
  const inText = (text: string): string => replaceReferences(text, (path) => `{${path.replace(ending, '._')}}`);
  const rename = (node: Json, isValue: boolean, isTop = false): Json => {
    if (typeof node === 'string') return inText(node);
    if (Array.isArray(node)) return node.map((item) => rename(item, isValue));
    if (!isObject(node)) return node;
    const isGroup = !isValue && !isTop && !isMarkedToken(node) && !Object.hasOwn(node, '_');
    const entries = Object.entries(node).map(([key, child]) => {
      if (key === '$ref' && typeof child === 'string') return [key, child.replace(pointerEnding, '/_')];
      const isRoot = isGroup && key === name && (isMarkedToken(child) || !holdsMarkedToken(child));
      const holdsValue = key === 'value' ? !holdsMarkedToken(child) : key.startsWith('$') && key !== '$root';
      return [isRoot ? '_' : inText(key), rename(child as Json, isValue || holdsValue)];
    });
    return Object.fromEntries(entries);
  };
  const asWritten = (pointer: Pointer): Pointer => {
    let node = document.data;
    return pointer.map((key) => {
      const written = key === '_' && childOf(node, key) === undefined ? name : key;
      node = childOf(node, written);
      return written;
    });
  };
  return {
    ...document,
    data: rename(document.data, false, true),
    file: { path: document.file.path, locate: (pointer, part) => document.file.locate(asWritten(pointer), part) },
    rangeOf: (pointer) => document.rangeOf(asWritten(pointer)),
  };
}
