import { show } from '../diagnostics/wording.js';
import { isColor } from '../values/color.js';
import { EASING } from '../values/convert/motion-value.js';
import { isObject, type Json, type JsonObject } from '../values/json.js';
import { parseQuantity } from '../values/quantity.js';
import { aliasOf } from '../values/references.js';
import { fitsAnyType, splitTopLevel } from '../values/syntax.js';
import type { TokenType } from '../values/token-type.js';
import { Refusal } from './refusal.js';

/** Gives a field's new value in the form of its old one. */
type Part = (old: Json | undefined, css: string, type: TokenType) => Json;
type Former = (old: JsonObject, css: string, part: Part) => JsonObject | undefined;
/** A field's CSS, its type, what its absence means, and its names. */
type Field = [css: string | undefined, type: TokenType, absent: string, ...names: string[]];

function withFields(old: JsonObject, part: Part, fields: Field[]): JsonObject {
  const object = { ...old };
  for (const [given, type, absent, ...names] of fields) {
    const name = names.find((each) => Object.hasOwn(old, each));
    const css = given ?? absent;
    const isAbsent = css === absent || (parseQuantity(absent) && parseQuantity(css)?.value === 0);
    if (name || !isAbsent) object[name ?? (names[0] as string)] = part(name && old[name], css, type);
  }
  return object;
}

/** Takes the first word that fits out of a list. */
function take(words: string[], fits: (word: string) => boolean): string | undefined {
  const index = words.findIndex(fits);
  return index < 0 ? undefined : words.splice(index, 1)[0];
}

function takeColor(words: string[]): string | undefined {
  return take(words, isColor) ?? (words.length > 2 && aliasOf(words.at(-1)) !== undefined ? words.pop() : undefined);
}

const shadow: Former = (old, css, part) => {
  const words = splitTopLevel(css, ' ');
  const inset = take(words, (word) => word === 'inset') !== undefined;
  const color = takeColor(words);
  if (words.length < 2 || words.length > 4) return undefined;
  const offsets: Field[] = [
    [words[0], 'dimension', '0px', 'offsetX', 'x', 'offset-x'],
    [words[1], 'dimension', '0px', 'offsetY', 'y', 'offset-y'],
  ];
  const layer = withFields(old, part, [
    ...(isObject(old.offset) ? [] : offsets),
    [words[2], 'dimension', '0px', 'blur', 'radius', 'blurRadius'],
    [words[3], 'dimension', '0px', 'spread', 'spreadRadius'],
    [color, 'color', 'currentcolor', 'color'],
  ]);
  if (isObject(old.offset)) layer.offset = withFields(old.offset, part, offsets);
  if (old.type === 'dropShadow' || old.type === 'innerShadow') layer.type = inset ? 'innerShadow' : 'dropShadow';
  else if (old.type === 'DROP_SHADOW' || old.type === 'INNER_SHADOW')
    layer.type = inset ? 'INNER_SHADOW' : 'DROP_SHADOW';
  else if (inset || 'inset' in old) layer.inset = inset;
  return layer;
};

const border: Former = (old, css, part) => {
  const words = splitTopLevel(css, ' ');
  const color = takeColor(words);
  const style = take(words, (word) =>
    /^(?:none|hidden|dotted|dashed|solid|double|groove|ridge|inset|outset)$/.test(word),
  );
  if (words.length !== 1 || !style) return undefined;
  return withFields(old, part, [
    [words[0], 'borderWidth', '', 'width'],
    [style, 'strokeStyle', '', 'style'],
    [color, 'color', 'currentcolor', 'color'],
  ]);
};

const transition: Former = (old, css, part) => {
  const words = splitTopLevel(css, ' ');
  const isTime = (word: string): boolean =>
    /^m?s$/.test(parseQuantity(word)?.unit ?? '') || aliasOf(word) !== undefined;
  const duration = take(words, isTime);
  const easing = take(words, (word) => EASING.test(word)) ?? take(words, (word) => aliasOf(word) !== undefined);
  const delay = take(words, isTime);
  if (!duration || words.length > 1) return undefined;
  return withFields(old, part, [
    [words[0], 'string', 'all', 'property', 'properties', 'transitionProperty'],
    [duration, 'duration', '', 'duration'],
    [easing, 'cubicBezier', 'ease', 'timingFunction', 'easing', 'timing-function'],
    [delay, 'duration', '0s', 'delay'],
  ]);
};

const stop: Former = (old, css, part) => {
  const [color = '', position, ...rest] = splitTopLevel(css, ' ');
  const share = parseQuantity(position ?? '');
  if (rest.length > 0 || share?.unit !== '%' || !(isColor(color) || aliasOf(color))) return undefined;
  const at = typeof old.position === 'number' ? Number((share.value / 100).toFixed(6)) : position;
  return { ...old, color: part(old.color, color, 'color'), position: at };
};

function each(old: Json[], items: string[], former: Former, part: Part): Json[] | undefined {
  const formed = items.map((item, i) => {
    const like = [old[i], ...old].find(isObject);
    return like && aliasOf(item) === undefined ? former(like, item, part) : item;
  });
  return formed.includes(undefined) ? undefined : (formed as Json[]);
}

function layers(old: Json[] | JsonObject, css: string, former: Former, part: Part): Json | undefined {
  const formed = each([old].flat(), splitTopLevel(css, ','), former, part);
  return formed?.length === 1 && !Array.isArray(old) ? formed[0] : formed;
}

function gradient(old: Json[] | JsonObject, css: string, part: Part): Json | undefined {
  const items = splitTopLevel(/^\w+-gradient\((.*)\)$/s.exec(css)?.[1] ?? '', ',');
  const stops = Array.isArray(old) ? old : old.stops;
  // The direction is left as it is written. If another was asked for, the check of the result refuses the edit.
  if (/^(?:to |in |at |from |circle|ellipse|[-\d.])/.test(items[0] ?? '')) items.shift();
  const formed = Array.isArray(stops) && items.length > 0 ? each(stops, items, stop, part) : undefined;
  return Array.isArray(old) ? formed : formed && { ...old, stops: formed };
}

/** CSS as the fields of a composite like `old`. Undefined for a type that has none. */
export function compositeForm(old: Json[] | JsonObject, css: string, type: TokenType, part: Part): Json | undefined {
  const formers: Partial<Record<TokenType, () => Json | undefined>> = {
    shadow: () => layers(old, css, shadow, part),
    transition: () => layers(old, css, transition, part),
    border: () => (isObject(old) ? border(old, css, part) : undefined),
    gradient: () => gradient(old, css, part),
    typography: () => undefined,
    animation: () => undefined,
    keyframes: () => undefined,
  };
  const former = formers[type];
  if (!former) return undefined;
  const formed = css === 'none' || fitsAnyType(css) ? css : former();
  if (formed !== undefined) return formed;
  const advice = type === 'typography' ? 'Edit one part at a time, as in "--name--font-size"' : 'Edit it in its file';
  throw new Refusal(`${show(css)} does not fit the fields that the ${type} is written in. ${advice}.`);
}
