import { leavesOf } from '../model/decision.js';
import { valuesOf } from '../model/evaluate.js';
import type { Token } from '../model/token.js';
import { toCss } from '../values/composite.js';
import { replaceReferences } from '../values/references.js';
import type { TokenType } from '../values/token-type.js';
import { allValues, type Found } from './found.js';

/** CSS without the differences that a browser does not see. */
function comparable(css: string, type: TokenType): string {
  const unquoted = type === 'fontFamily' ? css.replace(/["']/g, '') : css;
  return (type === 'shadow' ? css.replace(/(?<![\d.])0px\b/g, '0') : unquoted)
    .replace(/#[\da-f]+\b|(?<![\w#-])-?(?:\d+\.?\d*|\.\d+)/gi, (word) =>
      word.startsWith('#') ? word.toLowerCase() : String(Number(word)),
    )
    .replace(/\s*([,()/])\s*/g, '$1')
    .replace(/\s+/g, ' ');
}

/** Whether the compiler writes a token as its source did. It might give a bare number a unit, or quote a word. */
export function isFaithful(found: Found, token: Token): boolean {
  const values = allValues(found);
  if (found.verbatim || values.some((value) => typeof value === 'object')) return true;
  const variable = (path: string): string => `var(--${token.find(path)?.token.name})`;
  const written = values.map((value) => comparable(replaceReferences(String(value), variable), token.type));
  return leavesOf(valuesOf(token, 'live')).every(
    (leaf) => !leaf || written.includes(comparable(toCss(leaf.css), token.type)),
  );
}
