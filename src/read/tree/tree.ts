import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { TokenType } from '../../values/token-type.js';
import type { Definition } from '../source.js';

/** A `$extends`, or a `$ref` that may name a group. Its target can be in any file, so it waits for `expandLinks`. */
export interface Link {
  target: string;
  /** The linking node as an alias of the target, which is what it is if a `$ref` turns out to name a token. */
  alias: Definition;
  mayBeToken: boolean;
}

/** The tokens of one file, or of several that make one layer. */
export interface Tree {
  definitions: Definition[];
  links: Link[];
  /** The ids of groups that have a value of their own, and whether it is a `_`, which makes its siblings themes. */
  roots: Map<string, boolean>;
  /** For each part of an untyped object value that was read as a group, that value as one token. */
  wholes: Map<Definition, Definition>;
  /** By id, the groups of one file that declare a `$type`. */
  groupTypes?: Map<string, TokenType>;
  diagnostics: Diagnostic[];
}

export function emptyTree(): Tree {
  return { definitions: [], links: [], roots: new Map(), wholes: new Map(), diagnostics: [] };
}

export function mergeTrees(trees: readonly Tree[]): Tree {
  if (trees.length === 1) return trees[0] as Tree;
  const merged = emptyTree();
  for (const tree of trees) {
    for (const definition of tree.definitions) merged.definitions.push(definition);
    for (const link of tree.links) merged.links.push(link);
    for (const [id, themed] of tree.roots) merged.roots.set(id, themed || merged.roots.get(id) === true);
    for (const [part, whole] of tree.wholes) merged.wholes.set(part, whole);
    for (const diagnostic of tree.diagnostics) merged.diagnostics.push(diagnostic);
  }
  return merged;
}

/** Keys that give a group a value of its own. */
export function isRootKey(key: string | number | undefined): boolean {
  return key === '_' || key === '$root' || key === 'DEFAULT';
}

export function byId(definitions: readonly Definition[]): Map<string, Definition> {
  const map = new Map<string, Definition>();
  for (const definition of definitions) map.set(definition.id, definition);
  return map;
}

/** The id of the group that is `levels` keys above a token. Keys may hold dots, so the id alone does not tell. */
export function groupIdOf({ id, path }: Definition, levels = 1): string {
  let end = id.length;
  for (let i = 1; i <= levels; i++)
    end = i < path.length ? id.lastIndexOf('.', end - (path.at(-i) as string).length - 1) : 0;
  return id.slice(0, end);
}
