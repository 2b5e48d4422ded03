import { isColor } from '../color.js';
import { toCss } from '../composite.js';
import { isObject, type Json, type JsonObject } from '../json.js';
import { formatNumber, parseQuantity } from '../quantity.js';
import { aliasOf } from '../references.js';
import { functionName, splitTopLevel } from '../syntax.js';
import { withAlpha } from './color-modifier.js';
import { type Conversion, type Evaluated, notA, ValueFault, writtenForm } from './conversion.js';
import { interpolate, plainText } from './text.js';

const HINT = 'Write a CSS colour such as "#0066cc", "rgb(0 102 204)" or "oklch(0.5 0.17 255)".';
const PREDEFINED = ['srgb', 'srgb-linear', 'display-p3', 'a98-rgb', 'prophoto-rgb', 'rec2020', 'xyz-d65', 'xyz-d50'];
const OWN_FUNCTION = ['hsl', 'hwb', 'lab', 'lch', 'oklab', 'oklch'];

function component(value: Json | undefined, conversion: Conversion): number | 'none' {
  const text =
    typeof value === 'string' && value.includes('{') ? writtenForm(conversion.resolve(value, 'number')) : value;
  if (text === 'none') return text;
  const number = typeof text === 'string' ? parseQuantity(text)?.value : text;
  if (typeof number === 'number' && Number.isFinite(number)) return number;
  throw notA('a colour component', value ?? null, 'Each component is a number or "none".');
}

function inSpace(space: string, components: (number | 'none')[], alpha: number | 'none'): string {
  const slash = alpha === 1 ? '' : ` / ${alpha === 'none' ? alpha : formatNumber(alpha)}`;
  const isPercent = space === 'hsl' || space === 'hwb';
  const parts = components.map((n, i) => (n === 'none' ? n : formatNumber(n) + (isPercent && i > 0 ? '%' : '')));
  return OWN_FUNCTION.includes(space)
    ? `${space}(${parts.join(' ')}${slash})`
    : `color(${space} ${parts.join(' ')}${slash})`;
}

function spaceAndComponents(value: JsonObject, conversion: Conversion): [string, Json | undefined] {
  if ('r' in value) return ['srgb', [value.r ?? null, value.g ?? null, value.b ?? null]];
  if ('h' in value) return ['hsl', [value.h ?? null, value.s ?? null, value.l ?? null]];
  const space = typeof value.colorSpace === 'string' ? plainText(value.colorSpace, conversion).toLowerCase() : '';
  return [space === 'xyz' ? 'xyz-d65' : space, value.components ?? value.channels];
}

function fromObject(value: JsonObject, conversion: Conversion): Evaluated {
  const [space, components] = spaceAndComponents(value, conversion);
  const alpha = value.alpha ?? value.a ?? 1;
  const isKnown = PREDEFINED.includes(space) || OWN_FUNCTION.includes(space);
  if ((!isKnown || components === undefined) && typeof value.hex === 'string') {
    return alpha === 1 ? conversion.convert(value.hex, 'color') : withAlpha(value.hex, alpha, conversion);
  }
  if (!isKnown)
    throw notA(
      'a colour space',
      value.colorSpace ?? value,
      `Use one of ${[...PREDEFINED, ...OWN_FUNCTION].join(', ')}.`,
    );
  if (!Array.isArray(components) || components.length !== 3) {
    throw new ValueFault('a colour needs three components', 'Write "components" as a list of three numbers.');
  }
  let numbers = components.map((each) => component(each, conversion));
  // Some tools write sRGB channels from 0 to 255.
  if (space === 'srgb' && numbers.some((n) => n !== 'none' && n >= 2))
    numbers = numbers.map((n) => (n === 'none' ? n : n / 255));
  const opacity = component(alpha, conversion);
  if (opacity !== 'none' && (opacity < 0 || opacity > 1)) throw notA('an alpha', alpha, 'Write a number from 0 to 1.');
  return { css: inSpace(space, numbers, opacity) };
}

/** The two arguments of `rgba({color.ink}, 0.4)`, which is not CSS but is what design tools write. */
function colorAndAlpha(text: string): [string, string] | undefined {
  if (!/^(?:rgb|hsl)a?$/.test(functionName(text) ?? '')) return undefined;
  const inner = text.slice(text.indexOf('(') + 1, -1);
  const args = splitTopLevel(inner.replace(/^(\s*\{[^{}]*\})\s*\//, '$1,'), ',');
  return args.length === 2 ? (args as [string, string]) : undefined;
}

export function convertColor(value: Json, conversion: Conversion): Evaluated {
  if (isObject(value)) return fromObject(value, conversion);
  if (typeof value !== 'string') throw notA('a colour', value, HINT);
  const text = value.trim();
  const pair = text.endsWith(')') ? colorAndAlpha(text) : undefined;
  if (pair) {
    const path = aliasOf(pair[0]);
    const isBase = path === undefined ? isColor(pair[0]) : isColor(toCss(conversion.find(path)?.resolved().css ?? ''));
    if (isBase) return withAlpha(pair[0], pair[1], conversion);
  }
  const { css, resolved } = interpolate(text, conversion);
  if (!isColor(resolved)) throw notA('a colour', resolved, HINT);
  return { css };
}
