import { unique } from '../../collections.js';
import type { Definition } from '../source.js';
import { byId, groupIdOf, type Tree } from './tree.js';

/** An override needs no type of its own, so an untyped object that overrides a token is one value after all. */
export function rejoinOverrides(tree: Tree, beneath: readonly Tree[]): Tree {
  if (tree.wholes.size === 0 || beneath.length === 0) return tree;
  const overridden = byId(beneath.flatMap(({ definitions }) => definitions));
  const definitions = tree.definitions.map((part) => {
    const whole = tree.wholes.get(part);
    return whole && overridden.has(whole.id) ? whole : part;
  });
  return { ...tree, definitions: unique(definitions) };
}

/** It stands on the definition itself so that the copies which later stages make keep it. */
interface Part extends Definition {
  partOf?: { whole: Definition; depth: number };
}

/** Notes that a token is a member of a value whose type Synapse does not know, but the user's config may. */
export function markPart(part: Part, whole: Definition): void {
  part.partOf = { whole, depth: part.path.length - whole.path.length };
}

/** The definitions, with the members of each wanted value as one token again. */
export function withWholes(definitions: readonly Part[], wants: (whole: Definition) => boolean): Definition[] {
  const joined = new Set<string>();
  return definitions.flatMap((part) => {
    if (!part.partOf) return part;
    const { depth } = part.partOf;
    const { private: isPrivate, pinned } = part;
    const whole = {
      ...part.partOf.whole,
      id: groupIdOf(part, depth),
      path: part.path.slice(0, -depth),
      private: isPrivate,
      pinned,
    };
    if (!wants(whole)) return part;
    if (joined.has(whole.id)) return [];
    joined.add(whole.id);
    return whole;
  });
}
