import { type TransitionItem, toCss } from '../composite.js';
import { isObject, type Json } from '../json.js';
import { kebabCase, propertyName } from '../names.js';
import { parseQuantity } from '../quantity.js';
import { aliasOf } from '../references.js';
import { splitTopLevel } from '../syntax.js';
import { type Conversion, type Evaluated, Fields, notA, writtenForm } from './conversion.js';
import { checked, interpolate, plainText } from './text.js';

export const EASING = /^(?:linear|ease(?:-in)?(?:-out)?|step-(?:start|end)|(?:cubic-bezier|steps|linear)\(.*\))$/s;

export function convertEasing(value: Json, conversion: Conversion): Evaluated {
  const fault = notA(
    'an easing curve',
    value,
    'Write [x1, y1, x2, y2] with both x from 0 to 1, or a CSS easing such as "ease-out".',
  );
  const inner =
    typeof value === 'string'
      ? /^(?:cubic-bezier\(|\[)?([^()[\]]*,[^()[\]]*)[)\]]?$/.exec(value.trim())?.[1]
      : undefined;
  const points = inner === undefined ? value : splitTopLevel(inner, ',');
  if (typeof points === 'string') {
    const { css, resolved } = interpolate(/^\w+$/.test(points) ? kebabCase(points) : points, conversion);
    if (!EASING.test(resolved)) throw fault;
    return { css };
  }
  if (!Array.isArray(points) || points.length !== 4) throw fault;
  const numbers = points.map((point) => parseQuantity(writtenForm(conversion.resolve(point, 'number'))));
  if (!numbers.every((n, i) => n?.unit === '' && (i % 2 === 1 || (n.value >= 0 && n.value <= 1)))) throw fault;
  return { css: `cubic-bezier(${points.map((point) => toCss(conversion.convert(point, 'number').css)).join(', ')})` };
}

function transitionItem(value: Json, conversion: Conversion): TransitionItem | string {
  const fault = notA(
    'a transition',
    value,
    'Write an object with duration, timingFunction and delay, or CSS such as "color 150ms ease".',
  );
  if (aliasOf(value) !== undefined) return toCss(conversion.convert(value, 'transition').css);
  if (typeof value === 'string') {
    const { css, resolved } = interpolate(value, conversion);
    if (!/\dm?s\b|^none$|var\(/.test(resolved)) throw fault;
    return css;
  }
  if (!isObject(value)) throw fault;
  const fields = new Fields(value, conversion);
  const listed = [fields.take('property', 'properties', 'transitionProperty') ?? []].flat();
  const properties = listed
    .flatMap((each) => splitTopLevel(plainText(String(each), conversion), ','))
    .map(propertyName);
  const duration = fields.css('duration', 'duration');
  if (duration === undefined || !properties.every((property) => /^[\w-]+$/.test(property))) throw fault;
  const timingFunction = fields.css('cubicBezier', 'timingFunction', 'easing', 'timing-function') ?? 'ease';
  const delay = fields.css('duration', 'delay');
  fields.done('a transition', 'property, duration, timingFunction and delay');
  return { properties, duration, timingFunction, delay };
}

export function convertTransition(value: Json, conversion: Conversion): Evaluated {
  return { css: { kind: 'transition', items: [value].flat().map((item) => transitionItem(item, conversion)) } };
}

export function convertAnimation(value: Json, conversion: Conversion): Evaluated {
  if (typeof value === 'string' && value.trim() !== '') return { css: interpolate(value, conversion).css };
  const fault = notA(
    'an animation',
    value,
    'Write CSS such as "fade-in 200ms ease-out", or an object with name and duration.',
  );
  if (!isObject(value)) throw fault;
  const fields = new Fields(value, conversion);
  const name = fields.take('name', 'keyframes', 'animationName');
  if (typeof name !== 'string') throw fault;
  const parts = [
    interpolate(name, conversion).css,
    fields.css('duration', 'duration') ?? '0s',
    fields.css('cubicBezier', 'timingFunction', 'easing'),
    fields.css('duration', 'delay'),
    fields.css('string', 'iterationCount', 'iterations'),
    fields.css('string', 'direction'),
    fields.css('string', 'fillMode'),
  ];
  fields.done('an animation', 'name, duration, timingFunction, delay, iterationCount, direction and fillMode');
  return { css: checked(parts.filter(Boolean).join(' ')) };
}
