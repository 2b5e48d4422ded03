import { isColor, isGradient, looksLikeColor } from '../values/color.js';
import { EASING } from '../values/convert/motion-value.js';
import { LINE_STYLE } from '../values/convert/paint-value.js';
import { looksLikeFontStack, parseFontStyle } from '../values/font.js';
import { isObject, type Json } from '../values/json.js';
import { parseMaths } from '../values/maths.js';
import { isKnownUnit, isLengthUnit, isTimeUnit, parseQuantity } from '../values/quantity.js';
import { aliasOf, referencesIn } from '../values/references.js';
import { shapeType } from '../values/shape.js';
import { fitsAnyType, functionName, splitTopLevel } from '../values/syntax.js';
import { isLengthType, isNumericType, type TokenType } from '../values/token-type.js';

/** What is known of a value besides the value itself. */
export interface Clues {
  /** The token's path in kebab-case, without tier words. */
  name: string;
  /** What the design tool says that the token is for. */
  scope?: TokenType;
  roles(): TokenType[];
  typeAt(path: string): TokenType | undefined;
}

function unitType(unit: string): TokenType | undefined {
  if (isTimeUnit(unit)) return 'duration';
  if (isLengthUnit(unit)) return 'dimension';
  return unit === '' || isKnownUnit(unit) ? 'number' : undefined;
}

