import type { ThemeValue } from './theme-source.js';

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

export function isIdentifier(name: string): boolean {
  return IDENTIFIER.test(name);
}

/** A string literal. Line separators and `</` are escaped too, for old parsers and for inline scripts. */
export function literal(text: string): string {
  return JSON.stringify(text).replace(
    /[\u2028\u2029]|<(?=[/!])/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** A property's name in a type. */
export function typeKey(name: string): string {
  return isIdentifier(name) ? name : literal(name);
}

/** A property's name in an object, where a plain `__proto__` would set the prototype. */
export function objectKey(name: string): string {
  return name === '__proto__' ? `[${literal(name)}]` : typeKey(name);
}

export function block(members: readonly string[], indent: string, brackets = '{}'): string {
  if (members.length === 0) return brackets;
  return `${brackets[0]}\n${members.map((member) => `${indent}  ${member}\n`).join('')}${indent}${brackets[1]}`;
}

export function union(names: readonly string[]): string {
  return names.length === 0 ? ' never' : names.map((name) => `\n  | ${literal(name)}`).join('');
}

/** Text that can neither end a comment nor be read as a tag, such as `@deprecated` or `@ts-ignore`. */
function commentLines(text: string): string[] {
  return text
    .toWellFormed()
    .replaceAll('*/', '*\\/')
    .replace(/(?<![\p{L}\p{N}])@|@(?=internal|jsx|ts-|__)/gu, '&#64;')
    .split(/\r\n|[\n\r\u2028\u2029]/)
    .map((line) => line.replace(/\p{Cc}/gu, ' ').trim())
    .filter(Boolean);
}

/** A value's doc comment, ending where its property starts. Empty if there is nothing to say. */
export function docComment({ description, deprecated }: ThemeValue, indent: string): string {
  const lines = description ? commentLines(description) : [];
  if (deprecated) lines.push(['@deprecated', ...(deprecated === true ? [] : commentLines(deprecated))].join(' '));
  if (lines.length === 0) return '';
  const text =
    lines.length === 1 ? ` ${lines[0]}` : `${lines.map((line) => `\n${indent} * ${line}`).join('')}\n${indent}`;
  return `/**${text} */\n${indent}`;
}
