import { keyframesOf, type Token } from '../model/token.js';
import { rule } from '../values/css-node.js';
import { bodyOf } from './blocks.js';
import type { Processing, TokenOutput } from './output.js';
import { ownVariable } from './variables.js';

/** The `@keyframes` rule, and a variable that holds its name. */
export function processKeyframes(token: Token, { values }: Processing): TokenOutput {
  const value = values.of(token);
  const { nodes, variables } = bodyOf(token, value);
  return {
    variables: [ownVariable(token, value), ...variables],
    rules: [rule(`@keyframes ${keyframesOf(token)}`, nodes)],
  };
}
