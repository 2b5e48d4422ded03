import { isColor } from '../color.js';
import { toCss } from '../composite.js';
import { isObject, type Json, type JsonObject } from '../json.js';
import { aliasOf } from '../references.js';
import { functionName, splitTopLevel } from '../syntax.js';
import { COLOR_SPACES, colorInSpace } from './color-components.js';
import { withAlpha } from './color-modifier.js';
import { type Conversion, type Evaluated, notA, ValueFault } from './conversion.js';
import { interpolate, plainText } from './text.js';

const HINT = 'Write a CSS colour such as "#0066cc", "rgb(0 102 204)" or "oklch(0.5 0.17 255)".';

function spaceAndComponents(value: JsonObject, conversion: Conversion): [string, Json | undefined] {
  if ('r' in value) return ['srgb', [value.r ?? null, value.g ?? null, value.b ?? null]];
  if ('h' in value) return ['hsl', [value.h ?? null, value.s ?? null, value.l ?? null]];
  const space = typeof value.colorSpace === 'string' ? plainText(value.colorSpace, conversion).toLowerCase() : '';
  return [space === 'xyz' ? 'xyz-d65' : space, value.components ?? value.channels];
}

function fromObject(value: JsonObject, conversion: Conversion): Evaluated {
  const [space, components] = spaceAndComponents(value, conversion);
  const alpha = value.alpha ?? value.a ?? 1;
  const isKnown = COLOR_SPACES.has(space);
  if ((!isKnown || components === undefined) && typeof value.hex === 'string') {
    return alpha === 1 ? conversion.convert(value.hex, 'color') : withAlpha(value.hex, alpha, conversion);
  }
  if (space === '') throw notA('a colour', value, 'Give it a "colorSpace" and "components", or write a CSS colour.');
  if (!isKnown) throw notA('a colour space', value.colorSpace, `Use one of ${[...COLOR_SPACES.keys()].join(', ')}.`);
  if (!Array.isArray(components) || components.length !== 3) {
    throw new ValueFault('a colour needs three components', 'Write "components" as a list of three numbers.');
  }
  return { css: colorInSpace(space, components, alpha, conversion) };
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
