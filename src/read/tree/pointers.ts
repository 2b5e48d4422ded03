import { show } from '../../diagnostics/wording.js';
import { isObject, type Json, type Pointer } from '../../values/json.js';
import { isRootKey } from './tree.js';

export interface JsonReference {
  /** Empty for the document that the reference stands in. */
  file: string;
  pointer: string[];
}

export interface ReferenceFault {
  code: 'remote-reference' | 'invalid-token';
  problem: string;
  hint: string;
}

function unescapeUri(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    // A key such as `50%` is often written as it is.
    return text;
  }
}

/** Splits a `$ref` into its file and its JSON pointer. */
export function parseReference(reference: Json | undefined): JsonReference | ReferenceFault {
  const hint = 'Write a pointer such as "#/color/ink/$value".';
  if (typeof reference !== 'string') return { code: 'invalid-token', problem: 'has a $ref that is not text', hint };
  if (/^(?:[a-z][a-z\d+.-]+:|\/\/|\\\\)/i.test(reference)) {
    const problem = `refers to ${show(reference)}, and remote files are never fetched`;
    return { code: 'remote-reference', problem, hint: 'Save that file among your tokens and refer to it there.' };
  }
  const hash = reference.includes('#') ? reference.indexOf('#') : reference.length;
  const keys = reference.slice(hash + 1).replace(/^\//, '');
  const pointer = keys === '' ? [] : keys.split('/');
  return {
    file: unescapeUri(reference.slice(0, hash)),
    pointer: pointer.map((key) => unescapeUri(key).replaceAll('~1', '/').replaceAll('~0', '~')),
  };
}

/** The id that a pointer names: `a.b`, or `a.b.components.0` for part of a value. `base` is where the tree starts. */
export function idAt(pointer: readonly string[], base: Pointer): string {
  const keys = base.every((key, i) => String(key) === pointer[i]) ? pointer.slice(base.length) : pointer;
  const endsToken = (i: number): boolean => i === keys.length - 1 || keys[i + 1] === '$value';
  // `a.value` would be a legacy reference to all of `a`, so the number of a dimension is `a.$value.value`.
  const isDropped = (key: string, i: number): boolean =>
    key === '$value' ? keys[i + 1] !== 'value' : isRootKey(key) && endsToken(i);
  return keys.filter((key, i) => !isDropped(key, i)).join('.');
}

export function holdsReference(value: Json | undefined): boolean {
  if (Array.isArray(value)) return value.some(holdsReference);
  return isObject(value) && (value.$ref !== undefined || Object.values(value).some(holdsReference));
}
