import { type Decision, leavesOf, mapDecision } from '../model/decision.js';

type Css = string | undefined;

const WIDE_KEYWORD = /^(?:inherit|initial|unset|revert(?:-layer)?)$/i;

/**
 * A variable cannot hold `inherit` and its kin: they act on the variable itself, which would then take the value of
 * the enclosing theme. So it is unset there, and whatever reads it has the keyword as its fallback.
 */
export function splitWideKeyword(value: Decision<Css>): { value: Decision<Css>; keyword: Css } {
  const isWide = (css: Css): boolean => css !== undefined && WIDE_KEYWORD.test(css);
  const keyword = leavesOf(value).find(isWide);
  if (keyword === undefined || !('on' in value)) return { value, keyword };
  return { value: mapDecision(value, (css) => (isWide(css) ? undefined : css)), keyword };
}
