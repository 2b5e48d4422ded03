import { groupBy } from '../../collections.js';
import type { Json, Pointer } from '../../values/json.js';
import type { TokenDocument } from '../files/document.js';
import { stemOf } from '../files/find.js';
import type { SourceFile } from '../source.js';

/** A token set: a file of a folder export, or a top-level key of a single file. */
export interface TokenSet {
  /** As `$themes` and `$metadata` name it. */
  name: string;
  /** As globs in the config match it: its file's path below the tokens folder, or its key. */
  path: string;
  document: TokenDocument;
  pointer: Pointer;
  /** A file that lies beside the export. No theme knows of it, so it always applies. */
  isOutside?: boolean;
}

/** The content of `$themes` or `$metadata`, and where it stands. */
export interface Companion {
  data: Json | undefined;
  file: SourceFile;
  pointer: Pointer;
}

export interface Export {
  sets: TokenSet[];
  themes?: Companion;
  metadata?: Companion;
}

export type SetFinder = (name: string) => TokenSet | undefined;

/** Finds a set by its name, also where a file system has changed its letter case or its accents' encoding. */
export function setFinder(sets: readonly TokenSet[]): SetFinder {
  const loose = (name: string): string =>
    name
      .normalize('NFC')
      .toLowerCase()
      .replace(/\.tokens$/, '')
      .trim();
  const [exact, alike] = [groupBy(sets, ({ name }) => name), groupBy(sets, ({ name }) => loose(name))];
  return (name) => (exact.get(name) ?? alike.get(loose(name)))?.[0];
}

/** The place of each set that `tokenSetOrder` lists. A set that has since moved to a folder keeps its place. */
export function listedOrder(names: readonly string[], sets: readonly TokenSet[]): Map<TokenSet, number> {
  const find = setFinder(sets);
  const named = new Set(names.map(find));
  const moved = groupBy(
    sets.filter((set) => !named.has(set)),
    ({ name }) => stemOf(name),
  );
  const order = new Map<TokenSet, number>();
  for (const name of names) {
    const candidates = moved.get(stemOf(name));
    const set = find(name) ?? (candidates?.length === 1 ? candidates[0] : undefined);
    if (set && !order.has(set)) order.set(set, order.size);
  }
  return order;
}
