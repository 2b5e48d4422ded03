import { toCss } from '../composite.js';
import type { Json } from '../json.js';
import { parseQuantity } from '../quantity.js';
import { aliasOf } from '../references.js';
import { fitsAnyType } from '../syntax.js';
import { isBlockType, isClassType, isLengthType, isNumericType, type TokenType } from '../token-type.js';
import { convertClass, convertKeyframes } from './block-value.js';
import { convertColor } from './color-value.js';
import { type Conversion, type Evaluated, type Referent, referent, ValueFault, writtenForm } from './conversion.js';
import { convertFontFamily, convertFontWeight, convertTypography } from './font-value.js';
import { convertAnimation, convertEasing, convertTransition } from './motion-value.js';
import { convertAspect, convertNumeric, convertNumericAlias } from './numeric.js';
import { convertBorder, convertGradient, convertStrokeStyle } from './paint-value.js';
import { convertShadow } from './shadow-value.js';
import { convertString, interpolate } from './text.js';

const CONVERTERS: Partial<Record<TokenType, (value: Json, conversion: Conversion) => Evaluated>> = {
  color: convertColor,
  gradient: convertGradient,
  aspect: convertAspect,
  fontFamily: convertFontFamily,
  fontWeight: convertFontWeight,
  typography: convertTypography,
  shadow: convertShadow,
  border: convertBorder,
  strokeStyle: convertStrokeStyle,
  cubicBezier: convertEasing,
  transition: convertTransition,
  animation: convertAnimation,
  keyframes: convertKeyframes,
  component: convertClass,
  utility: convertClass,
  string: convertString,
  boolean: convertString,
};

function standsFor(target: TokenType, type: TokenType): boolean {
  if (target === type || (type === 'string' && !isClassType(target))) return true;
  return (isLengthType(target) && isLengthType(type)) || (isClassType(target) && isClassType(type));
}

/** An alias of a token of another type: that token's value as written, read as this type. */
function reinterpret(path: string, target: Referent, type: TokenType, conversion: Conversion): Evaluated {
  const resolved = target.resolved();
  const css = toCss(resolved.css);
  try {
    if (isBlockType(target.type) || writtenForm(resolved).includes('{')) throw new ValueFault('', '');
    if (isNumericType(type) && parseQuantity(css)) return convertNumericAlias(path, type, conversion);
    const wanted = conversion.convert(writtenForm(resolved), type);
    return toCss(wanted.css) === css ? { ...wanted, css: target.use() } : wanted;
  } catch (thrown) {
    if (!(thrown instanceof ValueFault)) throw thrown;
    throw new ValueFault(
      `it needs a ${type} value, but {${path}} is of type ${target.type}`,
      `Refer to a ${type} token, or change the type of one of the two.`,
    );
  }
}

/** A browser drops the whole declaration for a blur or a width below zero. */
function withoutNegatives(evaluated: Evaluated): Evaluated {
  const { css } = evaluated;
  if (typeof css === 'string') return evaluated;
  const check = (part: string, length: string): void => {
    if ((parseQuantity(length)?.value ?? 0) < 0)
      throw new ValueFault(`its ${part} is ${length}, and CSS allows none below zero`, 'Write 0 or more.');
  };
  if (css.kind === 'border') check('width', css.width);
  if (css.kind === 'shadow') for (const layer of css.layers) if (typeof layer !== 'string') check('blur', layer.blur);
  return evaluated;
}

/** Turns a value as written into CSS for a type. Throws a ValueFault if it is not one. */
export function convertValue(value: Json, type: TokenType, conversion: Conversion): Evaluated {
  const path = aliasOf(value);
  if (path !== undefined) {
    const target = referent(path, conversion);
    if (!standsFor(target.type, type)) return reinterpret(path, target, type, conversion);
    if (conversion.isResolving) return target.resolved();
    return { css: isBlockType(type) ? target.own() : target.use() };
  }
  if (typeof value === 'string' && !isBlockType(type) && fitsAnyType(value.trim()))
    return { css: interpolate(value, conversion).css };
  const converter = CONVERTERS[type];
  return converter ? withoutNegatives(converter(value, conversion)) : convertNumeric(value, type, conversion);
}
