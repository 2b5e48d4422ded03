import { show } from '../../diagnostics/wording.js';
import { type StyleNode, toCss } from '../composite.js';
import { entriesOf, isObject, type Json } from '../json.js';
import { propertyName } from '../names.js';
import { parseQuantity } from '../quantity.js';
import { aliasOf, replaceReferences } from '../references.js';
import { isValidRule } from '../selector.js';
import { isKeyframeSelector, shapeType } from '../shape.js';
import { quote, splitTopLevel } from '../syntax.js';
import type { TokenType } from '../token-type.js';
import { type Conversion, type Evaluated, notA, referent, ValueFault } from './conversion.js';
import { isTextProperty } from './font-value.js';
import { interpolate } from './text.js';

const PROPERTY = /^(?:--[\w-]+|-?[a-z][a-z\d-]*)$/;
const STATE = /^(?:hover|active|focus(?:-visible|-within)?|disabled|checked|visited|invalid)$/;
const PSEUDO_ELEMENT = /^(?:before|after|placeholder|selection)$/;
/** What `content` takes as it is. Anything else is the text itself. */
const CONTENT =
  /^(?:none|normal|inherit|initial|unset|revert(?:-layer)?|(?:no-)?(?:open|close)-quote)\b|^["']|^[\w-]+\(|\{/;

/** The type by which a property reads a number, maths or a token of another type. */
const PROPERTY_TYPES: [RegExp, TokenType][] = [
  [/^--/, 'string'],
  [/color$|^(?:fill|stroke|background)$/, 'color'],
  [/^font-family$/, 'fontFamily'],
  [/^font-weight$/, 'fontWeight'],
  [/^font-size$/, 'fontSize'],
  [/^line-height$/, 'lineHeight'],
  [/^letter-spacing$/, 'letterSpacing'],
  [/radius$/, 'radius'],
  [/shadow$/, 'shadow'],
  [/(?:duration|delay)$/, 'duration'],
  [/timing-function$/, 'cubicBezier'],
  [
    /^(?:scroll-)?(?:margin|padding|inset)|(?:width|height|gap|offset|indent|spacing|thickness|basis|(?:inline|block)-size)$/,
    'dimension',
  ],
  [/^(?:top|right|bottom|left|perspective)$/, 'dimension'],
];

/** Like `&:hover`. A key without `&` that names a state is not meant as a descendant. */
function selectorOf(key: string, conversion: Conversion): string {
  const text = replaceReferences(key.trim(), (path) => toCss(referent(path, conversion).resolved().css));
  const word = propertyName(text);
  if (STATE.test(word)) return `&:${word}`;
  if (PSEUDO_ELEMENT.test(word)) return `&::${word}`;
  const parts = splitTopLevel(text, ',').map((part) =>
    part.includes('&') ? part : `&${part.startsWith(':') ? '' : ' '}${part}`,
  );
  const selector = text.startsWith('@') ? text : parts.join(', ');
  if (isValidRule(selector)) return selector;
  throw notA(
    'a selector or a condition',
    key,
    'Write a selector such as "&:hover", or an @media, @container, @supports or @starting-style rule.',
  );
}

function declared(property: string, value: Json, conversion: Conversion): string {
  const type = PROPERTY_TYPES.find(([pattern]) => pattern.test(property))?.[1];
  if (typeof value !== 'string') return toCss(conversion.convert(value, shapeType(value) ?? type ?? 'string').css);
  if (property === 'content' && !CONTENT.test(value.trim())) return quote(value);
  if (value.trim() === '') throw new ValueFault(`${property} has no value`, 'Give it one, or remove the property.');
  const mayNotBeCss =
    /\{|\(#/.test(value) ||
    type === 'fontWeight' ||
    type === 'fontFamily' ||
    splitTopLevel(value, ' ').some((word) => word !== '0' && parseQuantity(word)?.unit === '');
  try {
    if (type && type !== 'string' && mayNotBeCss) return toCss(conversion.convert(value, type).css);
  } catch (thrown) {
    // A property takes more than its usual type, as `background` takes a picture. A wrong alias is still wrong.
    const isWrongAlias = aliasOf(value) !== undefined && !/^(?:background|fill|stroke)$/.test(property);
    if (!(thrown instanceof ValueFault) || isWrongAlias) throw thrown;
  }
  return interpolate(value, conversion).css;
}

/** A text style is spread into its properties: the `font` shorthand would leave some out. */
function textStyle(value: Json, conversion: Conversion): StyleNode[] | undefined {
  const path = aliasOf(value);
  if (path === undefined ? !isObject(value) : referent(path, conversion).type !== 'typography') return undefined;
  const { css } = conversion.convert(value, 'typography');
  if (typeof css === 'string' || css.kind !== 'typography')
    return [{ kind: 'declaration', property: 'font', value: toCss(css) }];
  const parts = Object.entries(css.parts).filter(([property]) => isTextProperty(property));
  return parts.map(([property, part]) => ({ kind: 'declaration', property, value: part }));
}

function nodesOf(key: string, value: Json, conversion: Conversion): StyleNode[] {
  const property = propertyName(key.trim());
  const style = property === 'font' || property === 'typography' ? textStyle(value, conversion) : undefined;
  if (style) return style;
  const isProperty = PROPERTY.test(property) && !STATE.test(property) && !PSEUDO_ELEMENT.test(property);
  const shape = isProperty ? shapeType(value) : undefined;
  const isValue =
    shape !== undefined && shape !== 'typography' && (shape !== 'border' || /^(?:border|outline)/.test(property));
  if ((isObject(value) && !isValue) || (!isProperty && aliasOf(value) !== undefined)) {
    return [{ kind: 'rule', selector: selectorOf(key, conversion), nodes: bodyOf(value, conversion) }];
  }
  if (!isProperty)
    throw notA(
      'a CSS property',
      key,
      'Write a property such as "backgroundColor", or give the key an object of properties.',
    );
  const important = typeof value === 'string' && /!important\s*$/.test(value);
  const plain = important ? (value as string).replace(/!important\s*$/, '') : value;
  return [{ kind: 'declaration', property, value: declared(property, plain, conversion), important }];
}

function bodyOf(value: Json, conversion: Conversion): StyleNode[] {
  const path = aliasOf(value);
  const other = path === undefined ? undefined : referent(path, conversion).own();
  if (typeof other === 'object' && other.kind === 'block' && other.name === undefined) return other.nodes;
  if (!isObject(value)) throw notA('a set of CSS properties', value, 'Write an object such as { "display": "flex" }.');
  return entriesOf(value).flatMap(([key, item]) => (key.startsWith('$') ? [] : nodesOf(key, item, conversion)));
}

export function convertClass(value: Json, conversion: Conversion): Evaluated {
  // Tokens Studio once kept a composition as a list of properties.
  const isList = Array.isArray(value) && value.every((item) => isObject(item) && typeof item.property === 'string');
  const body = isList
    ? Object.fromEntries((value as { property: string; value: Json }[]).map((item) => [item.property, item.value]))
    : value;
  return { css: { kind: 'block', nodes: bodyOf(body, conversion) } };
}

export function convertKeyframes(value: Json, conversion: Conversion): Evaluated {
  const hint = 'Write an object such as { "from": { "opacity": 0 }, "to": { "opacity": 1 } }.';
  if (entriesOf(value).length === 0) throw notA('a set of keyframes', value, hint);
  const frames = entriesOf(value).map(([key, frame]): StyleNode => {
    const selector = /^[\d.]+$/.test(key) ? `${key}%` : key.trim();
    const inRange = selector.split(',').every((step) => /from|to/i.test(step) || Number(step.replace('%', '')) <= 100);
    if (!isKeyframeSelector(selector) || !inRange) throw notA('a step of an animation', key, hint);
    const nodes = bodyOf(frame, conversion);
    if (nodes.some(({ kind }) => kind === 'rule'))
      throw new ValueFault(`the step ${show(key)} holds a nested rule`, hint);
    return { kind: 'rule', selector, nodes };
  });
  return { css: { kind: 'block', nodes: frames } };
}
