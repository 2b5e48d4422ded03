import { isColor, isGradient, looksLikeColor } from '../color.js';
import { type GradientStop, toCss } from '../composite.js';
import { isObject, type Json } from '../json.js';
import { parseQuantity } from '../quantity.js';
import { aliasOf } from '../references.js';
import { functionName, splitTopLevel } from '../syntax.js';
import { type Conversion, type Evaluated, Fields, notA, referent, writtenForm } from './conversion.js';
import { interpolate } from './text.js';

export const LINE_STYLE = /^(?:none|hidden|solid|dashed|dotted|double|groove|ridge|inset|outset)$/i;

export function convertStrokeStyle(value: Json, conversion: Conversion): Evaluated {
  // CSS borders have no dash pattern. The DTCG format names `dashed` as the nearest thing.
  if (isObject(value) && Array.isArray(value.dashArray)) {
    for (const dash of value.dashArray) conversion.resolve(dash, 'dimension');
    return { css: 'dashed' };
  }
  if (typeof value === 'string' && LINE_STYLE.test(value.trim())) return { css: value.trim().toLowerCase() };
  throw notA('a stroke style', value, 'Write solid, dashed, dotted, double, groove, ridge, inset or outset.');
}

export function convertBorder(value: Json, conversion: Conversion): Evaluated {
  const fault = notA(
    'a border',
    value,
    'Write an object with width, style and color, or CSS such as "1px solid #ccc".',
  );
  if (typeof value === 'string') {
    const { css, resolved } = interpolate(value, conversion);
    const words = splitTopLevel(resolved, ' ');
    const isPart = (word: string): boolean =>
      LINE_STYLE.test(word) ||
      /^(?:thin|medium|thick|0)$/.test(word) ||
      Boolean(parseQuantity(word)?.unit || functionName(word)) ||
      isColor(word);
    if (words.length === 0 || words.length > 3 || !words.every(isPart)) throw fault;
    return { css };
  }
  if (!isObject(value)) throw fault;
  const fields = new Fields(value, conversion);
  const width = fields.css('borderWidth', 'width', 'borderWidth');
  const style = fields.css('strokeStyle', 'style', 'borderStyle');
  const color = fields.css('color', 'color', 'borderColor');
  if (!width && !style && !color) throw fault;
  fields.done('a border', 'width, style and color');
  return { css: { kind: 'border', width: width ?? '1px', style: style ?? 'solid', color: color ?? 'currentcolor' } };
}

function stopsOf(item: Json, conversion: Conversion): GradientStop[] {
  const path = aliasOf(item);
  const other = path === undefined ? undefined : referent(path, conversion).own();
  if (typeof other === 'object' && other.kind === 'gradient') return other.stops;
  if (!isObject(item) || !('color' in item)) return [{ color: toCss(conversion.convert(item, 'color').css) }];
  const fields = new Fields(item, conversion);
  const color = toCss(conversion.convert(fields.take('color') ?? null, 'color').css);
  const written = fields.take('position', 'stop', 'offset');
  fields.done('a gradient stop', 'color and position');
  if (written === undefined) return [{ color }];
  const quantity = parseQuantity(writtenForm(conversion.resolve(written, 'number')));
  if (quantity?.unit !== '') return [{ color, position: toCss(conversion.convert(written, 'dimension').css) }];
  const clamped = Math.min(1, Math.max(0, quantity.value));
  return [
    { color, position: toCss(conversion.convert(clamped === quantity.value ? written : clamped, 'opacity').css) },
  ];
}

/** Whether each stop of a CSS gradient has only colours and positions. Its first argument may be a direction instead. */
function hasValidStops(gradient: string): boolean {
  if (functionName(gradient) === undefined || splitTopLevel(gradient, ',').length > 1) return true;
  const isStopPart = (word: string): boolean =>
    isColor(word) || (!looksLikeColor(word) && Boolean(parseQuantity(word) || functionName(word)));
  const args = splitTopLevel(gradient.slice(gradient.indexOf('(') + 1, -1), ',');
  const stops = args.length > 1 && !args[0]?.includes('#') ? args.slice(1) : args;
  return stops.every((stop) => splitTopLevel(stop, ' ').every(isStopPart));
}

export function convertGradient(value: Json, conversion: Conversion): Evaluated {
  const fault = notA('a gradient', value, 'Write a list of stops, each with color and position, or a CSS gradient.');
  if (typeof value === 'string') {
    // Tokens Studio writes `rgba({color}, 0.5)` inside gradients too.
    const text = value.replace(/rgba?\(\s*(?:\{[^{}]+\}|#\w+)\s*,[^,()]+\)/g, (color) =>
      toCss(conversion.convert(color, 'color').css),
    );
    const { css, resolved } = interpolate(text, conversion);
    if (isGradient(resolved) ? !hasValidStops(resolved) : !/^(?:none$|url\(|image-set\()/.test(resolved)) throw fault;
    return { css };
  }
  const fields = new Fields(isObject(value) ? value : { stops: value }, conversion);
  const items = fields.take('stops', 'colorStops', 'colors');
  const shape =
    /radial|conic/i.exec(String(fields.take('type', 'kind', 'gradientType')))?.[0].toLowerCase() ?? 'linear';
  const turn = fields.css('string', 'angle', 'direction', 'rotation');
  if (!Array.isArray(items) || items.length === 0) throw fault;
  fields.done('a gradient', 'type, angle and stops');
  const angle = turn !== undefined && parseQuantity(turn)?.unit === '' ? `${turn}deg` : turn;
  const isAngle = angle !== undefined && parseQuantity(angle) !== undefined;
  const direction = isAngle && shape !== 'linear' ? (shape === 'conic' ? `from ${angle}` : undefined) : angle;
  return { css: { kind: 'gradient', shape, direction, stops: items.flatMap((item) => stopsOf(item, conversion)) } };
}