/** A sum, or a list of lengths, has the type of its most telling operand. */
function mathsType(text: string, clues: Clues): TokenType | undefined {
  const expressions = parseMaths(text);
  const isWord = (each: NonNullable<typeof expressions>[number]): boolean =>
    each.kind === 'css' && each.text !== 'auto' && !/^(?:calc|clamp|mod|rem)\(/.test(each.text);
  if (!expressions || expressions.some(isWord) || /^[\d-]+$|^auto$/.test(text)) return undefined;
  const operands = referencesIn(text).map((path) => clues.typeAt(path) ?? 'number');
  const plain = text.replace(/\{[^}]*\}|var\(--[\w-]+\)/g, '0');
  const units = [...plain.matchAll(/\d(?!e[+-]?\d)([a-z]+|%)/gi)].map((match) =>
    unitType((match[1] as string).toLowerCase()),
  );
  const types = [...operands, ...units];
  const hasWords = /(?<![\w(-])(?!auto)[a-z][\w-]*(?![\w(-])/i.test(plain);
  if (hasWords || !types.every((type) => type && isNumericType(type))) return undefined;
  const type = types.find((each) => each !== 'number') ?? 'number';
  if (expressions.length === 1) return type;
  // "210 40% 98%" is the channels of a colour, unless a path says that its bare number is a length.
  const hasBareNumber = expressions.some(
    (each) => each.kind === 'quantity' && each.quantity.unit === '' && each.quantity.value !== 0,
  );
  return isLengthType(type) && (!hasBareNumber || clues.roles().some(isLengthType)) ? type : undefined;
}

/** Shorthands are told apart by the kinds of their words. */
function shorthandType(text: string, clues: Clues): TokenType | undefined {
  const kindOf = (word: string): string => {
    const path = aliasOf(word);
    const type = path === undefined ? undefined : clues.typeAt(path);
    const unit = parseQuantity(word)?.unit;
    if (type === 'color' || looksLikeColor(word) || isColor(word)) return 'c';
    if (type === 'duration' || isTimeUnit(unit ?? '')) return 't';
    if (type === 'keyframes') return 'k';
    if (type === 'shadow') return 'llc';
    if (type === 'strokeStyle' || (word !== 'inset' && LINE_STYLE.test(word))) return 's';
    if (word === '0' || isLengthUnit(unit ?? '') || (type && isNumericType(type))) return 'l';
    return word === 'inset' ? '' : 'w';
  };
  const items = splitTopLevel(text, ',').map((item) => splitTopLevel(item, ' ').map(kindOf).join(''));
  const all = (pattern: RegExp): boolean => items.length > 0 && items.every((item) => pattern.test(item));
  if (all(/^(?:l{2,4}c|cl{2,4})$/) || (clues.roles()[0] === 'shadow' && all(/^l{2,4}w?$/))) return 'shadow';
  if (items.length === 1 && all(/^(?:lsc?|slc?|cls)$/)) return 'border';
  if (!all(/^[kw]?t/) || !all(/../)) return undefined;
  if (items.some((item) => item.includes('k'))) return 'animation';
  return /(?:^|-)transitions?(?:-|$)/.test(clues.name) || !/(?:^|-)animat/.test(clues.name)
    ? 'transition'
    : 'animation';
}

/** A type that text has on its face, whatever its path says. */
export function evidentType(text: string): TokenType | undefined {
  if (looksLikeColor(text)) return 'color';
  const quantity = parseQuantity(text);
  if (quantity) return unitType(quantity.unit);
  if (isGradient(text)) return 'gradient';
  return /\(|^ease/.test(text) && EASING.test(text) ? 'cubicBezier' : undefined;
}

/** The type that a path gives to a plain string, if the string can be of that type. */
export function typeByRole(text: string, { roles, name }: Clues): TokenType | undefined {
  const [role] = roles();
  if (fitsAnyType(text)) return /(?:^|-)colou?rs?(?:-|$)/.test(name) ? 'color' : role;
  if (role === 'fontWeight' && parseFontStyle(text)?.weight !== undefined) return role;
  const style = /(?:^|-)font(?:-|$)/.test(name) ? parseFontStyle(text) : undefined;
  if (
    style?.weight !== undefined &&
    /^(?:(?:extra|ultra|semi|demi)[ -]?)?(?:thin|light|regular|medium|bold)$/i.test(text) &&
    !/size|famil/.test(name)
  )
    return 'fontWeight';
  if (
    name.endsWith('-font') &&
    !style &&
    /^\p{Lu}[^{(]*$/u.test(text) &&
    !/\d(?:px|r?em)\b/.test(text) &&
    !isColor(text)
  )
    return 'fontFamily';
  if (role === 'fontFamily' || looksLikeFontStack(text))
    return text.trim() === '' || /\d(?:px|r?em)\b/.test(text) ? undefined : 'fontFamily';
  if (role === 'cubicBezier' && EASING.test(text)) return role;
  if (role === 'aspect' && /^[\d.]+\s*[/:]\s*[\d.]+$/.test(text)) return role;
  if (role === 'shadow' && text === 'none') return role;
  if (role && isNumericType(role) && /^(?:auto|normal|none|(?:min|max|fit)-content)$/i.test(text)) return role;
  const namesFont =
    /^fonts?-(?!.*(?:style|feature|variant|variation|case|transform|decoration|smoothing|stretch|display))/.test(name);
  return namesFont && role === 'fontSize' && /^["']?\p{Lu}[^{(]*$/u.test(text) && !parseFontStyle(text)
    ? 'fontFamily'
    : undefined;
}

function textType(text: string, clues: Clues): TokenType {
  const type = evidentType(text) ?? typeByRole(text, clues);
  if (type) return type;
  if (/^[a-z]+$/i.test(text)) return isColor(text) ? 'color' : 'string';
  const isGridTrack = /^(?:repeat|minmax)$/.test(functionName(text) ?? '');
  return (isGridTrack ? undefined : (mathsType(text, clues) ?? shorthandType(text, clues))) ?? 'string';
}

/** The type of a value that has no declared one. */
export function inferType(value: Json, clues: Clues): TokenType {
  if (typeof value === 'string') return textType(value.trim(), clues);
  if (typeof value === 'number') return 'number';
  if (typeof value === 'boolean') return 'boolean';
  const shape = shapeType(value);
  if (shape || !Array.isArray(value) || value.length === 0 || value.some(isObject)) return shape ?? 'string';
  const types = value.map((item) => clues.typeAt(aliasOf(item) ?? '') ?? inferType(item, clues));
  if (types.every((type) => type === 'shadow')) return 'shadow';
  return types.includes('fontFamily') || (/font/.test(clues.name) && types.every((type) => type === 'string'))
    ? 'fontFamily'
    : 'string';
}
