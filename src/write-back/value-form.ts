import { isObject, type Json, type JsonObject } from '../values/json.js';
import { formatNumber, impliedUnit, parseQuantity } from '../values/quantity.js';
import { aliasOf } from '../values/references.js';
import { splitTopLevel } from '../values/syntax.js';
import type { TokenType } from '../values/token-type.js';
import { colorObject } from './color-form.js';
import { compositeForm } from './composite-form.js';

export interface Forming {
  remSize: number;
  /** Whether something that is written already comes to this CSS. */
  means(written: Json, css: string, type: TokenType): boolean;
}

/** The bare number that means this CSS in a token of this type, if one does. */
function bareNumber(old: number, css: string, type: TokenType, remSize: number): number | undefined {
  const quantity = parseQuantity(css);
  if (!quantity) return undefined;
  const { value, unit } = quantity;
  if (unit === '') return value;
  if (type === 'opacity' && unit === '%') return old > 1 && value > 1 ? value : Number(formatNumber(value / 100));
  const factors: Record<string, number> = { 'rem px': remSize, 'px rem': 1 / remSize, 's ms': 1000, 'ms s': 0.001 };
  for (const wanted of [impliedUnit(type, old), unit, 'px', 'ms']) {
    const number = Number(formatNumber(value * (wanted === unit ? 1 : (factors[`${unit} ${wanted}`] ?? Number.NaN))));
    if (Number.isFinite(number) && (number === 0 || impliedUnit(type, number) === wanted)) return number;
  }
  return undefined;
}

function measure(old: JsonObject, css: string, type: TokenType): JsonObject | undefined {
  const quantity = parseQuantity(css);
  if (!quantity) return undefined;
  const value = typeof old.value === 'string' ? String(quantity.value) : quantity.value;
  return { ...old, value, unit: quantity.unit || (type === 'lineHeight' ? '' : old.unit) };
}

function familyName(name: string): string {
  return /^(["'])[^"'\\,]*\1$/.test(name) ? name.slice(1, -1) : name;
}

function listForm(old: Json[], css: string, type: TokenType, forming: Forming): Json[] | undefined {
  if (type === 'fontFamily') return splitTopLevel(css, ',').map(familyName);
  if (type !== 'cubicBezier')
    return splitTopLevel(css, ' ').map((word, i) => partForm(old[i] ?? old[0], word, type, forming));
  const points = EASINGS.get(css) ?? /^cubic-bezier\((.*)\)$/s.exec(css)?.[1];
  return points === undefined
    ? undefined
    : splitTopLevel(points, ',').map((point, i) => partForm(old[i], point, 'number', forming));
}

const EASINGS = new Map([
  ['linear', '0, 0, 1, 1'],
  ['ease', '0.25, 0.1, 0.25, 1'],
  ['ease-in', '0.42, 0, 1, 1'],
  ['ease-out', '0, 0, 0.58, 1'],
  ['ease-in-out', '0.42, 0, 0.58, 1'],
]);

/** An easing keyword as the curve that a list of points has to hold for it. */
export function asCurve(css: string): string {
  return EASINGS.has(css) ? `cubic-bezier(${EASINGS.get(css)})` : css;
}

/** One field of a composite. It stays as it is, a reference too, where it comes to the same. */
export function partForm(old: Json | undefined, css: string, type: TokenType, forming: Forming): Json {
  if (old === undefined) return css;
  return !css.includes('{') && forming.means(old, css, type) ? old : inFormOf(old, css, type, forming);
}

/** CSS, or a reference, in the form that a value has now. What that form cannot hold stays text. */
export function inFormOf(old: Json, css: string, type: TokenType, forming: Forming): Json {
  if (aliasOf(css) !== undefined || old === null) return css;
  if (typeof old === 'boolean') return /^(?:true|false)$/.test(css) ? css === 'true' : css;
  if (typeof old === 'number') return bareNumber(old, css, type, forming.remSize) ?? css;
  if (typeof old === 'string') {
    const isBare = parseQuantity(old)?.unit === '' && Number(old) !== 0;
    return String((isBare ? bareNumber(Number(old), css, type, forming.remSize) : undefined) ?? css);
  }
  if (isObject(old) && old.$ref !== undefined) return css;
  const part = (field: Json | undefined, text: string, as: TokenType): Json => partForm(field, text, as, forming);
  const composite = compositeForm(old, css, type, part);
  if (composite !== undefined) return composite;
  if (Array.isArray(old)) return listForm(old, css, type, forming) ?? css;
  return (type === 'color' ? colorObject(old, css) : 'value' in old ? measure(old, css, type) : undefined) ?? css;
}
