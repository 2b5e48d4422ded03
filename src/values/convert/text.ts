import { show } from '../../diagnostics/wording.js';
import { toCss } from '../composite.js';
import type { Json } from '../json.js';
import { formatNumber } from '../quantity.js';
import { replaceReferences, splitReferences } from '../references.js';
import { escapeRisk, quote } from '../syntax.js';
import { type Conversion, type Evaluated, notA, referent, ValueFault, writtenForm } from './conversion.js';

export function checked(css: string, written: string = css): string {
  const risk = escapeRisk(css);
  if (!risk) return css.replace(/\s+/g, (space) => (/[\n\r]/.test(space) ? ' ' : space));
  throw new ValueFault(
    `${show(written)} cannot stand in a CSS declaration, because ${risk}`,
    'Give one CSS value, with its brackets and quotes closed and no ";", "!" or braces.',
  );
}

/** Where `var()` does not work: inside a word, a string or a URL. */
function isEnclosed(before: string, after: string): boolean {
  if (/[\w#.-]$/.test(before) || /^[\w%.(-]/.test(after) || /url\([^)]*$/i.test(before)) return true;
  return /["']/.test(before) && /["']/.test(before.replace(/"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/g, ''));
}

/** CSS text with its references replaced: as it is to be written, and as it works out, for checking. */
export function interpolate(text: string, conversion: Conversion): { css: string; resolved: string } {
  const pieces = splitReferences(text.trim());
  let css = pieces[0] as string;
  let resolved = css;
  let before = css;
  for (let i = 1; i < pieces.length; i += 2) {
    const target = referent(pieces[i] as string, conversion);
    const after = pieces[i + 1] as string;
    const value = target.resolved();
    const enclosed = isEnclosed(before.slice(-2000), after);
    const literal = enclosed ? writtenForm(value) : toCss(value.css);
    css += (enclosed ? literal : toCss(target.use())) + after;
    resolved += literal + after;
    before += `x${after}`;
  }
  return { css: checked(css, text), resolved };
}

/** Text with the text of each token that it names put in. A name that is no token stays as it is. */
export function plainText(text: string, conversion: Conversion): string {
  return replaceReferences(text, (path) => {
    const target = conversion.find(path);
    return target ? writtenForm(target.resolved()) : `{${path}}`;
  });
}

/** Keywords, numbers and functions are CSS. Anything else is prose, and is quoted. */
function readsAsCss(text: string): boolean {
  if (text.trim() === '' || /<[/!a-z]/i.test(text) || escapeRisk(text)) return false;
  if (/^(["']).*\1$/.test(text) || /^\(.*\)$/.test(text)) return true;
  const outsideFunctions = text.replace(/(?<![\w-])-?[a-z][\w-]*\(.*\)/is, '');
  return /^[a-z\d\s%#.,/+*_-]*$/.test(outsideFunctions);
}

export function convertString(value: Json, conversion: Conversion): Evaluated {
  if (typeof value === 'boolean') return { css: String(value) };
  if (typeof value === 'number') return { css: formatNumber(value) };
  if (Array.isArray(value) && value.length > 0) {
    return { css: value.map((item) => toCss(conversion.convert(item, 'string').css)).join(', ') };
  }
  if (typeof value !== 'string')
    throw notA('a value that CSS can hold', value, 'Give the token a $type, or write its value as a string.');
  const text = plainText(value, conversion);
  return { css: readsAsCss(text) ? interpolate(value, conversion).css : quote(text), written: text };
}
