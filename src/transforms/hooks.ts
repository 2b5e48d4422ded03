import type { Transform, TransformedToken } from 'style-dictionary/types';
import { type ColorFormat, convertColors } from '../values/color.js';
import { type CssValue, mapCss, toCss } from '../values/composite.js';
import { variableName } from '../values/names.js';
import { convertLengths, type LengthUnit } from '../values/quantity.js';
import { isNumericType, type TokenType } from '../values/token-type.js';

export interface TransformOptions {
  colorFormat: ColorFormat | 'preserve';
  dimensionUnit: LengthUnit | 'preserve';
  baseFontSize: number;
}

/** A value in the colour format. `onMapped` is called for a colour that the format cannot hold. */
export function withColorFormat(
  value: CssValue,
  type: string | undefined,
  { colorFormat }: TransformOptions,
  onMapped?: () => void,
): CssValue {
  if (colorFormat === 'preserve') return value;
  return mapCss(value, (css, field) => convertColors(css, colorFormat, (field ?? type) === 'color', onMapped));
}

export function withUnit(value: CssValue, { dimensionUnit, baseFontSize }: TransformOptions): CssValue {
  return dimensionUnit === 'preserve'
    ? value
    : mapCss(value, (css) => convertLengths(css, dimensionUnit, baseFontSize));
}

export const nameTransform: Transform = {
  name: 'synapse/name',
  type: 'name',
  transform: ({ path }) => variableName(path),
};

export function colorTransform(options: TransformOptions, onMapped?: (token: TransformedToken) => void): Transform {
  return {
    name: 'synapse/color',
    type: 'value',
    filter: ({ $type }) => !isNumericType($type as TokenType),
    transform: (token) => withColorFormat(token.$value, token.$type, options, () => onMapped?.(token)),
  };
}

export function dimensionTransform(options: TransformOptions): Transform {
  return {
    name: 'synapse/dimension',
    type: 'value',
    filter: ({ $type }) => $type !== 'color',
    transform: ({ $value }) => withUnit($value, options),
  };
}

/** Text styles and classes keep their parts, which processors declare one by one. */
export const compositeTransform: Transform = {
  name: 'synapse/composite',
  type: 'value',
  filter: ({ $value }) => typeof $value === 'object' && $value.kind !== 'typography' && $value.kind !== 'block',
  transform: ({ $value }) => toCss($value),
};
