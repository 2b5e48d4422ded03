import { show } from '../../diagnostics/wording.js';
import { isObject, type JsonObject } from '../../values/json.js';

/** A comment, a delimiter, or the text up to the next one. A data URL may hold a `;`. */
const PIECE = /\/\*.*?\*\/|[{};]|(?:"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|url\([^)"']*\)|(?!\/\*)[^{};])+|./gs;

/**
 * CSS text as the object that a class or keyframes token would have, which is then checked like one.
 * A rule around the whole, as in `.card { ... }` or `@utility card { ... }`, is taken off.
 */
export function blockOf(text: string): JsonObject {
  const broken = new Error(`it gave ${show(text)}, which is not a list of CSS declarations and rules`);
  const open: JsonObject[] = [Object.create(null)];
  let pending = '';
  for (const [piece] of `${text};`.matchAll(PIECE)) {
    if (/^\/\*.*\*\/$/s.test(piece)) continue;
    const block = open.at(-1) as JsonObject;
    if (!'{};'.includes(piece)) {
      pending += piece;
      continue;
    }
    const [, property, value] = /^\s*([\w-]+)\s*:(.*)$/s.exec(pending) ?? [];
    if (piece === '{') {
      const known = block[pending.trim()];
      const inner: JsonObject = isObject(known) ? known : Object.create(null);
      block[pending.trim()] = inner;
      open.push(inner);
    } else if (property && value) block[property] = value.trim();
    else if (pending.trim()) throw broken;
    if (piece === '}' && open.length === 1) throw broken;
    if (piece === '}') open.pop();
    pending = '';
  }
  if (open.length > 1) throw broken;
  const root = open[0] as JsonObject;
  const [first, ...more] = Object.entries(root);
  const isWrapper = first && more.length === 0 && /^(?:\.|@utility\s+|@keyframes\s+)[\w-]+$/.test(first[0]);
  return isWrapper && isObject(first[1]) ? first[1] : root;
}
