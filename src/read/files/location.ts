import type { Location } from '../../diagnostics/diagnostic.js';
import { once, type Span } from './syntax.js';

const EXCERPT_WIDTH = 100;
const EXCERPT_LEAD = 40;

function excerptOf(text: string, line: Span, span: Span): Location['excerpt'] {
  const isLong = line.end - line.start > EXCERPT_WIDTH;
  const from = isLong ? Math.max(line.start, span.start - EXCERPT_LEAD) : line.start;
  const to = Math.min(line.end, from + EXCERPT_WIDTH);
  const lead = from > line.start ? '…' : '';
  return {
    text: (lead + text.slice(from, to) + (to < line.end ? '…' : '')).trimEnd().toWellFormed(),
    start: lead.length + span.start - from,
    length: Math.max(1, text.slice(span.start, Math.min(span.end, to)).trimEnd().length),
  };
}

/** Turns offsets in a text into lines and columns. The lines are only counted once one is asked for. */
export function locator(file: string, text: string): (span: Span) => Location {
  const lineStarts = once(() => {
    const starts = [0];
    for (let i = 0; i < text.length; i++)
      if (text[i] === '\n' || (text[i] === '\r' && text[i + 1] !== '\n')) starts.push(i + 1);
    return starts;
  });
  return (span) => {
    const starts = lineStarts();
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] as number) <= span.start) low = middle;
      else high = middle - 1;
    }
    const line = { start: starts[low] as number, end: starts[low + 1] ?? text.length };
    return { file, line: low + 1, column: span.start - line.start + 1, excerpt: excerptOf(text, line, span) };
  };
}

/** For a fault that is about a file as a whole. */
export function startOf(file: string): Location {
  return { file, line: 1, column: 1 };
}
