import { childOf, type Json, mapStrings } from '../values/json.js';
import { aliasOf, referencesIn, replaceReferences } from '../values/references.js';
import type { Choose } from './switches.js';
import { type Link, type Target, type Token, variantIn } from './token.js';

const VALUE_SUFFIX = /(?:\.(?:_|\$root|DEFAULT))?(?:\.\$?value)?$/;
/** References to parts of values may lead to others. A longer way than this is a loop. */
const LONGEST_WAY = 1000;

/** A reference without the ending that only says "its own value". */
export function withoutValueSuffix(path: string): string {
  return path.replace(VALUE_SUFFIX, '');
}

/** Every id that a reference might name, likeliest first. */
export function candidatesFor(path: string): string[] {
  const ids = [path, path.replace(/\.\$?value$/, ''), withoutValueSuffix(path)];
  for (let end = path.lastIndexOf('.'); end > 0; end = path.lastIndexOf('.', end - 1)) ids.push(path.slice(0, end));
  return ids;
}

function mayHold(value: Json | undefined, rest: string[]): boolean {
  let part = value;
  for (const key of rest) {
    if (aliasOf(part) !== undefined) return true;
    part = childOf(part, key);
  }
  return part !== undefined;
}

export function lookUp(path: string, get: (id: string) => Token | undefined): Target | undefined {
  const exact = get(path);
  if (exact) return { token: exact };
  for (const id of candidatesFor(path)) {
    const token = get(id);
    if (!token) continue;
    const after = path
      .slice(id.length)
      .replace(/^(?:\.(?:_|\$root|DEFAULT)(?=\.|$))?(?:\.\$value(?=\.|$)|\.value(?=\.|$))?/, '');
    if (after === '') return { token };
    const rest = after.slice(1).split('.');
    return token.variants.some(({ definition }) => mayHold(definition.value, rest)) ? { token, rest } : undefined;
  }
  return undefined;
}

export function linksOf(token: Token): Link[] {
  const links: Link[] = [];
  for (const variant of token.active) {
    const { value, modifier } = variant.definition;
    const paths = referencesIn(value);
    if (modifier) referencesIn([modifier.amount, modifier.color ?? null], paths);
    for (const path of paths.length > 1 ? new Set(paths) : paths)
      links.push({ path, variant, target: token.find(path) });
  }
  // An array that has been pushed to keeps room for sixteen more, and these live as long as their tokens.
  return links.slice();
}

export class MissingPart {
  constructor(readonly path: string) {}
}

function partOf(path: string, from: Token, choose: Choose): Json {
  const keys: string[] = [];
  let value: Json | undefined = `{${path}}`;
  for (let steps = 0; value !== undefined && steps < LONGEST_WAY; steps++) {
    const alias = aliasOf(value);
    const target: Target | undefined = alias === undefined ? undefined : from.find(alias);
    if (target && (target.rest || keys.length > 0)) {
      keys.unshift(...(target.rest ?? []));
      value = variantIn(target.token, choose)?.definition.value;
    } else if (keys.length > 0) {
      value = childOf(value, keys.shift() as string);
    } else {
      return value;
    }
  }
  throw new MissingPart(path);
}

/** A value with each reference to part of another value replaced by that part. */
export function withParts(value: Json, from: Token, choose: Choose): Json {
  let steps = 0;
  const expand = (path: string): Json => {
    if (++steps > LONGEST_WAY) throw new MissingPart(path);
    return mapStrings(partOf(path, from, choose), inText);
  };
  const inText = (text: string): Json => {
    const alias = aliasOf(text);
    if (alias !== undefined) return from.find(alias)?.rest ? expand(alias) : text;
    return replaceReferences(text, (path) => {
      const part = from.find(path)?.rest ? expand(path) : `{${path}}`;
      if (typeof part !== 'object') return String(part);
      const [amount, unit] = [childOf(part, 'value'), childOf(part, 'unit')];
      if (amount === undefined || unit === undefined) throw new MissingPart(path);
      return `${amount}${unit}`;
    });
  };
  return mapStrings(value, inText);
}
