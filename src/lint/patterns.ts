import type { ClassName } from './class-name.js';
import { PALETTE } from './defaults.js';

const PLACEHOLDERS = new Map([
  // Zero is the same in every scale.
  ['{n}', String.raw`(?!0(?![\d.]))\d+(?:\.\d+)?`],
  ['{color}', `(?:${PALETTE.join('|')})`],
  ['{shade}', String.raw`\d{2,3}`],
]);

function toRegExp(pattern: string): RegExp {
  const source = pattern.replace(
    /\{\w+\}|[^\w-]/g,
    (part) => PLACEHOLDERS.get(part) ?? part.replace(/[$()*+.?[\\\]^{|}]/, '\\$&'),
  );
  return new RegExp(`^${source}$`);
}

/** Finds the first pattern that a class matches. A pattern may also spell out a sign, a modifier or variants. */
export function matcherOf(patterns: readonly string[]): (name: ClassName) => string | undefined {
  const compiled = patterns.map((pattern) => ({ pattern, expression: toRegExp(pattern) }));
  return ({ text, utility, modifier, isNegative }) => {
    const signed = isNegative ? `-${utility}` : utility;
    return compiled.find(({ pattern, expression }) => {
      // In `top-1/2` the slash makes a fraction, which it does not in `bg-red-500/50`.
      const bare = modifier && pattern.endsWith('{n}') && /-1?\d$/.test(utility) ? [] : [utility, signed];
      return [...bare, utility + modifier, text].some((form) => expression.test(form));
    })?.pattern;
  };
}
