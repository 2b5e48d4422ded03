import { valueParser } from '../libraries.js';
import type { TokenType } from './token-type.js';
import { isLengthType } from './token-type.js';

export interface Quantity {
  value: number;
  /** Empty for a bare number. */
  unit: string;
}

export type LengthUnit = 'px' | 'rem' | 'em';

const QUANTITY = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)([a-z]*|%)$/i;
const LENGTH_UNIT =
  /^(?:px|r?(?:em|ex|ch|cap|ic|lh)|[sld]?v(?:w|h|i|b|min|max)|cq(?:w|h|i|b|min|max)|cm|mm|q|in|pt|pc|%)$/;

/** Below this, a bare font size is in rem and a bare line height is a multiple: nobody means 1.5px. */
const SMALLEST_PIXEL_TEXT = 6;

export function parseQuantity(text: string): Quantity | undefined {
  const match = QUANTITY.exec(text);
  if (!match || !Number.isFinite(Number(match[1]))) return undefined;
  const unit = (match[2] as string).toLowerCase();
  // Android's and iOS's device-independent units are what CSS calls px.
  return { value: Number(match[1]), unit: /^(?:dp|dip|sp)$/.test(unit) ? 'px' : unit };
}

/** Rounds off the noise of 32-bit floats and of arithmetic: 0.6000000238418579 is 0.6. */
export function formatNumber(value: number): string {
  if (Number.isInteger(value)) return String(value + 0);
  const short = Number(value.toPrecision(6));
  if (Math.abs(value) < 1e-7) return '0';
  return String(Math.abs(short - value) < Math.abs(value) * 2e-7 ? short : Number(value.toPrecision(7)));
}

export function formatQuantity({ value, unit }: Quantity): string {
  return formatNumber(value) + unit;
}

export function isLengthUnit(unit: string): boolean {
  return LENGTH_UNIT.test(unit);
}

export function isTimeUnit(unit: string): boolean {
  return unit === 'ms' || unit === 's';
}

export function isKnownUnit(unit: string): boolean {
  return isLengthUnit(unit) || isTimeUnit(unit) || /^(?:fr|deg|g?rad|turn|dpi|dppx|x)$/.test(unit);
}

/** The unit that a bare number has in a token of this type. */
export function impliedUnit(type: TokenType, value: number): string {
  const small = value !== 0 && Math.abs(value) < SMALLEST_PIXEL_TEXT;
  if (type === 'fontSize' && small) return 'rem';
  if (type === 'lineHeight') return small || value === 0 ? '' : 'px';
  // Nobody means a fifth of a millisecond.
  if (type === 'duration') return small && !Number.isInteger(value) ? 's' : 'ms';
  return isLengthType(type) || type === 'letterSpacing' ? 'px' : '';
}

function convert(quantity: Quantity | undefined, unit: LengthUnit, remSize: number): string | undefined {
  if (!quantity || quantity.unit === unit || (quantity.unit !== 'px' && quantity.unit !== 'rem')) return undefined;
  const pixels = quantity.unit === 'px' ? quantity.value : quantity.value * remSize;
  return formatQuantity({ value: unit === 'px' ? pixels : pixels / remSize, unit });
}

/** Rewrites the px and rem lengths in a CSS value. Other units, names, strings and URLs are left alone. */
export function convertLengths(css: string, unit: LengthUnit, remSize: number): string {
  if (!(unit === 'px' ? /\drem/i : unit === 'rem' ? /\dpx/i : /\d(?:px|rem)/i).test(css)) return css;
  const alone = parseQuantity(css);
  if (alone) return convert(alone, unit, remSize) ?? css;
  return valueParser()(css)
    .walk((node) => {
      if (node.type === 'function' && node.value.toLowerCase() === 'url') return false;
      if (node.type === 'word') node.value = convert(parseQuantity(node.value), unit, remSize) ?? node.value;
      return undefined;
    })
    .toString();
}
