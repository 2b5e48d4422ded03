import type { Node } from 'jsonc-parser';
import type { Location } from '../diagnostics/diagnostic.js';
import { jsonc } from '../libraries.js';
import type { Pointer } from '../values/json.js';

export interface Span {
  offset: number;
  length: number;
}

const EXCERPT_WIDTH = 100;

export function locationAt(file: string, text: string, { offset, length }: Span): Location {
  const before = text.slice(0, offset).split('\n');
  const column = (before.at(-1) as string).length;
  const from = column > EXCERPT_WIDTH - 20 ? column - 20 : 0;
  const lineStart = offset - column;
  const shown = text.slice(lineStart + from, lineStart + from + EXCERPT_WIDTH).replace(/[\r\n].*/s, '');
  const start = column - from;
  const excerpt = { text: shown, start, length: Math.min(length, shown.length - start) };
  return { file, line: before.length, column: column + 1, excerpt };
}

export function spanInJson(text: string, pointer: Pointer, part: 'key' | 'value'): Span | undefined {
  const tree = jsonc().parseTree(text, [], { allowTrailingComma: true });
  const node: Node | undefined = tree && jsonc().findNodeAtLocation(tree, [...pointer]);
  return part === 'key' ? node?.parent?.children?.[0] : node;
}

const SCRIPT_TOKEN = /\/\/.*|\/\*[\s\S]*?\*\/|(["'`])(?:\\.|(?!\1)[^\\])*\1|[\w$.-]+|\S/g;

/**
 * Finds a key among a script's object literals by the keys that enclose it. A script may compute its config,
 * so where there is no such key, or more than one, there is no answer.
 */
export function spanInScript(text: string, pointer: Pointer, part: 'key' | 'value'): Span | undefined {
  const tokens = [...text.matchAll(SCRIPT_TOKEN)].filter(([token]) => !/^\/[/*]/.test(token));
  const wanted = pointer.filter((key) => typeof key === 'string').join('\n');
  const keyAt = (i: number): string | undefined =>
    tokens[i + 1]?.[0] === ':' && /^[{,]$/.test(tokens[i - 1]?.[0] ?? '')
      ? tokens[i]?.[0].replace(/^["']|["']$/g, '')
      : undefined;
  const open: (string | undefined)[] = [];
  const found: number[] = [];
  for (const [i, [token]] of tokens.entries()) {
    if (token === '{') open.push(keyAt(i - 2));
    else if (token === '}') open.pop();
    else if (keyAt(i) !== undefined && [...open.filter(Boolean), keyAt(i)].join('\n') === wanted) found.push(i);
  }
  const match = found.length === 1 ? tokens[(found[0] as number) + (part === 'key' ? 0 : 2)] : undefined;
  return match && { offset: match.index, length: match[0].length };
}
