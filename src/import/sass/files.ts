import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, resolve } from 'node:path';
import type { ChildNode, CssSyntaxError, Node, Parser, Root } from 'postcss';
import { type Diagnostic, error, type Location, messageOf } from '../../diagnostics/diagnostic.js';
import { disk } from '../../read/disk.js';
import { decode } from '../../read/files/decode.js';
import { projectPath } from '../../read/files/find.js';
import { locator } from '../../read/files/location.js';

export interface SourceFile {
  path: string;
  root: Root;
  locate(node: Node): Location;
}

/** Sass's indented syntax with braces and semicolons, each on the line that it belongs to. */
function withBraces(text: string): string {
  const lines = text.split(/\r?\n/);
  const open: number[] = [];
  let brackets = 0;
  return lines
    .map((line, i) => {
      const [code = '', comment = ''] = line.split(/((?:^|\s)\/[/*].*)/);
      if (code.trim() === '') return comment.replace('/*', '//');
      brackets += code.split('(').length - code.split(')').length;
      if (brackets > 0 || code.trimEnd().endsWith(',')) return line;
      const next =
        lines
          .slice(i + 1)
          .find((each) => /^\s*[^\s/]/.test(each))
          ?.search(/\S/) ?? 0;
      if (next > line.search(/\S/)) return `${code} {${open.push(line.search(/\S/)) && comment}`;
      const closed = open.splice(open.filter((indent) => indent < next).length);
      return `${code};${'}'.repeat(closed.length)}${comment}`;
    })
    .join('\n');
}

export function parseFile(root: string, path: string): SourceFile | Diagnostic {
  const file = projectPath(root, path);
  const isLess = /\.less$/i.test(path);
  try {
    const written = decode(readFileSync(path)).text;
    const text = /\.sass$/i.test(path) ? withBraces(written) : written;
    const { parse } = createRequire(import.meta.url)(isLess ? 'postcss-less' : 'postcss-scss') as {
      parse: Parser<Root>;
    };
    const at = locator(file, text);
    const locate = ({ source }: Node): Location =>
      at({ start: source?.start?.offset ?? 0, end: source?.end?.offset ?? 0 });
    return { path, root: parse(text, { map: false }), locate };
  } catch (thrown) {
    const { reason = messageOf(thrown), line = 1, column = 1 } = thrown as CssSyntaxError;
    return error('syntax', `${file} cannot be read as ${isLess ? 'Less' : 'Sass'}: ${reason}.`, {
      hint: 'Look for a missing brace, quote or semicolon at or before this place.',
      location: { file, line, column },
    });
  }
}

/** The partial that `@use` or `@import` means: beside the file, or in an installed package. */
export function findPartial(target: string, importer: string, root: string): string | undefined {
  const extensions = /\.less$/i.test(importer) ? ['', '.less'] : ['', '.scss', '.sass'];
  const places = [resolve(dirname(importer), target), join(root, 'node_modules', target.replace(/^(?:~|pkg:)/, ''))];
  return places
    .flatMap((place) => [
      place,
      join(dirname(place), `_${basename(place)}`),
      join(place, '_index'),
      join(place, 'index'),
    ])
    .flatMap((stem) => extensions.map((extension) => stem + extension))
    .find((path) => disk.stat(path)?.kind === 'file');
}

/** The comment beside a node, or else the lines of comment right above it. A ruled heading describes nothing. */
export function commentOf(node: ChildNode): string | undefined {
  const after = node.next();
  if (after?.type === 'comment' && !after.raws.before?.includes('\n')) return after.text;
  const lines: string[] = [];
  for (let below = node, above = node.prev(); above?.type === 'comment'; below = above, above = above.prev()) {
    if (/\n\s*\n/.test(below.raws.before ?? '') || (above.prev() && !above.raws.before?.includes('\n'))) break;
    lines.unshift(above.text.replace(/^[/*\s]+/, ''));
  }
  return lines.some((line) => /[-=]{4}|^(?:stylelint|scss-docs|prettier)/.test(line))
    ? undefined
    : lines.join(' ') || undefined;
}
