import { unique } from '../../collections.js';
import { byId, type Tree } from './tree.js';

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
