import { groupBy } from '../collections.js';
import { type Decision, leavesOf, mapDecision } from '../model/decision.js';
import type { Token } from '../model/token.js';
import type { CssValue, StyleNode } from '../values/composite.js';
import { type CssNode, rule } from '../values/css-node.js';
import type { Variable } from './output.js';
import { splitWideKeyword } from './wide-keyword.js';

function slotOf(node: StyleNode): string {
  return node.kind === 'rule' ? `${node.selector}{` : `${node.property}${node.important ? '!' : ''}`;
}

function withoutEmptyRules(nodes: StyleNode[]): StyleNode[] {
  return nodes.flatMap((node) => {
    if (node.kind === 'declaration') return node;
    const inner = withoutEmptyRules(node.nodes);
    return inner.length > 0 ? { ...node, nodes: inner } : [];
  });
}

/**
 * The body of a class or of keyframes. Selectors cannot tell which theme is nearest, and variables can,
 * so a declaration that differs between themes reads a variable of its own.
 */
export function bodyOf(
  token: Token,
  value: Decision<CssValue | undefined>,
): { nodes: CssNode[]; variables: Variable[] } {
  const variables: Variable[] = [];
  const merge = (bodies: Decision<StyleNode[]>): CssNode[] => {
    if (!('on' in bodies)) return bodies.value;
    const slotted = mapDecision(bodies, (nodes) => groupBy(nodes, slotOf));
    const slots = new Map(leavesOf(bodies).flatMap((nodes) => nodes.map((node) => [slotOf(node), node] as const)));
    return [...slots].map(([slot, node]) => {
      const inSlot = mapDecision(slotted, (groups) => groups.get(slot) ?? []);
      if (node.kind === 'rule') {
        return rule(
          node.selector,
          merge(mapDecision(inSlot, (nodes) => nodes.flatMap((each) => (each.kind === 'rule' ? each.nodes : [])))),
        );
      }
      const css = mapDecision(inSlot, (nodes) => nodes.findLast((each) => each.kind === 'declaration')?.value);
      if (!('on' in css)) return { ...node, value: css.value ?? node.value };
      const name = `--${token.name}--${variables.length + 1}-${node.property.replace(/^-+/, '')}`;
      const { value, keyword = 'revert-layer' } = splitWideKeyword(css);
      variables.push({ name, value, switches: token.switches });
      return { ...node, value: `var(${name}, ${keyword})` };
    });
  };
  const bodies = mapDecision(value, (each) =>
    typeof each === 'object' && each.kind === 'block' ? withoutEmptyRules(each.nodes) : [],
  );
  return { nodes: merge(bodies), variables };
}
