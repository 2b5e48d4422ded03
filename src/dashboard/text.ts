import stringWidth from 'string-width';
import { printable } from '../diagnostics/format.js';

export interface Style {
  color?: string;
  bold?: boolean;
  dim?: boolean;
  inverse?: boolean;
}

export interface Span extends Style {
  text: string;
}

export type Line = Span[];

export const ACCENT: Style = { color: 'cyan' };
export const CHOSEN: Style = { color: 'cyan', bold: true };
export const BOLD: Style = { bold: true };
export const DIM: Style = { dim: true };
export const GOOD: Style = { color: 'green' };
export const WARN: Style = { color: 'yellow' };
export const BAD: Style = { color: 'red' };

const graphemes = new Intl.Segmenter();

/** Besides control codes, the marks that reverse the direction of text would scramble a row. */
export function clean(text: string): string {
  return printable(text).replace(/[\p{Bidi_Control}\p{Zl}\p{Zp}]/gu, ' ');
}

export function span(text: string, style: Style = {}): Span {
  return { text, ...style };
}

export function widthOf(text: string): number {
  return stringWidth(clean(text));
}

function head(text: string, width: number): string {
  let used = 0;
  for (const { segment, index } of graphemes.segment(text)) {
    used += widthOf(segment);
    if (used > width) return text.slice(0, index);
  }
  return text;
}

export function clip(text: string, width: number): string {
  if (width <= 0) return '';
  return widthOf(text) <= width ? text : `${head(text, width - 1)}…`;
}

/** Drops the middle, because long names tend to differ at their ends. */
export function shorten(text: string, width: number): string {
  if (widthOf(text) <= width) return text;
  const reverse = (each: string): string =>
    Array.from(graphemes.segment(each), ({ segment }) => segment)
      .reverse()
      .join('');
  const start = head(text, Math.floor((width - 1) / 2));
  return `${start}…${reverse(head(reverse(text), width - 1 - widthOf(start)))}`;
}

export function pad(text: string, width: number): string {
  const shown = clip(text, width);
  return shown + ' '.repeat(Math.max(0, width - widthOf(shown)));
}

export function lineWidth(line: Line): number {
  return line.reduce((sum, { text }) => sum + widthOf(text), 0);
}

export function clipLine(line: Line, width: number): Line {
  let left = width;
  return line.map((each) => {
    const text = clip(each.text, left);
    left = text === each.text ? left - widthOf(text) : 0;
    return { ...each, text };
  });
}

/** One part at each edge. The left gives way. */
export function spread(left: Line, right: Line, width: number): Line {
  const room = width - lineWidth(right);
  const shown = clipLine(left, room - 1);
  return [...shown, span(' '.repeat(Math.max(0, room - lineWidth(shown)))), ...right];
}

/** Breaks at spaces where it can, and keeps the first line's indentation. */
export function wrap(text: string, width: number, style: Style = {}): Line[] {
  const indent = (/^ */.exec(text)?.[0] ?? '').slice(0, Math.floor(width / 2));
  const lines: Line[] = [];
  let rest = clean(text).slice(indent.length);
  do {
    const fits = head(rest, Math.max(2, width - indent.length));
    const space = fits === rest ? -1 : rest.lastIndexOf(' ', fits.length);
    const end = space > 0 ? space : Math.max(1, fits.length);
    lines.push([span(indent + rest.slice(0, end), style)]);
    rest = rest.slice(end).trimStart();
  } while (rest);
  return lines;
}

/** Exactly so many lines. */
export function fill(lines: Line[], height: number): Line[] {
  return Array.from({ length: Math.max(0, height) }, (_, i) => lines[i] ?? []);
}

export function pointer(isOn: boolean): Span {
  return span(isOn ? '› ' : '  ', CHOSEN);
}

export function figure(amount: number): string {
  return amount.toLocaleString('en-US');
}
