import { isDeepStrictEqual } from 'node:util';
import { isYaml, type TokenDocument } from '../read/files/document.js';
import type { Span } from '../read/files/syntax.js';
import { childOf, entriesOf, isObject, type Json, type JsonObject, type Pointer, valueAt } from '../values/json.js';
import { type Style, spell, spellMember } from './spell.js';

/** New text for a stretch of a file. */
export interface Splice extends Span {
  text: string;
}

/** A YAML block runs on to the next line, and the line end is not the value's. */
export function spanAt(document: TokenDocument, pointer: Pointer): Span | undefined {
  const span = document.rangeOf(pointer);
  return span && { start: span.start, end: span.start + document.text.slice(span.start, span.end).trimEnd().length };
}

function lineStart(text: string, offset: number): number {
  return Math.max(text.lastIndexOf('\n', offset - 1), text.lastIndexOf('\r', offset - 1)) + 1;
}

function lineEnd(text: string, offset: number): number {
  const pattern = /[\r\n]|$/g;
  pattern.lastIndex = offset;
  return pattern.exec(text)?.index ?? text.length;
}

function styleAt({ file, text, encoding }: TokenDocument, { start }: Span): Style {
  const yaml = isYaml(file.path);
  const first = text[start];
  const line = text.slice(Math.max(lineStart(text, start), start - 200), start + 200);
  const nearby = /[:[]\s*(["'])/.exec(line)?.[1] === "'" ? "'" : '"';
  const quote = first === '"' || first === "'" ? first : yaml ? '' : nearby;
  const isJson5 = /\.json5$/i.test(file.path);
  return {
    isYaml: yaml,
    encoding,
    quote: yaml || isJson5 || first === "'" ? quote : '"',
    bareKeys: isJson5 && /(?:^|[{,])\s*[\w$]+\s*:/.test(line),
  };
}

function isBlock({ file, text }: TokenDocument, { start }: Span): boolean {
  return isYaml(file.path) && !'[{'.includes(text[start] as string);
}

function replaced(document: TokenDocument, span: Span, old: Json | undefined, value: Json): Splice {
  const text = spell(value, styleAt(document, span));
  // What takes the place of a block goes on its key's line.
  const gap =
    typeof old === 'object' &&
    isBlock(document, span) &&
    /:(\s+)$/.exec(document.text.slice(Math.max(0, span.start - 200), span.start));
  return gap ? { start: span.start - (gap[1] as string).length, end: span.end, text: ` ${text}` } : { ...span, text };
}

/** Adds members or items after the last, laid out as that one is. */
function appended(document: TokenDocument, whole: Span, last: Span, spellAll: (style: Style) => string[]): Splice {
  const { text } = document;
  const items = spellAll(styleAt(document, last));
  const newline = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  if (isBlock(document, whole)) {
    const indent = ' '.repeat(whole.start - lineStart(text, whole.start));
    const lead = newline + indent + (text[whole.start] === '-' ? '- ' : '');
    const end = lineEnd(text, last.end);
    return { start: end, end, text: items.map((item) => lead + item).join('') };
  }
  const start = lineStart(text, last.start);
  const gap = start > whole.start ? newline + /^[ \t]*/.exec(text.slice(start, last.start))?.[0] : ' ';
  return { start: last.end, end: last.end, text: items.map((item) => `,${gap}${item}`).join('') };
}

function inList(
  document: TokenDocument,
  pointer: Pointer,
  whole: Span,
  old: Json[],
  list: Json[],
): Splice[] | undefined {
  const kept = Math.min(old.length, list.length);
  const [lastKept, last] = [spanAt(document, [...pointer, kept - 1]), spanAt(document, [...pointer, old.length - 1])];
  if (!lastKept || !last) return undefined;
  const splices = list.slice(0, kept).flatMap((item, i) => splicesFor(document, [...pointer, i], item) ?? []);
  if (old.length > kept) splices.push({ start: lastKept.end, end: last.end, text: '' });
  if (list.length > kept)
    splices.push(appended(document, whole, last, (style) => list.slice(kept).map((item) => spell(item, style))));
  return splices;
}

function inObject(
  document: TokenDocument,
  pointer: Pointer,
  whole: Span,
  old: JsonObject,
  object: JsonObject,
): Splice[] | undefined {
  const spans = Object.keys(old).map(
    (key) => childOf(object, key) !== undefined && spanAt(document, [...pointer, key]),
  );
  if (spans.length === 0 || !spans.every(Boolean)) return undefined;
  const last = (spans as Span[]).reduce((a, b) => (b.end > a.end ? b : a));
  const splices = entriesOf(object).flatMap(([key, item]) => splicesFor(document, [...pointer, key], item) ?? []);
  const added = entriesOf(object).filter(([key]) => childOf(old, key) === undefined);
  if (added.length > 0)
    splices.push(appended(document, whole, last, (style) => added.map(([key, item]) => spellMember(key, item, style))));
  return splices;
}

/** The smallest changes that put a value at a pointer. Undefined if nothing is written there. */
export function splicesFor(document: TokenDocument, pointer: Pointer, value: Json): Splice[] | undefined {
  const span = spanAt(document, pointer);
  if (!span) return undefined;
  const old = valueAt(document.data, pointer);
  if (isDeepStrictEqual(old, value)) return [];
  if (Array.isArray(old) && Array.isArray(value))
    return inList(document, pointer, span, old, value) ?? [replaced(document, span, old, value)];
  const within = isObject(old) && isObject(value) ? inObject(document, pointer, span, old, value) : undefined;
  return within ?? [replaced(document, span, old, value)];
}

/** A stretch of text with the splices made that lie in it. They must not overlap. */
export function spliced(
  text: string,
  splices: readonly Splice[],
  within: Span = { start: 0, end: text.length },
): string {
  let [result, offset] = ['', within.start];
  for (const { start, end, text: inserted } of splices.toSorted((a, b) => a.start - b.start)) {
    result += text.slice(offset, start) + inserted;
    offset = end;
  }
  return result + text.slice(offset, within.end);
}
