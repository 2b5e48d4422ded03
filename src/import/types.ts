import type { Json } from '../values/json.js';
import { type Namespace, parseKey } from '../values/key-name.js';
import { parseQuantity } from '../values/quantity.js';
import { splitTopLevel } from '../values/syntax.js';
import { isLengthType, type TokenType } from '../values/token-type.js';

const TYPE_IN: Record<Namespace, TokenType> = {
  color: 'color',
  'background-image': 'gradient',
  spacing: 'spacing',
  radius: 'radius',
  'border-width': 'borderWidth',
  breakpoint: 'breakpoint',
  container: 'container',
  blur: 'blur',
  perspective: 'perspective',
  text: 'fontSize',
  tracking: 'letterSpacing',
  leading: 'lineHeight',
  opacity: 'opacity',
  'z-index': 'zIndex',
  aspect: 'aspect',
  'transition-duration': 'duration',
  'transition-delay': 'duration',
  font: 'fontFamily',
  'font-weight': 'fontWeight',
  shadow: 'shadow',
  'inset-shadow': 'shadow',
  'drop-shadow': 'shadow',
  'text-shadow': 'shadow',
  ease: 'cubicBezier',
  animate: 'animation',
};

/** The type of the values under a theme key, where its namespace says. */
export function typeOfKey(key: string): TokenType | undefined {
  if (/^[a-z-]+-color-/.test(key) && !key.startsWith('color-')) return 'color';
  const { namespace } = parseKey(key);
  return Object.hasOwn(TYPE_IN, namespace) ? TYPE_IN[namespace as Namespace] : undefined;
}

/** `222 47% 11%` or `13, 110, 253`: the inside of a colour function, which would pass for a list of lengths. */
export function isChannels(value: Json | undefined): boolean {
  return typeof value === 'string' && /^[\d.]+(?:deg|%)?(?:[ ,]+[\d.]+%?){2}(?: ?[/,] ?[\d.]+%?)?$/.test(value);
}

/** DTCG's own word for a type, since other tools read these files too. The path tells Synapse the rest. */
export function dtcgType(type: TokenType, value: Json | undefined): TokenType {
  if (isLengthType(type) || type === 'letterSpacing') return 'dimension';
  if (type === 'lineHeight') {
    const unit = parseQuantity(String(value))?.unit;
    return unit === undefined ? type : unit ? 'dimension' : 'number';
  }
  return type === 'opacity' || type === 'zIndex' ? 'number' : type;
}

/** Numbers, curves and font stacks as DTCG writes them. Anything else stays CSS text. */
export function dtcgValue(value: Json, type: TokenType | undefined): Json {
  if (typeof value !== 'string') return value;
  const isNumber = /^-?(?:\d+\.?\d*|\.\d+)$/.test(value) && Math.abs(Number(value)) <= Number.MAX_SAFE_INTEGER;
  if (isNumber && (type === 'number' || type === 'fontWeight')) return Number(value);
  const points = type === 'cubicBezier' && /^cubic-bezier\(([-\d.,\s]+)\)$/.exec(value)?.[1];
  if (points) return points.split(',').map(Number);
  if (type !== 'fontFamily' || /[{(\\]/.test(value)) return value;
  const names = splitTopLevel(value, ',').map((name) => name.replace(/^(["'])([^,"']*)\1$/, '$2'));
  return names.length === 1 ? (names[0] as string) : names;
}
