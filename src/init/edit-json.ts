import type { Node } from 'jsonc-parser';
import { jsonc } from '../libraries.js';

function splice(text: string, offset: number, length: number, content: string): string {
  return text.slice(0, offset) + content + text.slice(offset + length);
}

/** jsonc-parser's own insertion reformats the property before, and takes its comment for the new one. */
function append(text: string, object: Node, depth: number, path: string[], value: unknown): string {
  const isOneLine = !text.trim().includes('\n') && text.includes('"');
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  const newline = text.includes('\r\n') ? '\r\n' : '\n';
  const lineAt = (level: number): string => (isOneLine ? '' : newline + indent.repeat(level));
  const property = ([key, ...rest]: string[], level: number): string => {
    const content = rest.length > 0 ? `{${property(rest, level + 1)}${lineAt(level)}}` : JSON.stringify(value);
    return `${lineAt(level)}${JSON.stringify(key)}: ${content}`;
  };
  const close = object.offset + object.length - 1;
  const end = text.slice(0, close).trimEnd().length;
  const last = object.children?.at(-1);
  const lastEnd = last ? last.offset + last.length : end;
  const closing = text.slice(end, close).includes('\n') ? text.slice(end, close) : lineAt(depth);
  const added = splice(text, end, close - end, property(path, depth + 1) + closing);
  return last && !jsonc().stripComments(text.slice(lastEnd, close)).includes(',')
    ? splice(added, lastEnd, 0, ',')
    : added;
}

/** Sets one value in the text of a JSON object. Comments, order, indentation and line ends stay as they are. */
export function setInJson(text: string, path: string[], value: unknown): string {
  let node = jsonc().parseTree(text, [], { allowTrailingComma: true }) as Node;
  for (const [depth, key] of path.entries()) {
    // Of two equal keys, the last counts.
    const child = node.children?.findLast(({ children }) => children?.[0]?.value === key)?.children?.[1];
    if (!child) return append(text, node, depth, path.slice(depth), value);
    node = child;
  }
  return splice(text, node.offset, node.length, JSON.stringify(value));
}
