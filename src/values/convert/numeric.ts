import { toCss } from '../composite.js';
import { isObject, type Json } from '../json.js';
import { type Expression, parseMaths } from '../maths.js';
import {
  formatNumber,
  formatQuantity,
  impliedUnit,
  isKnownUnit,
  isLengthUnit,
  isTimeUnit,
  parseQuantity,
  type Quantity,
} from '../quantity.js';
import { aliasOf, referencesIn, replaceReferences } from '../references.js';
import { functionName, splitTopLevel } from '../syntax.js';
import { isLengthType, type TokenType } from '../token-type.js';
import { calculate, multiply, type Term, termCss } from './arithmetic.js';
import { type Conversion, type Evaluated, notA, referent, type ValueFault } from './conversion.js';
import { interpolate, plainText } from './text.js';

const KEYWORD =
  /^(?:auto|none|normal|(?:min|max|fit)-content|stretch|thin|medium|thick|(?:x{1,3}-)?(?:small|large)|smaller|larger)$/i;
const NOT_A_NUMBER = /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix)?|url|cubic-bezier|.*-gradient)$/;

function fault(value: Json, type: TokenType): ValueFault {
  if (type === 'duration') return notA('a duration', value, 'Write a time such as "150ms" or "0.3s".');
  if (type === 'opacity') return notA('an opacity', value, 'Write a number from 0 to 1, or a percentage.');
  if (type === 'zIndex') return notA('a z-index', value, 'Write a whole number, or "auto".');
  if (type === 'number') return notA('a number', value, 'Write a number, or give the token another type.');
  return notA('a length', value, 'Write a length such as "16px" or "1rem", or maths such as "{space.2} * 2".');
}

function takesUnit(type: TokenType, unit: string): boolean {
  if (type === 'number') return unit === '' || isKnownUnit(unit);
  if (type === 'duration') return isTimeUnit(unit);
  if (type === 'opacity') return unit === '%';
  if (type === 'zIndex') return unit === '';
  return isLengthUnit(unit) || (type === 'lineHeight' && unit === '');
}

/** A quantity as CSS needs it for a type. */
function fit({ value, unit }: Quantity, type: TokenType): Quantity {
  // Tailwind's `bg-black/dim` needs a percentage. Figma keeps opacities from 0 to 100.
  if (type === 'opacity' && unit === '') return { value: value > 1 ? value : value * 100, unit: '%' };
  // Design tools mean a share of the font size, which CSS says with a bare number and with em.
  if (type === 'lineHeight' && unit === '%') return { value: value / 100, unit: '' };
  if (type === 'letterSpacing' && unit === '%') return { value: value / 100, unit: 'em' };
  return { value, unit: unit || impliedUnit(type, value) };
}

function fromQuantity(quantity: Quantity, type: TokenType): Evaluated {
  const fitted = fit(quantity, type);
  const isWhole = type !== 'zIndex' || Number.isInteger(fitted.value);
  if (!takesUnit(type, fitted.unit) || !isWhole) throw fault(formatQuantity(quantity), type);
  return { css: formatQuantity(fitted), written: quantity.unit === '' ? formatNumber(quantity.value) : undefined };
}

function fromTerm(term: Term, type: TokenType): Evaluated {
  const times = (value: number, unit: string): string => termCss(multiply(term, { value, unit, soft: false }));
  if (term.value === undefined) {
    if (term.unit === '' && type === 'opacity') return { css: times(100, '%') };
    return { css: term.unit === '' && isLengthType(type) ? times(1, 'px') : termCss(term) };
  }
  // A small bare font size is in rem, but not where it was worked out from one in px.
  const isBare = term.soft && !(type === 'fontSize' && term.unit === 'px');
  const quantity = { value: term.value, unit: isBare ? '' : term.unit };
  const fixed = fromQuantity(quantity, type);
  if (term.soft) fixed.written = formatNumber(term.value);
  if (term.css === undefined) return fixed;
  const { unit } = fit(quantity, type);
  if (unit === term.unit) return { css: termCss(term) };
  return term.unit === '' ? { css: times(unit === '%' && term.value <= 1 ? 100 : 1, unit) } : fixed;
}

/** In `calc({a} * {b})` with both written bare, each variable has gained a unit, and CSS would reject the product. */
function hasSoftOperand(text: string, conversion: Conversion): boolean {
  return referencesIn(text).some((path) => {
    const { css, written } = referent(path, conversion).resolved();
    return written !== undefined && written !== css && parseQuantity(written)?.unit === '';
  });
}

