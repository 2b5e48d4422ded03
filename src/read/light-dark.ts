import { groupBy } from '../collections.js';
import { wordsOf } from '../values/names.js';
import { findConflicts } from './conflicts.js';
import type { Definition } from './source.js';

export type Scheme = 'light' | 'dark';

function isScheme(word: string): word is Scheme {
  return word === 'light' || word === 'dark';
}

/** The one of `light` and `dark` that is a word of this name. */
export function schemeNamedBy(name: string): Scheme | undefined {
  const schemes = new Set(wordsOf(name).filter(isScheme));
  return schemes.size === 1 ? [...schemes][0] : undefined;
}

/**
 * The files or sets that are themes by their names: the names differ only by `light` or `dark`, and they give one
 * token different values. `light-blue` and `dark-blue`, with tokens of their own, are not.
 */
export function findSchemes<T>(
  items: readonly T[],
  nameOf: (item: T) => string,
  definitionsOf: (item: T) => Definition[],
): Map<T, Scheme> {
  const schemes = new Map<T, Scheme>();
  if (!items.some((item) => schemeNamedBy(nameOf(item)) === 'dark')) return schemes;
  const withoutScheme = (item: T): string =>
    wordsOf(nameOf(item))
      .filter((word) => !isScheme(word))
      .join('-');
  for (const family of groupBy(items, withoutScheme).values()) {
    const named = groupBy(family, (item) => schemeNamedBy(nameOf(item)));
    const [dark, other] = [named.get('dark'), named.get('light') ?? named.get(undefined)];
    if (!dark || !other || findConflicts([...other, ...dark].flatMap(definitionsOf)).length === 0) continue;
    for (const scheme of ['light', 'dark'] as const)
      for (const item of named.get(scheme) ?? []) schemes.set(item, scheme);
  }
  return schemes;
}
