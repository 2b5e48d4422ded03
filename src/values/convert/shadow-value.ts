import { isColor, looksLikeColor } from '../color.js';
import { type ShadowLayer, toCss } from '../composite.js';
import { isObject, type Json, type JsonObject } from '../json.js';
import { aliasOf } from '../references.js';
import { fitsAnyType, splitTopLevel } from '../syntax.js';
import { withAlpha } from './color-modifier.js';
import { type Conversion, type Evaluated, Fields, notA, referent, type ValueFault, writtenForm } from './conversion.js';
import { interpolate } from './text.js';

function fault(value: Json): ValueFault {
  return notA(
    'a shadow',
    value,
    'Write an object with color, offsetX, offsetY, blur and spread, or CSS such as "0 1px 2px #0003".',
  );
}

function fromObject(value: JsonObject, conversion: Conversion): ShadowLayer {
  const fields = new Fields(value, conversion);
  const length = (...names: string[]): string => fields.css('dimension', ...names) ?? '0px';
  const word = (name: string): string => writtenForm(conversion.resolve(fields.take(name) ?? false, 'string'));
  const [color = 'currentcolor', alpha] = [fields.take('color'), fields.take('alpha', 'opacity')];
  const offset = fields.take('offset');
  const offsets = isObject(offset) ? new Fields(offset, conversion) : undefined;
  const layer = {
    inset: [word('inset'), word('type')].some((each) => /^(?:true|inset|inner_?shadow)$/i.test(each)),
    offsetX: offsets?.css('dimension', 'x') ?? length('offsetX', 'x', 'offset-x'),
    offsetY: offsets?.css('dimension', 'y') ?? length('offsetY', 'y', 'offset-y'),
    blur: length('blur', 'radius', 'blurRadius'),
    spread: length('spread', 'spreadRadius'),
    color: toCss((alpha === undefined ? conversion.convert(color, 'color') : withAlpha(color, alpha, conversion)).css),
  };
  if (fields.rest().length === Object.keys(value).length) throw fault(value);
  if (/^normal$/i.test(String(value.blendMode))) fields.take('blendMode');
  fields.done('a shadow', 'color, offsetX, offsetY, blur, spread and inset');
  return layer;
}

function fromText(text: string, conversion: Conversion): ShadowLayer | string {
  if (aliasOf(text) !== undefined) return toCss(conversion.convert(text, 'shadow').css);
  const isColorWord = (word: string): boolean => {
    const path = aliasOf(word);
    return path === undefined ? looksLikeColor(word) || isColor(word) : referent(path, conversion).type === 'color';
  };
  const words = splitTopLevel(text, ' ').filter((word) => word !== 'inset');
  // Only the browser knows what these stand for.
  if (words.some(fitsAnyType)) return interpolate(text, conversion).css;
  const [colors, lengths] = [words.filter(isColorWord), words.filter((word) => !isColorWord(word))];
  const geometry =
    lengths.length > 0 ? splitTopLevel(toCss(conversion.convert(lengths.join(' '), 'dimension').css), ' ') : [];
  const [offsetX, offsetY, blur = '0px', spread = '0px'] = geometry;
  if (lengths.length === 1 && aliasOf(lengths[0]) !== undefined) return interpolate(text, conversion).css;
  if (offsetX === undefined || offsetY === undefined || geometry.length > 4 || colors.length > 1) throw fault(text);
  const color = toCss(conversion.convert(colors[0] ?? 'currentcolor', 'color').css);
  return { inset: /(?:^|\s)inset(?:\s|$)/.test(text), offsetX, offsetY, blur, spread, color };
}

export function convertShadow(value: Json, conversion: Conversion): Evaluated {
  const items = (Array.isArray(value) ? value : [value]).flatMap((item): Json[] =>
    typeof item === 'string' ? splitTopLevel(item, ',') : [item],
  );
  if (items.length === 0 && !Array.isArray(value)) throw fault(value);
  const isNone = (item: Json): boolean =>
    typeof item === 'string' &&
    (item === 'none' || (aliasOf(item) !== undefined && toCss(conversion.resolve(item, 'shadow').css) === 'none'));
  const layers = items
    // `none` is not allowed in a list of shadows.
    .filter((item) => !isNone(item))
    .map((item) => {
      if (isObject(item)) return fromObject(item, conversion);
      if (typeof item !== 'string') throw fault(item);
      return fromText(item, conversion);
    });
  return { css: { kind: 'shadow', layers } };
}
