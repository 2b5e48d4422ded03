import type { Color } from 'culori';
import { culori } from '../../libraries.js';
import { parseColor, serializeColor } from '../color.js';
import { toCss } from '../composite.js';
import type { Json } from '../json.js';
import { parseQuantity } from '../quantity.js';
import { type Conversion, type Evaluated, notA, ValueFault } from './conversion.js';

export interface ColorModifier {
  kind: 'alpha' | 'lighten' | 'darken' | 'mix';
  /** From 0 to 1. May hold references and maths. */
  amount: string | number;
  space: 'srgb' | 'p3' | 'hsl' | 'lch';
  /** The other colour of a mix. May be a reference. */
  color?: string;
}

const MODES = { srgb: 'rgb', p3: 'p3', hsl: 'hsl', lch: 'lch' } as const;
const CSS_SPACES = { srgb: 'srgb', p3: 'display-p3', hsl: 'hsl', lch: 'lch' } as const;

interface Operand<T> {
  css: string;
  /** Unset where only the browser knows it. */
  known?: T;
  isLive: boolean;
}

function operand<T>(
  value: Json,
  type: 'color' | 'opacity',
  conversion: Conversion,
  parse: (css: string) => T | undefined,
): Operand<T> {
  const [css, resolved] = [toCss(conversion.convert(value, type).css), toCss(conversion.resolve(value, type).css)];
  const known = parse(resolved);
  return { css, known, isLive: css !== resolved || known === undefined };
}

function colorOperand(value: Json, conversion: Conversion): Operand<Color> {
  return operand(value, 'color', conversion, parseColor);
}

function amountOperand(value: Json, conversion: Conversion): Operand<number> {
  const amount = operand(value, 'opacity', conversion, (css) => parseQuantity(css)?.value);
  if (amount.known === undefined) return amount;
  if (amount.known < 0 || amount.known > 100)
    throw notA('an amount', value, 'Write a number from 0 to 1, or a percentage.');
  return { ...amount, known: amount.known / 100 };
}

/** A colour with its alpha replaced. */
export function withAlpha(value: Json, alpha: Json, conversion: Conversion): Evaluated {
  const [color, amount] = [colorOperand(value, conversion), amountOperand(alpha, conversion)];
  // Mixing with transparent multiplies the alpha, which is the same as replacing it only for an opaque colour.
  const canMix = (color.isLive || amount.isLive) && (color.known?.alpha ?? 1) === 1;
  if (canMix || !color.known || amount.known === undefined)
    return { css: `color-mix(in srgb, ${color.css} ${amount.css}, transparent)` };
  return { css: serializeColor({ ...color.known, alpha: amount.known }) };
}

/** Moves towards white or black by a share of the way that is left, as Tokens Studio does. */
function shade(color: Color, { kind, space }: ColorModifier, amount: number): Color {
  const move = (from: number, top: number): number => from + ((kind === 'lighten' ? top : 0) - from) * amount;
  if (space === 'lch') {
    const lch = culori().lch(color);
    return { ...lch, l: move(lch.l, 100), c: lch.c * (1 - amount) };
  }
  if (space === 'hsl') {
    const hsl = culori().hsl(color);
    return { ...hsl, l: move(hsl.l, 1) };
  }
  const rgb = culori().converter(MODES[space])(color);
  return { ...rgb, r: move(rgb.r, 1), g: move(rgb.g, 1), b: move(rgb.b, 1) };
}

/** A colour that began in sRGB is meant for sRGB, so a result that strays outside is brought back without a warning. */
function settle(color: Color, from: Color[], { space }: ColorModifier): Evaluated {
  const staysInSrgb = space !== 'p3' && from.every((each) => culori().displayable(each));
  return {
    css: serializeColor(staysInSrgb && !culori().displayable(color) ? culori().toGamut('rgb', 'oklch')(color) : color),
  };
}

export function applyModifier(value: Json, modifier: ColorModifier, conversion: Conversion): Evaluated {
  if (modifier.kind === 'alpha') return withAlpha(value, modifier.amount, conversion);
  if (modifier.kind === 'mix' && modifier.color === undefined) {
    throw new ValueFault('its mix modifier names no second colour', 'Add "color" to the modifier.');
  }
  const [color, amount] = [colorOperand(value, conversion), amountOperand(modifier.amount, conversion)];
  const towards = modifier.kind === 'mix' ? modifier.color : modifier.kind === 'lighten' ? '#ffffff' : '#000000';
  const other = colorOperand(towards as string, conversion);
  if (!color.known || !other.known || amount.known === undefined) {
    return { css: `color-mix(in ${CSS_SPACES[modifier.space]}, ${color.css}, ${other.css} ${amount.css})` };
  }
  const from = [color.known, other.known];
  if (modifier.kind !== 'mix') return settle(shade(color.known, modifier, amount.known), from, modifier);
  return settle(culori().interpolate(from, MODES[modifier.space])(amount.known), from, modifier);
}
