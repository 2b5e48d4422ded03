import { nearest, show } from '../../diagnostics/wording.js';
import { toCss } from '../composite.js';
import { formatFamily, parseFontStyle, textKeyword } from '../font.js';
import { isObject, type Json } from '../json.js';
import { propertyName } from '../names.js';
import { parseQuantity } from '../quantity.js';
import { aliasOf } from '../references.js';
import { functionName, splitTopLevel } from '../syntax.js';
import type { TokenType } from '../token-type.js';
import { type Conversion, type Evaluated, Fields, notA, writtenForm } from './conversion.js';
import { interpolate, plainText } from './text.js';

export function convertFontFamily(value: Json, conversion: Conversion): Evaluated {
  const items = Array.isArray(value) ? value : [value];
  const names = items.flatMap((item) => (typeof item === 'string' ? splitTopLevel(item, ',') : [undefined]));
  if (names.length === 0 || names.includes(undefined))
    throw notA('a font family', value, 'Write a name, or a list of names.');
  const family = (name: string): string =>
    aliasOf(name) === undefined
      ? formatFamily(plainText(name, conversion))
      : toCss(conversion.convert(name, 'fontFamily').css);
  return { css: (names as string[]).map(family).join(', ') };
}

export function convertFontWeight(value: Json, conversion: Conversion): Evaluated {
  const fault = notA('a font weight', value, 'Write a number from 1 to 1000, or a name such as "semi-bold".');
  if (typeof value !== 'string' && typeof value !== 'number') throw fault;
  const text = String(value).trim();
  if (/^(?:bolder|lighter)$/.test(text)) return { css: text };
  if (functionName(text)) return { css: interpolate(text, conversion).css };
  const plain = /\}\s*[-+*/]/.test(text)
    ? writtenForm(conversion.resolve(text, 'number'))
    : plainText(text, conversion);
  const quantity = parseQuantity(plain);
  if (quantity && (quantity.unit !== '' || quantity.value < 1 || quantity.value > 1000)) throw fault;
  const style = quantity ? { weight: quantity.value } : parseFontStyle(plain);
  if (!style) throw fault;
  return { css: String(style.weight ?? 400), written: plain };
}

function keyword(value: Json, conversion: Conversion): string {
  const written = writtenForm(conversion.resolve(value, 'string'));
  const css = textKeyword(written);
  return toCss(conversion.convert(css === written ? value : css, 'string').css);
}

/** Design tools count small capitals as a text case. CSS has another property for them. */
function isSmallCaps(value: Json, conversion: Conversion): boolean {
  return textKeyword(writtenForm(conversion.resolve(value, 'string'))).endsWith('small-caps');
}

const PARTS: [property: string, type: TokenType | 'keyword', ...names: string[]][] = [
  ['font-family', 'fontFamily', 'fontFamily', 'fontFamilies', 'family'],
  ['font-size', 'fontSize', 'fontSize', 'fontSizes', 'size'],
  ['font-weight', 'fontWeight', 'fontWeight', 'fontWeights', 'weight'],
  ['font-style', 'keyword', 'fontStyle'],
  ['font-stretch', 'keyword', 'fontStretch', 'fontWidth'],
  ['line-height', 'lineHeight', 'lineHeight', 'lineHeights'],
  ['letter-spacing', 'letterSpacing', 'letterSpacing'],
  ['text-transform', 'keyword', 'textTransform', 'textCase'],
  ['text-decoration', 'keyword', 'textDecoration'],
  ['text-indent', 'spacing', 'textIndent', 'paragraphIndent'],
  ['paragraph-spacing', 'spacing', 'paragraphSpacing'],
  ['list-spacing', 'spacing', 'listSpacing'],
  ['color', 'color', 'color'],
];

const PART_NAMES = PARTS.flatMap(([, , ...names]) => names);
const TEXT_PROPERTY = /^-?(?:font|text|word|white|webkit|moz)(?:-[a-z]+)+$/;

/** Whether a part of a text style is a CSS property. The others only get a variable. */
export function isTextProperty(part: string): boolean {
  return part !== 'paragraph-spacing' && part !== 'list-spacing';
}

/** Design tools name weight, slant and width in one string, in either field: "Semi Bold Italic". */
function namedStyle(value: Json, conversion: Conversion): Record<string, string> {
  const { weight, style, stretch } = parseFontStyle(writtenForm(conversion.resolve(value, 'string'))) ?? {};
  const parts = Object.entries({ 'font-weight': weight, 'font-style': style, 'font-stretch': stretch });
  return Object.fromEntries(parts.filter(([, part]) => part !== undefined).map(([name, part]) => [name, String(part)]));
}

export function convertTypography(value: Json, conversion: Conversion): Evaluated {
  const fault = notA(
    'a text style',
    value,
    'Write an object with fontFamily, fontSize, fontWeight, lineHeight and letterSpacing.',
  );
  if (typeof value === 'string') {
    const { css, resolved } = interpolate(value, conversion);
    if (!/\d/.test(resolved) || !/\S\s/.test(resolved)) throw fault;
    return { css };
  }
  if (!isObject(value)) throw fault;
  const fields = new Fields(value, conversion);
  const parts: Record<string, string> = {};
  for (const [property, type, ...names] of PARTS) {
    const part = fields.take(...names, property);
    if (part === undefined) continue;
    const named = property === 'font-weight' || property === 'font-style' ? namedStyle(part, conversion) : {};
    for (const [name, css] of Object.entries(named)) parts[name] ??= css;
    if (property === 'font-style' && named['font-weight']) parts[property] = named[property] ?? 'normal';
    else if (property === 'text-transform' && isSmallCaps(part, conversion))
      parts['font-variant-caps'] = keyword(part, conversion);
    else parts[property] = type === 'keyword' ? keyword(part, conversion) : toCss(conversion.convert(part, type).css);
  }
  for (const name of fields.rest()) {
    const meant = nearest(name, PART_NAMES);
    const property = propertyName(name);
    if (meant && !TEXT_PROPERTY.test(property)) {
      fields.take(name);
      conversion.warn(`${show(name)} is not a part of a text style, and is left out`, `Did you mean "${meant}"?`);
    }
    if (!TEXT_PROPERTY.test(property)) continue;
    const css = fields.css('string', name);
    if (css !== undefined) parts[property] = css;
  }
  fields.done(
    'a text style',
    'fontFamily, fontSize, fontWeight, lineHeight, letterSpacing and other font and text properties',
  );
  if (Object.keys(parts).length === 0) throw fault;
  return { css: { kind: 'typography', parts } };
}
