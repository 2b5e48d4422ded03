import type { CompiledBrand } from '../compile/compilation.js';
import type { State } from '../model/switches.js';
import type { Token } from '../model/token.js';
import { type StyleNode, toCss } from '../values/composite.js';
import { resolvedValue } from './values.js';

/** Properties to values. A value that is all one has the key `undefined`. */
export type Parts = Map<string | undefined, string>;

function addNodes(parts: Parts, nodes: readonly StyleNode[], within: string): Parts {
  for (const node of nodes) {
    if (node.kind === 'rule') {
      addNodes(parts, node.nodes, `${within}${node.selector} `);
      continue;
    }
    const property = within + node.property;
    const [earlier, value] = [parts.get(property), node.important ? `${node.value} !important` : node.value];
    parts.set(property, earlier === undefined || earlier === value ? value : `${earlier}; ${value}`);
  }
  return parts;
}

/**
 * A resolved value, with classes, keyframes and text styles split by property, as in `&:hover color`. Their text alone
 * would hide changes: keyframes are only a name there, and the `font` shorthand has no letter spacing.
 */
export function resolvedParts(brand: CompiledBrand, token: Token, state: State = []): Parts {
  const value = resolvedValue(brand, token, state);
  if (value === undefined) return new Map();
  if (typeof value === 'object' && value.kind === 'block') return addNodes(new Map(), value.nodes, '');
  const text = typeof value === 'object' && value.kind === 'typography' ? Object.entries(value.parts) : [];
  return new Map<string | undefined, string>(text.length > 0 ? text : [[undefined, toCss(value)]]);
}
