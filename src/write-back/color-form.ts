import type { Mode } from 'culori';
import { show } from '../diagnostics/wording.js';
import { culori } from '../libraries.js';
import { formatColor, parseColor } from '../values/color.js';
import type { Json, JsonObject } from '../values/json.js';
import { Refusal } from './refusal.js';

/** Culori's name for each DTCG space, and its channels in DTCG's order. */
const SPACES = new Map<string, [mode: Mode, channels: string]>([
  ['srgb', ['rgb', 'rgb']],
  ['srgb-linear', ['lrgb', 'rgb']],
  ['display-p3', ['p3', 'rgb']],
  ['a98-rgb', ['a98', 'rgb']],
  ['prophoto-rgb', ['prophoto', 'rgb']],
  ['rec2020', ['rec2020', 'rgb']],
  ['xyz', ['xyz65', 'xyz']],
  ['xyz-d65', ['xyz65', 'xyz']],
  ['xyz-d50', ['xyz50', 'xyz']],
  ['hsl', ['hsl', 'hsl']],
  ['hwb', ['hwb', 'hwb']],
  ['lab', ['lab', 'lab']],
  ['lch', ['lch', 'lch']],
  ['oklab', ['oklab', 'lab']],
  ['oklch', ['oklch', 'lch']],
]);
const GAMUT_SLACK = 0.002;

function rounded(value: number, digits = 4): number {
  return Number(value.toFixed(digits)) + 0;
}

function componentsOf(css: string, space: string, old: Json | undefined): number[] | undefined {
  const [color, known] = [parseColor(css), SPACES.get(space)];
  if (!color || !known) return undefined;
  const [mode, channels] = known;
  const isCylinder = mode === 'hsl' || mode === 'hwb';
  const fits = channels !== 'rgb' && !isCylinder;
  const {
    r = 0,
    g = 0,
    b = 0,
  } = culori().converter(isCylinder || fits ? 'rgb' : mode)(color) as Partial<Record<'r' | 'g' | 'b', number>>;
  if (!fits && [r, g, b].some((channel) => channel < -GAMUT_SLACK || channel > 1 + GAMUT_SLACK))
    throw new Refusal(
      `${show(css)} is outside ${space}, the colour space that it is written in. Pick a colour within it.`,
    );
  const converted = culori().converter(mode)(color) as unknown as Record<string, number | undefined>;
  const values = [...channels].map((name) => converted[name] ?? 0);
  if (isCylinder) return values.map((value, i) => rounded(i === 0 ? value : value * 100, 2));
  if (fits) return values.map((value) => rounded(value, 5));
  const shares = values.map((value) => Math.min(1, Math.max(0, value)));
  // Bytes that are all below 2 would be read as shares.
  const isBytes =
    space === 'srgb' && Array.isArray(old) && old.some((n) => Number(n) >= 2) && shares.some((n) => n * 255 >= 2);
  return shares.map((share) => (isBytes ? Math.round(share * 255) : rounded(share)));
}

/** A CSS colour as an object like `old`. Undefined if it has no components, as `currentcolor` has none. */
export function colorObject(old: JsonObject, css: string): JsonObject | undefined {
  const color = parseColor(css);
  if (!color) return undefined;
  const object = { ...old };
  const letters = ['rgb', 'hsl'].find((keys) => (keys[0] as string) in old);
  const listKey = ['components', 'channels'].find((key) => key in old);
  if (letters) {
    const keys = [...letters];
    const values = componentsOf(
      css,
      letters === 'rgb' ? 'srgb' : 'hsl',
      keys.map((key) => old[key] ?? 0),
    );
    for (const [i, key] of keys.entries()) object[key] = values?.[i];
  } else if (listKey) {
    object[listKey] = componentsOf(css, String(old.colorSpace).toLowerCase(), old[listKey]);
    if (!object[listKey]) return undefined;
  }
  if (typeof old.hex === 'string') {
    const hex = formatColor({ ...color, alpha: 1 }, 'hex');
    object.hex = /[A-F]/.test(old.hex) ? hex.toUpperCase() : hex;
  }
  const alphaKey = ['alpha', 'a'].find((key) => key in old);
  const alpha = rounded(color.alpha ?? 1);
  if (alphaKey || alpha < 1) object[alphaKey ?? (letters ? 'a' : 'alpha')] = alpha;
  return object;
}
