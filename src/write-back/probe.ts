import { culori } from '../libraries.js';
import { pick } from '../model/decision.js';
import { valuesOf } from '../model/evaluate.js';
import { linksOf } from '../model/links.js';
import { chooserFor, joinSwitches, type State } from '../model/switches.js';
import { mainVariant, type Token } from '../model/token.js';
import { convertColors, parseColor } from '../values/color.js';
import { type CssValue, toCss } from '../values/composite.js';
import type { Json } from '../values/json.js';
import { convertLengths } from '../values/quantity.js';
import type { TokenType } from '../values/token-type.js';
import { asCurve } from './value-form.js';

/** Less than one step of an 8-bit channel. */
const COLOR_SLACK = 0.003;

export function valueIn(token: Token, state: State): CssValue | undefined {
  return pick(valuesOf(token, 'resolved'), chooserFor(state))?.css;
}

/** What a value would come to in a token's place, or the message of its fault. The token is left as it is. */
export function probe(token: Token, state: State, value: Json, type: TokenType): { css?: string; fault?: string } {
  const variant = mainVariant(token);
  const variants = [{ ...variant, when: undefined, definition: { ...variant.definition, value, modifier: undefined } }];
  const values = { live: undefined, resolved: undefined, flat: undefined };
  const copy: Token = { ...token, type, variants, active: variants, questions: undefined, values, faults: [] };
  copy.links = linksOf(copy);
  for (const { target } of copy.links) if (target) copy.switches = joinSwitches(copy.switches, target.token.switches);
  const css = valueIn(copy, state);
  if (css !== undefined) return { css: toCss(css) };
  const fault = copy.faults[0]?.(() => []);
  return { fault: fault && `${fault.message}. ${fault.hint}` };
}

function comparable(css: string, remSize: number): string {
  return convertLengths(convertColors(css, 'hex', false), 'px', remSize)
    .replace(/(?<![\w-])(?:linear|ease(?:-in)?(?:-out)?)(?![\w(-])/g, asCurve)
    .replace(/(?<![\w.#-])([\d.]+)s\b/g, (_, seconds) => `${Number((seconds * 1000).toFixed(3))}ms`)
    .replace(/(?<![\w.#-])0[a-z]+\b/g, '0')
    .replace(/\s+/g, ' ');
}

/** Whether a browser would draw the two alike. */
export function isSameCss(a: string | undefined, b: string | undefined, type: TokenType, remSize: number): boolean {
  if (a === undefined || b === undefined) return false;
  const colors = type === 'color' ? [a, b].flatMap((css) => parseColor(css) ?? []) : [];
  const [first, second] = colors.map((color) => culori().rgb(color));
  if (first && second) {
    const gaps = [first.r - second.r, first.g - second.g, first.b - second.b, (first.alpha ?? 1) - (second.alpha ?? 1)];
    return gaps.every((gap) => !(Math.abs(gap) >= COLOR_SLACK));
  }
  // A transition's fields spell out what its shorthand may leave unsaid.
  const unsaid = /^all | cubic-bezier\(0\.25, 0\.1, 0\.25, 1\)| 0(?=,|$)/g;
  const [left, right] = [a, b].map((css) =>
    comparable(css, remSize).replace(type === 'transition' ? unsaid : /^$/, ''),
  );
  return left === right;
}
