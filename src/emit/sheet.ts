import type { Settings } from '../config/settings.js';
import type { TokenOutput, Variable } from '../processors/output.js';
import { type CssNode, rule, statement } from '../values/css-node.js';
import type { Declarer } from './declare.js';

/** The rules of some tokens: their variables, then keyframes and utilities, then component classes. */
export function sheetOf(
  outputs: Iterable<TokenOutput>,
  declarer: Declarer,
  { format, outputOptions }: Settings,
  more: readonly Variable[] = [],
): CssNode[] {
  const variables: Variable[] = [];
  const rules: CssNode[] = [];
  const components: CssNode[] = [];
  for (const output of outputs) {
    for (const variable of output.variables) variables.push(variable);
    if (output.rules) rules.push(...output.rules);
    if (output.component) components.push(output.component);
  }
  // The first mention of a layer fixes its order, and an app may import this file before Tailwind.
  const order = format === 'tailwind' ? [statement('@layer theme, base, components, utilities')] : [];
  const isLayered = components.length > 0 && outputOptions.groupByLayer;
  const layer = isLayered ? [...order, rule('@layer components', components)] : components;
  return [...declarer.rules(variables.concat(more)), ...rules, ...layer];
}
