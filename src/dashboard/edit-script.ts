import { spanInScript } from '../config/locate.js';

export type Value = string | string[];

const OPENING = /^(?:export default|module\.exports\s*=)\s*(?:defineConfig\(\s*)?\{/gm;
const STRING = String.raw`(?:'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*")`;
const LITERAL = new RegExp(String.raw`^(?:${STRING}|\[\s*(?:${STRING}\s*(?:,\s*)?)*\])(?=\s*(?:[,}]|//))`);

export function literalOf(value: Value, quote = "'"): string {
  if (Array.isArray(value)) return `[${value.map((each) => literalOf(each, quote)).join(', ')}]`;
  return /^[\w .-]*$/.test(value) ? quote + value + quote : JSON.stringify(value);
}

/** Sets a key of a config that exports one object literal. Undefined where its value is, or may be, computed. */
export function setInScript(text: string, key: string, value: Value): string | undefined {
  const [opening, ...others] = text.matchAll(OPENING);
  if (!opening || others.length > 0 || /[{,\n]\s*\.\.\./.test(text)) return undefined;
  const start = opening.index + opening[0].length;
  const literal = literalOf(value, /['"]/.exec(text.slice(start))?.[0]);

  const found = spanInScript(text, [key], 'value');
  if (found) {
    const old = LITERAL.exec(text.slice(found.offset))?.[0];
    if (!old || found.offset < start) return undefined;
    return text.slice(0, found.offset) + literal + text.slice(found.offset + old.length);
  }
  if (new RegExp(String.raw`[{,\n]\s*['"]?${key}['"]?\s*[:,}]`).test(text.slice(start - 1))) return undefined;
  const gap = /^\r?\n[ \t]*/.exec(text.slice(start))?.[0] ?? ' ';
  return `${text.slice(0, start)}${gap}${key}: ${literal},${text.slice(start)}`;
}
