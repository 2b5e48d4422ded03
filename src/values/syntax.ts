import { LIMITS } from '../limits.js';

const SIMPLE = /^[\w #%.,+-]*$/;
const CLOSERS: Record<string, string> = { '(': ')', '[': ']' };

/** Where the string that opens at `start` ends, or -1. */
function stringEnd(text: string, start: number): number {
  for (let i = start + 1; i < text.length; i++) {
    if (text[i] === '\\') i++;
    else if (text[i] === text[start]) return i;
    else if (/[\n\r\f]/.test(text[i] as string)) return -1;
  }
  return -1;
}

const FIRST_ARGUMENT: Record<string, RegExp> = {
  var: /\s*--[^\s,()"']+\s*[,)]/y,
  env: /\s*[a-z-][\w-]*(?:\s+\d+)*\s*[,)]/iy,
  url: /\s*(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')\s*\)/y,
};

/** A call, opening at `at`, over which Tailwind or Lightning CSS would fail the app's whole build. */
function callFault(text: string, at: number): string | undefined {
  const name = /(?<![\w-])(?:var|env|url|theme|--(?:theme|alpha|spacing))$/i
    .exec(text.slice(Math.max(0, at - 10), at))?.[0]
    .toLowerCase();
  if (name === undefined) return undefined;
  const pattern = FIRST_ARGUMENT[name];
  if (!pattern) return `${name}() is Tailwind's, not CSS`;
  pattern.lastIndex = at + 1;
  return pattern.test(text) ? undefined : `its ${name}() is malformed`;
}

/**
 * Why a piece of text cannot stand inside one declaration or selector, if it cannot.
 * This is what keeps a token's value from ending its rule and styling the page.
 */
export function escapeRisk(text: string): string | undefined {
  if (SIMPLE.test(text)) return undefined;
  if (/[^\P{Cc}\t\n\r]/u.test(text)) return 'it holds a control character';
  const open: string[] = [];
  for (let i = 0; i < text.length; i++) {
    const char = text[i] as string;
    if (char === '\\') {
      if (!/[^\n\r]/.test(text[++i] ?? '')) return 'it holds a stray backslash';
    } else if (char === '"' || char === "'") {
      i = stringEnd(text, i);
      if (i < 0) return 'a quote is not closed';
    } else if (
      char === '(' &&
      /(?:^|[^\w-])url$/i.test(text.slice(Math.max(0, i - 4), i)) &&
      !/^\s*["']/.test(text.slice(i + 1, i + 40))
    ) {
      const end = text.indexOf(')', i);
      if (end < 0 || /["'({}\\[\]]|\/\*|\S\s+\S/.test(text.slice(i + 1, end))) return 'its url() needs quotes';
      i = end;
    } else if (char === '(' || char === '[') {
      const fault = char === '(' ? callFault(text, i) : undefined;
      if (fault) return fault;
      if (open.push(CLOSERS[char] as string) > LIMITS.nesting) return `its brackets nest deeper than ${LIMITS.nesting}`;
    } else if (char === ')' || char === ']') {
      if (open.pop() !== char) return `"${char}" closes nothing`;
    } else if (';{}!'.includes(char)) {
      return `it holds "${char}"`;
    } else if (char === '/' && text[i + 1] === '*') {
      return 'it opens a comment';
    }
  }
  return open.length > 0 ? 'a bracket is not closed' : undefined;
}

/** Splits at commas or at white space, outside brackets and strings. */
export function splitTopLevel(text: string, separator: ',' | ' '): string[] {
  const pieces: string[] = [];
  let depth = 0;
  let start = 0;
  for (let i = 0; i < text.length; i++) {
    const char = text[i] as string;
    if (char === '\\') i++;
    else if (char === '"' || char === "'") i = Math.max(i, stringEnd(text, i));
    else if ('([{'.includes(char)) depth++;
    else if (')]}'.includes(char)) depth--;
    else if (depth === 0 && (separator === ',' ? char === ',' : ' \t\n\r'.includes(char))) {
      pieces.push(text.slice(start, i));
      start = i + 1;
    }
  }
  pieces.push(text.slice(start));
  return pieces.map((piece) => piece.trim()).filter(Boolean);
}

/** Text as a CSS string. `<` is escaped so that the CSS can be inlined in a `<style>` element. */
export function quote(text: string): string {
  const escaped = text
    .replace(/["\\]/g, '\\$&')
    .replace(/[\p{Cc}<]/gu, (char) => `\\${char.charCodeAt(0).toString(16)} `);
  return `"${escaped}"`;
}

/** The name of the function that makes up the whole text, such as `calc`. */
export function functionName(text: string): string | undefined {
  const name = /^([\w-]+)\(/.exec(text)?.[1];
  return name && text.endsWith(')') && splitTopLevel(text, ' ').length === 1 ? name.toLowerCase() : undefined;
}

/** Whether a value is right for every type: a CSS-wide keyword, or something only the browser can look up. */
export function fitsAnyType(text: string): boolean {
  if (/^(?:inherit|initial|unset|revert|revert-layer)$/i.test(text)) return true;
  return /^(?:var|env|attr|if)$/.test(functionName(text) ?? '');
}
