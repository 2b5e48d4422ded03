import { isColor } from '../../values/color.js';
import { isObject, type Json, type JsonObject } from '../../values/json.js';
import { variableName } from '../../values/names.js';
import { nameWithoutTier, rolesOf } from '../../values/path-role.js';
import { aliasOf } from '../../values/references.js';
import { shapeType } from '../../values/shape.js';
import { isBlockType, type TokenType } from '../../values/token-type.js';
import { holdsMarkedToken, isMeasure } from './nodes.js';

const FIELDS: Partial<Record<TokenType, RegExp>> = {
  color: /^(?:[rgbhsla]|alpha|hex|colorSpace|components)$/,
  shadow: /^(?:offset[XY]|[xy]|blur|spread|color|inset|type|alpha)$/,
  typography:
    /^(?:font(?:Family|Size|Weight|Style|Stretch|Variant|FeatureSettings|VariationSettings)|lineHeight|letterSpacing|text(?:Case|Transform|Decoration)|paragraph(?:Spacing|Indent))$/,
  transition: /^(?:duration|delay|timingFunction|easing|property)$/,
  border: /^(?:width|style|color)$/,
  strokeStyle: /^(?:dashArray|lineCap)$/,
};
const TEXT_STYLE = /(?:^|-)(?:typography|type|text|fonts?|headings?|styles?)-/;
/** Types of which one value can be a list. */
const LISTS: (TokenType | undefined)[] = ['fontFamily', 'shadow', 'transition', 'gradient', 'cubicBezier', 'animation'];

/** Whether a member could be one field of a composite, as a scale of further tokens could not. */
function isField(value: Json | undefined): boolean {
  if (!isObject(value)) return true;
  const type = shapeType(value);
  return isMeasure(value) || value.$ref !== undefined || type === 'color' || type === 'strokeStyle';
}

function isPlainly(type: TokenType, node: JsonObject, path: readonly string[]): boolean {
  const has = (key: string): boolean => node[key] !== undefined;
  switch (type) {
    case 'color':
      return (
        has('hex') ||
        has('components') ||
        Object.values(node).every((part) => /^[\d.]+%?$/.test(JSON.stringify(part).replaceAll('"', '')))
      );
    case 'shadow':
      return has('color') || has('blur');
    case 'typography':
      return (
        has('fontSize') && (has('fontFamily') || (Object.keys(node).length > 1 && TEXT_STYLE.test(variableName(path))))
      );
    case 'transition':
      return has('timingFunction') || has('property') || /transitions?-/.test(variableName(path));
    case 'border':
      return has('style') && has('color');
    default:
      return true;
  }
}

/** Whether an object with no `$value` or `value` is plainly one composite value. In doubt it is a group, which loses nothing. */
export function isComposite(node: JsonObject, path: readonly string[], groupType: TokenType | undefined): boolean {
  const type = shapeType(node);
  if (groupType && isBlockType(groupType) && type !== 'keyframes') {
    const declares = (key: string): boolean =>
      !/^(?:\$|(?:type|description|comment)$)/.test(key) && !isObject(node[key]);
    return Object.keys(node).some(declares) && !holdsMarkedToken(node);
  }
  if (!type || holdsMarkedToken(node)) return false;
  if (type === 'keyframes')
    return /keyframe|animat/i.test(path.join()) || groupType === type || !Object.values(node).some(shapeType);
  if (type === 'gradient') return Array.isArray(node.stops);
  const fields = FIELDS[type];
  if (!fields || !Object.keys(node).every((key) => fields.test(key) && isField(node[key]))) return false;
  return (groupType === type && type !== 'color') || isPlainly(type, node, path);
}

/** Tailwind's `["14px", "20px"]` and `["14px", { "lineHeight": "20px" }]` as the text style that they mean. */
export function textStyleOf(items: Json[], path: readonly string[]): JsonObject | undefined {
  const [fontSize, rest] = items;
  if (items.length !== 2 || typeof fontSize !== 'string' || path.at(-2) !== 'fontSize') return undefined;
  return isObject(rest) ? { fontSize, ...rest } : { fontSize, lineHeight: rest };
}

/** Whether an array is one value, such as a font stack or a curve, and not a scale of values. */
export function isListValue(items: Json[], path: readonly string[], groupType: TokenType | undefined): boolean {
  if (items.length === 0) return false;
  const role = groupType ?? rolesOf(nameWithoutTier(path))[0];
  const shape = shapeType(items);
  if (shape) return shape !== 'cubicBezier' || role === undefined || role === shape;
  if (!items.every((item) => typeof item === 'string')) return false;
  // `shadows: [...]` is a scale and `shadow.card: [...]` has layers.
  if (LISTS.includes(role)) return role === 'fontFamily' || (path.length > 1 && !path.at(-1)?.endsWith('s'));
  const names = items.filter((item) => aliasOf(item) === undefined);
  if (names.length === 0) return role === 'fontSize' && /^fonts?$/i.test(path.at(-2) ?? '');
  if (role === 'fontWeight' || role === 'color') return false;
  return names.every((name) => !/^[-+]?[\d.#]|\(/.test(name) || name.startsWith('var(')) && !names.every(isColor);
}
