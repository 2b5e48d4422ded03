import { unique } from '../collections.js';
import { type Decision, leavesOf, mapDecision } from '../model/decision.js';
import type { Token } from '../model/token.js';
import { type CssValue, toCss } from '../values/composite.js';
import { commentOf, type Processing, type TokenOutput, type Variable } from './output.js';
import { splitWideKeyword } from './wide-keyword.js';

function partsOf(value: CssValue | undefined): Record<string, string> {
  return typeof value === 'object' && value.kind === 'typography' ? value.parts : {};
}

/** The properties that a text style sets in any state. */
export function textProperties(value: Decision<CssValue | undefined>): string[] {
  return unique(leavesOf(value).flatMap((each) => Object.keys(partsOf(each))));
}

export function ownVariable(token: Token, value: Decision<CssValue | undefined>): Variable {
  const css = mapDecision(value, (each) => (each === undefined ? undefined : toCss(each)));
  return {
    name: `--${token.name}`,
    value: splitWideKeyword(css).value,
    switches: token.switches,
    comment: commentOf(token),
  };
}

/** A token's variable. A text style's holds the `font` shorthand, and each of its parts has another. */
export function processVariable(token: Token, { values }: Processing): TokenOutput {
  const value = values.of(token);
  const variables = [ownVariable(token, value)];
  if (token.type !== 'typography') return { variables };
  for (const property of textProperties(value)) {
    variables.push({
      name: `--${token.name}--${property}`,
      value: splitWideKeyword(mapDecision(value, (each) => partsOf(each)[property])).value,
      switches: token.switches,
    });
  }
  return { variables };
}
