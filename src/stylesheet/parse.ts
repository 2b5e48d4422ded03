import type { CssSyntaxError, Node, Root } from 'postcss';
import { type Diagnostic, error, type Location, messageOf } from '../diagnostics/diagnostic.js';
import { postcss } from '../libraries.js';
import { locator, startOf } from '../read/files/location.js';

export interface ParsedFile {
  root: Root;
  locate(node: Node): Location;
}

/** `file` is the name in messages. */
export function parseCss(file: string, text: string): ParsedFile | Diagnostic {
  const at = locator(file, text);
  try {
    // Without `map: false`, postcss reads whatever file a sourceMappingURL comment names.
    const root = postcss().parse(text, { map: false });
    return { root, locate: ({ source }) => at({ start: source?.start?.offset ?? 0, end: source?.end?.offset ?? 0 }) };
  } catch (thrown) {
    const { reason = messageOf(thrown), input } = thrown as CssSyntaxError;
    return error('syntax', `${file} is not valid CSS: ${reason}.`, {
      hint: 'Look for a missing brace, quote or semicolon at or before this place. Sass and Less must be compiled first.',
      location: input ? at({ start: input.offset, end: input.endOffset ?? input.offset + 1 }) : startOf(file),
    });
  }
}

export function unescapeName(name: string): string {
  return name.replace(/\\(?:([\da-f]{1,6})\s?|(.))/gi, (_, hex?: string, char?: string) =>
    hex ? String.fromCodePoint(Math.min(Number.parseInt(hex, 16), 0x10ffff)) : (char as string),
  );
}

const KEPT_OR_BLANK = /("(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|url\([^"')]*\)|\\.)|(?:\s|\/\*.*?\*\/)+/gis;

/** Without comments and line ends. Strings and URLs stay as they are. */
export function oneLine(value: string): string {
  return value
    .replace(KEPT_OR_BLANK, (blank, kept: string | undefined, at: number) => {
      const isAtBracket = value[at - 1] === '(' || value[at + blank.length] === ')';
      return kept ?? (isAtBracket ? '' : ' ');
    })
    .trim();
}
