import { childOf, isObject, type Json, type Pointer } from '../values/json.js';
import { propertyName } from '../values/names.js';
import { aliasOf } from '../values/references.js';
import type { TokenType } from '../values/token-type.js';
import { Refusal } from './refusal.js';

/** The type of each part, and the keys besides its own name that may hold it. */
const PARTS = new Map<string, [type: TokenType, ...keys: string[]]>([
  ['font-family', ['fontFamily', 'fontFamilies', 'family']],
  ['font-size', ['fontSize', 'fontSizes', 'size']],
  ['font-weight', ['fontWeight', 'fontWeights', 'weight']],
  ['font-style', ['string']],
  ['font-stretch', ['string', 'fontWidth']],
  ['line-height', ['lineHeight', 'lineHeights']],
  ['letter-spacing', ['letterSpacing']],
  ['text-transform', ['string', 'textCase']],
  ['text-decoration', ['string']],
  ['text-indent', ['spacing', 'paragraphIndent']],
  ['paragraph-spacing', ['spacing']],
  ['list-spacing', ['spacing']],
  ['color', ['color']],
]);

export function typeOfPart(part: string): TokenType {
  return PARTS.get(part)?.[0] ?? 'string';
}

/** Where in a text style, as it is written, a part stands or is to be added. */
export function pointerToPart(style: Json, part: string): Pointer {
  // Tailwind's `["14px", "20px"]` and `["14px", { "lineHeight": "20px" }]`.
  if (Array.isArray(style) && part === 'font-size') return [0];
  if (Array.isArray(style) && isObject(style[1])) return [1, ...pointerToPart(style[1], part)];
  if (Array.isArray(style) && part === 'line-height') return [1];
  if (!isObject(style) || childOf(style, '$ref') !== undefined) {
    const target = aliasOf(style);
    const advice = target ? `Edit that part of ${target}` : 'Edit it in its file';
    throw new Refusal(`the text style has no ${part} of its own. ${advice}.`);
  }
  const [, ...others] = PARTS.get(part) ?? [];
  const key = Object.keys(style).find((each) => propertyName(each) === part || others.includes(each));
  if (key === undefined && !PARTS.has(part)) throw new Refusal(`a text style has no part "${part}".`);
  return [key ?? part.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())];
}
