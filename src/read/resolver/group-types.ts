import { obtain } from '../../collections.js';
import type { TokenType } from '../../values/token-type.js';
import type { Step } from '../ordered.js';
import type { Definition } from '../source.js';
import type { Tree } from '../tree/tree.js';

function typed(definition: Definition, types: Map<string, TokenType>): Definition {
  if (definition.typeName !== undefined) return definition;
  const { id } = definition;
  for (let end = id.length; end > 0; end = id.lastIndexOf('.', end - 1)) {
    const groupType = types.get(id.slice(0, end));
    if (groupType) return { ...definition, groupType };
  }
  return definition;
}

/**
 * A resolver's sources act as one file, so the `$type` that a set gives a group reaches the tokens that other sources
 * add to it. One at the top of a file stays there: it speaks of that file.
 */
export function shareGroupTypes(steps: Step[]): Step[] {
  const types = new Map(steps.flatMap(({ tree, when }) => (when ? [] : [...(tree.groupTypes ?? [])])));
  if (types.size === 0) return steps;
  const done = new Map<Tree, Tree>();
  const retype = (tree: Tree): Tree => ({
    ...tree,
    // The parts of an untyped object are known by identity, until it is clear whether they are one value.
    definitions: tree.definitions.map((each) => (tree.wholes.has(each) ? each : typed(each, types))),
  });
  return steps.map((step) => ({ ...step, tree: obtain(done, step.tree, () => retype(step.tree)) }));
}
