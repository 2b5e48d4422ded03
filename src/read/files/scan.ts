import { LIMITS } from '../../limits.js';
import { type Fault, tooDeep, tooManyValues } from './syntax.js';

export interface Scan {
  keys: number;
  values: number;
  fault?: Fault;
}

const code = (char: string): number => char.charCodeAt(0);
const [QUOTE, APOSTROPHE, BACKSLASH, SLASH, COLON, COMMA] = [...`"'\\/:,`].map(code);
const [BRACE, BRACKET, BRACE_END, BRACKET_END] = [...'{[}]'].map(code);
const LINE_END = /[\n\r]|$/g;

function stringEnd(text: string, start: number): number {
  const quote = text[start] as string;
  for (let end = text.indexOf(quote, start + 1); end >= 0; end = text.indexOf(quote, end + 1)) {
    let before = end - 1;
    while (text.charCodeAt(before) === BACKSLASH) before--;
    if ((end - before) % 2 === 1) return end;
  }
  return text.length;
}

function commentEnd(text: string, start: number): number {
  if (text[start + 1] === '/') {
    LINE_END.lastIndex = start;
    return LINE_END.exec(text)?.index ?? text.length;
  }
  if (text[start + 1] !== '*') return start;
  const end = text.indexOf('*/', start + 2);
  return end < 0 ? text.length : end + 1;
}

/** Measures JSON, JSONC or JSON5 without building anything, so that no parser meets text that is past the limits. */
export function scan(text: string): Scan {
  let [depth, keys, values] = [0, 0, 0];
  for (let i = 0; i < text.length; i++) {
    const char = text.charCodeAt(i);
    if (char <= 32) continue;
    if (char === QUOTE || char === APOSTROPHE) i = stringEnd(text, i);
    else if (char === COLON) keys++;
    else if (char === SLASH) i = commentEnd(text, i);
    else if (char === BRACE_END || char === BRACKET_END) depth = Math.max(0, depth - 1);
    else if (char === COMMA || char === BRACE || char === BRACKET) {
      if (char !== COMMA && ++depth > LIMITS.nesting) return { keys, values, fault: tooDeep(i) };
      if (++values > LIMITS.valuesPerFile) return { keys, values, fault: tooManyValues(LIMITS.valuesPerFile, i) };
    }
  }
  return { keys, values };
}

/** Where the object or array that opens at `start` closes, in text that is known to be valid. */
export function closerOf(text: string, start: number): number {
  for (let i = start, depth = 0; i < text.length; i++) {
    const char = text.charCodeAt(i);
    if (char === QUOTE) i = stringEnd(text, i);
    else if (char === SLASH) i = commentEnd(text, i);
    else if (char === BRACE || char === BRACKET) depth++;
    else if ((char === BRACE_END || char === BRACKET_END) && --depth === 0) return i;
  }
  return text.length;
}
