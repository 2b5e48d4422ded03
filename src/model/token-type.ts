import type { Definition } from '../read/source.js';
import { isColor, isGradient } from '../values/color.js';
import { parseFontStyle } from '../values/font.js';
import { isObject, type Json } from '../values/json.js';
import { kebabCase } from '../values/names.js';
import { namesNoLength, namesPlainNumber, nameWithoutTier, numberRoleOf, rolesOf } from '../values/path-role.js';
import { isKnownUnit, isLengthUnit, isTimeUnit, parseQuantity, type Quantity } from '../values/quantity.js';
import { aliasOf } from '../values/references.js';
import { fitsAnyType, functionName } from '../values/syntax.js';
import { isLengthType, isNumericType, type TokenType } from '../values/token-type.js';
import { type Clues, evidentType, inferType, typeByRole } from './infer-type.js';
import { MissingPart, withParts } from './links.js';
import { labelOf, type Token } from './token.js';

/** The types of tokens whose turn has come. A loop across themes can leave a reference's type open. */
export type Typed = (token: Token) => boolean;

function quantityOf(value: Json): Quantity | undefined {
  if (typeof value === 'number') return { value, unit: '' };
  if (typeof value === 'string') return parseQuantity(value.trim());
  return isObject(value) ? parseQuantity(`${value.value}${value.unit}`) : undefined;
}

function takesLength(role: TokenType): boolean {
  return isLengthType(role) || role === 'letterSpacing' || role === 'lineHeight';
}

/** A wrong unit is worse than none, so the last words of a path can overrule the role that it suggests. */
function bareNumberType(role: TokenType | undefined, value: number | undefined, { name, scope }: Clues): TokenType {
  if (role && scope) return role;
  if (namesPlainNumber(name)) return 'number';
  const isWeight = role === 'fontSize' && value !== undefined && value >= 100 && value % 100 === 0;
  if (isWeight && /^(?:fonts?|text|typography)-(?!.*size)/.test(name) && parseFontStyle(name.split('-').at(-1) ?? ''))
    return 'fontWeight';
  const type = role ?? numberRoleOf(name) ?? 'number';
  return takesLength(type) && namesNoLength(name) ? 'number' : type;
}

/** Which kind of length, or of number, a path makes of a value. */
function refineNumeric(type: 'dimension' | 'number', value: Json, clues: Clues): TokenType {
  const { roles } = clues;
  const quantity = quantityOf(value);
  const unit = quantity?.unit ?? '';
  if (isTimeUnit(unit)) return 'duration';
  if (unit === '%' && roles()[0] === 'opacity') return 'opacity';
  if (unit !== '' && !isLengthUnit(unit)) return isKnownUnit(unit) ? 'number' : type;
  if (typeof value === 'string' && !quantity) {
    if (/^(?:repeat|minmax)$/.test(functionName(value.trim()) ?? '') || /\dfr\b/.test(value)) return 'string';
    if (/^[\d.]+\s*[/:]\s*[\d.]+$/.test(value) && roles().includes('aspect')) return 'aspect';
  }
  const fits = (role: TokenType): boolean => {
    if (role === 'fontWeight') return !quantity || (quantity.value >= 100 && quantity.value <= 1000);
    if (role === 'zIndex') return !quantity || Number.isInteger(quantity.value);
    return isNumericType(role) || role === 'aspect';
  };
  if (type === 'number' && unit === '') return bareNumberType(roles().find(fits), quantity?.value, clues);
  const [first] = roles();
  if (quantity?.unit === '' && first && fits(first)) return first;
  return roles().find(takesLength) ?? 'dimension';
}

/** Makes a broad type exact, and corrects one that does not fit a value whose meaning is plain. */
function refine(type: TokenType, value: Json, clues: Clues): TokenType {
  if (type === 'dimension' || type === 'number') return refineNumeric(type, value, clues);
  if (typeof value !== 'string')
    return type === 'string' && typeof value === 'number' ? refineNumeric('number', value, clues) : type;
  const text = value.trim();
  if (type === 'color' && isGradient(text)) return 'gradient';
  // "Italic" and "Condensed" are kept among the weights, but CSS has other properties for them.
  if (
    type === 'fontWeight' &&
    !text.includes('{') &&
    parseFontStyle(text) &&
    parseFontStyle(text)?.weight === undefined
  )
    return 'string';
  if (type !== 'string' || clues.scope === 'string' || fitsAnyType(text)) return type;
  const evident = evidentType(text);
  if (evident === 'color') return isColor(text) ? evident : type;
  const refined = evident ? refine(evident, value, clues) : typeByRole(text, clues);
  return refined === undefined || refined === 'number' ? type : refined;
}

/** An alias has its target's type, unless it declares another or its own path names another kind of length. */
function aliasType(declared: TokenType | undefined, target: TokenType, value: Json, clues: Clues): TokenType {
  const isBroad =
    declared === undefined ||
    declared === 'string' ||
    ((declared === 'number' || declared === 'dimension') && (isNumericType(target) || target === 'fontWeight'));
  if (!isBroad) return declared === 'color' && target === 'gradient' ? target : refine(declared, value, clues);
  if (target === 'number') return refineNumeric(declared === 'dimension' ? declared : target, value, clues);
  if (target === 'string') return clues.roles()[0] === 'fontFamily' ? 'fontFamily' : target;
  if (!isLengthType(target)) return target;
  const own = clues.roles().find(takesLength);
  if (own && own !== 'dimension') return own;
  // Only a token that is named as one may add a variant or a container size.
  return target === 'breakpoint' || target === 'container' ? 'dimension' : target;
}

function cluesFor(token: Token, definition: Definition, typed: Typed): Clues {
  const name = nameWithoutTier(token.path);
  let roles: TokenType[] | undefined;
  return {
    name,
    scope: definition.scope,
    roles: () => {
      if (roles) return roles;
      const part = token.links[0]?.target?.rest?.map(kebabCase).join('-');
      roles = [definition.scope, ...rolesOf(name), ...(part ? rolesOf(part) : []), definition.fileRole].filter(
        (role) => role !== undefined,
      );
      // A scope for any length leaves it to the path to say which.
      if (definition.scope === 'dimension') roles = [...roles.slice(1).filter(takesLength), 'dimension'];
      return roles;
    },
    typeAt: (path) => {
      const target = token.find(path)?.token;
      return target && typed(target) ? target.type : undefined;
    },
  };
}

function valueOfDefinition(token: Token, { value }: Definition): Json {
  try {
    return token.links.some(({ target }) => target?.rest) ? withParts(value, token, () => undefined) : value;
  } catch (thrown) {
    if (thrown instanceof MissingPart) return value;
    throw thrown;
  }
}

/** A token's type: its own, else its alias target's, its group's, or that of its value and path. */
export function typeOf(token: Token, typed: Typed): TokenType {
  const group = token.pinned ? token.find(labelOf(token))?.token : undefined;
  const declared = [...token.variants, ...(group?.variants ?? [])].find(({ definition }) => definition.type)?.definition
    .type;
  if (declared && token.variants[0]?.definition.verbatim) return declared;
  for (const { definition } of token.variants) {
    const value = valueOfDefinition(token, definition);
    const clues = cluesFor(token, definition, typed);
    const path = aliasOf(value);
    if (path === undefined) return refine(declared ?? definition.groupType ?? inferType(value, clues), value, clues);
    const target = clues.typeAt(path);
    if (target)
      return aliasType(
        declared ?? (target === 'number' || target === 'string' ? definition.groupType : undefined),
        target,
        value,
        clues,
      );
  }
  return declared ?? token.variants[0]?.definition.groupType ?? 'string';
}
