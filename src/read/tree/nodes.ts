import { obtain } from '../../collections.js';
import { isColor, isGradient, looksLikeColor } from '../../values/color.js';
import { looksLikeFontStack } from '../../values/font.js';
import { isObject, type Json, type JsonObject } from '../../values/json.js';
import { parseQuantity } from '../../values/quantity.js';
import { shapeType } from '../../values/shape.js';
import { isBlockType, type TokenType } from '../../values/token-type.js';
import { typeNamed } from '../../values/type-names.js';

/** What tools write beside a token's value. */
const TOKEN_METADATA = new Set(
  `type description comment attributes name key id path original filePath isSource themeable deprecated
  deprecated_comment deprecatedComment extensions meta metadata category group tags scopes private prefix
  blendMode exportKey codeSyntax hiddenFromPublishing`.split(/\s+/),
);
const COMMENT_KEY = /^(?:\/\/.*|_+comments?_*|comment|description)$/;
const FILE_METADATA = /^(?:name|title|version|author|license|homepage)$/;

/** Every group above a node may ask, and each would otherwise search it again. */
const HOLDS_TOKEN = new WeakMap<JsonObject, boolean>();

/** Whether a value is plainly part of a design, and not prose or a setting. */
export function isDesignValue(value: Json | undefined): boolean {
  if (typeof value !== 'string') return shapeType(value) !== undefined;
  if (looksLikeColor(value) || /^-?\{[^{}]+\}(?:$| *[-+*/{])/.test(value) || isGradient(value)) return true;
  if (/^(?:calc|clamp|min|max|var|cubic-bezier|url)\(|^(?:inset |0 )*-?[\d.]+(?:px|r?em) \S/.test(value)) return true;
  if (parseQuantity(value)?.unit) return true;
  return /^[a-z]+$/i.test(value) ? isColor(value) || looksLikeFontStack(value) : looksLikeFontStack(value);
}

/** `{ "value": 4, "unit": "px" }` is a value, though it has the key of a legacy token. */
export function isMeasure(node: JsonObject): boolean {
  const { value, unit } = node;
  if (typeof unit !== 'string' || !/^(?:[a-z]*|%)$/i.test(unit)) return false;
  return typeof value === 'string'
    ? /^[-+\d.]+$|^\{/.test(value)
    : typeof value === 'number' || (isObject(value) && '$ref' in value);
}

/** Whether a node says of itself that it is a token. */
export function isMarkedToken(node: Json | undefined): boolean {
  return isObject(node) && (node.$value !== undefined || (node.value !== undefined && !isMeasure(node)));
}

export function holdsMarkedToken(node: Json | undefined): boolean {
  if (!isObject(node)) return false;
  return isMarkedToken(node) || obtain(HOLDS_TOKEN, node, () => Object.values(node).some(holdsMarkedToken));
}

/** Whether a key of a token describes it. The others are tokens below it, or mistakes. */
export function isTokenMetadata(key: string, child: Json | undefined): boolean {
  if (key === 'original' || key === 'attributes') return true;
  return (TOKEN_METADATA.has(key) || COMMENT_KEY.test(key)) && !isMarkedToken(child);
}

/** Whether the key `value` holds the node's value, or is the name of one token among others. */
export function isLegacyToken(node: JsonObject, groupType: TokenType | undefined): boolean {
  const { value } = node;
  if (value === undefined) return false;
  const isTyped = typeof node.$type === 'string' || (typeof node.type === 'string' && !isDesignValue(node.type));
  if (isObject(value)) {
    if (holdsMarkedToken(value)) return false;
    if (isTyped || shapeType(value) || value.$ref !== undefined || (groupType && isBlockType(groupType))) return true;
    return Object.keys(node).every((key) => key === 'value' || isTokenMetadata(key, node[key]));
  }
  if (typeof node.type === 'string' && isTyped) return true;
  for (const key in node) {
    if (/value$|^\$/i.test(key) || typeof node[key] !== 'string') continue;
    if (isDesignValue(node[key])) return false;
  }
  return true;
}

/** The `type` of a group, unless that is the name of a token in it. */
export function legacyGroupType(node: JsonObject): string | undefined {
  const { type } = node;
  if (typeof type !== 'string' || isDesignValue(type)) return undefined;
  const known = typeNamed(type);
  return (known && known !== 'string') || holdsMarkedToken(node) ? type : undefined;
}

/** Whether a key of a group describes it, and is not a token in shorthand. */
export function isGroupMetadata(node: JsonObject, key: string, isRoot: boolean): boolean {
  const child = node[key];
  if (key === 'type') return legacyGroupType(node) !== undefined;
  if (key === 'deprecated') return typeof child === 'boolean';
  if (key === 'attributes') return isObject(child) && typeof child.category === 'string';
  if (typeof child === 'object') return false;
  if (isRoot && FILE_METADATA.test(key)) return !isDesignValue(child);
  return typeof child === 'string' && COMMENT_KEY.test(key) && !isDesignValue(child);
}