/** Whether a `calc()` comes to a bare number where CSS needs a length. */
function lacksUnit(text: string, type: TokenType, conversion: Conversion): boolean {
  if (!isLengthType(type) || /[a-z%]/i.test(replaceReferences(text, () => '').replace(/calc\(/gi, ''))) return false;
  return referencesIn(text).every(
    (path) => parseQuantity(toCss(referent(path, conversion).resolved().css))?.unit === '',
  );
}

function fromCss(text: string, type: TokenType, conversion: Conversion): Evaluated {
  if (KEYWORD.test(text)) return { css: type === 'lineHeight' && /^auto$/i.test(text) ? 'normal' : text.toLowerCase() };
  const name = functionName(text);
  if (name === undefined || NOT_A_NUMBER.test(name)) throw fault(text, type);
  const isMaths = name === 'calc' && (hasSoftOperand(text, conversion) || lacksUnit(text, type, conversion));
  const [inner] = (isMaths && parseMaths(text, true)) || [];
  return inner ? fromTerm(calculate(inner, type, conversion), type) : { css: interpolate(text, conversion).css };
}

function fromExpression(expression: Expression, type: TokenType, conversion: Conversion): Evaluated {
  if (expression.kind === 'css') return fromCss(expression.text, type, conversion);
  if (expression.kind === 'reference') return conversion.convert(`{${expression.path}}`, type);
  const term = calculate(expression, type, conversion);
  // `0.6 * 2` has run past opaque. It has not come to 1.2 on Figma's scale of 100.
  const isPastOpaque =
    type === 'opacity' &&
    expression.kind === 'operation' &&
    term.soft &&
    (term.value ?? 0) > 1 &&
    (term.value ?? 0) < 2;
  return isPastOpaque ? fromQuantity({ value: 1, unit: '' }, type) : fromTerm(term, type);
}

function list(items: Evaluated[], separator = ' '): Evaluated {
  return items.length === 1 ? (items[0] as Evaluated) : { css: items.map(({ css }) => toCss(css)).join(separator) };
}

function fromText(text: string, type: TokenType, conversion: Conversion): Evaluated {
  const quantity = parseQuantity(text.replace(/^([\d.+-]+) (px|r?em|m?s|%)$/, '$1$2'));
  if (quantity) return fromQuantity(quantity, type);
  if (type === 'radius' && /^[^{(]*[a-z%] *\/[^{(]*[a-z%]$/.test(text)) {
    return list(
      text.split('/').map((radii) => fromText(radii.trim(), type, conversion)),
      ' / ',
    );
  }
  const expressions = parseMaths(text);
  if (expressions) {
    if (expressions.length > 1 && !isLengthType(type)) throw fault(text, type);
    return list(expressions.map((expression) => fromExpression(expression, type, conversion)));
  }
  const words = splitTopLevel(text, ' ');
  if (words.length === 1) return fromCss(text, type, conversion);
  if (words.length === 0 || !words.every((word) => parseQuantity(word) || functionName(word) || aliasOf(word)))
    throw fault(text, type);
  return list(words.map((word) => conversion.convert(word, type)));
}

export function convertNumeric(value: Json, type: TokenType, conversion: Conversion): Evaluated {
  if (typeof value === 'number' && Number.isFinite(value)) return fromQuantity({ value, unit: '' }, type);
  if (typeof value === 'string') return fromText(value.trim(), type, conversion);
  if (Array.isArray(value) && value.length > 0 && isLengthType(type))
    return list(value.map((item) => conversion.convert(item, type)));
  if (!isObject(value) || !['number', 'string'].includes(typeof value.value)) throw fault(value, type);
  const unit = typeof value.unit === 'string' ? plainText(value.unit, conversion) : '';
  if (!/^(?:[a-z]*|%)$/i.test(unit)) throw fault(value, type);
  return fromText(`${value.value}${unit}`.trim(), type, conversion);
}

/** An alias of a number or a length that another type reads differently, as `16` under a spacing is `16px`. */
export function convertNumericAlias(path: string, type: TokenType, conversion: Conversion): Evaluated {
  return fromTerm(calculate({ kind: 'reference', path }, type, conversion), type);
}

export function convertAspect(value: Json, conversion: Conversion): Evaluated {
  const sides = typeof value === 'string' && !functionName(value) ? value.split(/[/:](?![^{]*\})/, 3) : [value];
  if (sides.length > 2) throw notA('an aspect ratio', value, 'Write a ratio such as "16 / 9", or a number.');
  return list(
    sides.map((side) => conversion.convert(side, 'number')),
    ' / ',
  );
}
