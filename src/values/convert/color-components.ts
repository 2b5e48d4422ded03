import { show } from '../../diagnostics/wording.js';
import type { Json } from '../json.js';
import { formatNumber, parseQuantity } from '../quantity.js';
import { type Conversion, notA, ValueFault, writtenForm } from './conversion.js';

type Component = number | 'none';

interface Channel {
  name: string;
  /** What 100% is. A hue has no percentage. */
  full?: number;
  /** Well outside these a value is on some other scale, and a browser would clamp it to the wrong colour. */
  min: number;
  max: number;
  range?: string;
}

const ANY = { min: Number.NEGATIVE_INFINITY, max: Number.POSITIVE_INFINITY };
const HUE: Channel = { name: 'hue', ...ANY };
const ALPHA: Channel = { name: 'alpha', full: 1, min: 0, max: 1, range: 'from 0 to 1' };
const DEGREES = new Map([
  ['deg', 1],
  ['grad', 0.9],
  ['rad', 180 / Math.PI],
  ['turn', 360],
]);

function share(name: string, full: number): Channel {
  return { name, full, min: -full / 100, max: full * 1.01, range: `from 0 to ${full}` };
}

/** A colour from a wider space strays past 0 and 1, so these are given room. */
function primaries(...names: string[]): Channel[] {
  return names.map((name) => ({ name, full: 1, min: -1, max: 2, range: 'from 0 to 1' }));
}

function opponents(full: number): Channel[] {
  return ['a', 'b'].map((name) => ({ name, full, ...ANY }));
}

function chroma(full: number): Channel {
  return { name: 'chroma', full, min: 0, max: ANY.max, range: 'of 0 or more' };
}

const RGB = primaries('red', 'green', 'blue');
const XYZ = primaries('X', 'Y', 'Z');
const OWN_FUNCTION = new Map([
  ['hsl', [HUE, share('saturation', 100), share('lightness', 100)]],
  ['hwb', [HUE, share('whiteness', 100), share('blackness', 100)]],
  ['lab', [share('lightness', 100), ...opponents(125)]],
  ['lch', [share('lightness', 100), chroma(150), HUE]],
  ['oklab', [share('lightness', 1), ...opponents(0.4)]],
  ['oklch', [share('lightness', 1), chroma(0.4), HUE]],
]);

export const COLOR_SPACES: ReadonlyMap<string, Channel[]> = new Map([
  ...['srgb', 'srgb-linear', 'display-p3', 'a98-rgb', 'prophoto-rgb', 'rec2020'].map((name) => [name, RGB] as const),
  ['xyz-d65', XYZ],
  ['xyz-d50', XYZ],
  ...OWN_FUNCTION,
]);

function read(value: Json, { full }: Channel, conversion: Conversion): Component {
  const text =
    typeof value === 'string' && value.includes('{') ? writtenForm(conversion.resolve(value, 'number')) : value;
  if (text === 'none' || typeof text === 'number') return text;
  const quantity = typeof text === 'string' ? parseQuantity(text.trim()) : undefined;
  if (quantity?.unit === '') return quantity.value;
  const factor = quantity && (full === undefined ? DEGREES.get(quantity.unit) : quantity.unit === '%' && full / 100);
  if (quantity && factor) return quantity.value * factor;
  throw notA('a colour component', value, 'Each component is a number or "none".');
}

function write(component: Component, { name, min, max, range }: Channel, space: string, unit = ''): string {
  if (component === 'none') return component;
  if (Number.isFinite(component) && component >= min && component <= max) return formatNumber(component) + unit;
  throw new ValueFault(
    `${show(component)} is out of range for the ${name} of a colour in ${space}`,
    `Write a number ${range ?? 'that is finite'}.`,
  );
}

/** CSS for three components and an alpha in one of the `COLOR_SPACES`. */
export function colorInSpace(space: string, components: Json[], alpha: Json, conversion: Conversion): string {
  const channels = COLOR_SPACES.get(space) as Channel[];
  const numbers = channels.map((channel, i) => read(components[i] ?? null, channel, conversion));
  // Some tools write sRGB channels from 0 to 255.
  const isBytes =
    space === 'srgb' &&
    numbers.some((n) => n !== 'none' && n >= 2) &&
    numbers.every((n) => n === 'none' || (n >= 0 && n <= 255));
  const parts = numbers.map((n, i) => {
    const unit = (space === 'hsl' || space === 'hwb') && i > 0 ? '%' : '';
    return write(isBytes && n !== 'none' ? n / 255 : n, channels[i] as Channel, space, unit);
  });
  const opacity = write(read(alpha, ALPHA, conversion), ALPHA, space);
  const inner = parts.join(' ') + (opacity === '1' ? '' : ` / ${opacity}`);
  return OWN_FUNCTION.has(space) ? `${space}(${inner})` : `color(${space} ${inner})`;
}
