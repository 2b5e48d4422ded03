import { extname } from 'node:path';
import { type Diagnostic, error, type Location } from '../../diagnostics/diagnostic.js';
import { Lines } from './lines.js';
import { type Dialect, MarkupReader } from './markup.js';
import { Scripts } from './script.js';
import { blanks, type Names, overwrite, Source } from './source.js';

export interface ClassUse {
  /** As it is written. */
  text: string;
  /** An ignore comment covers it. It still counts as a use of its token. */
  isIgnored: boolean;
  locate(): Location;
}

export interface Extraction {
  /** In the order of the file. */
  classes: ClassUse[];
  /** The content of `<style>` blocks. */
  styles: string[];
  /** The text without comments. */
  code: string;
  diagnostics: Diagnostic[];
}

const IGNORE = /^[\s/*]*(?:design-token-lint|synapse-lint)-ignore(-file)?(?![\w-])/;
const DIALECTS = new Map<string, Dialect>([
  ['html', 'html'],
  ['htm', 'html'],
  ['vue', 'vue'],
  ['svelte', 'svelte'],
  ['astro', 'astro'],
]);

function read(source: Source, extension: string): void {
  const dialect = DIALECTS.get(extension);
  try {
    if (dialect) new MarkupReader(source, dialect).read();
    else new Scripts(source).readProgram({ start: 0, end: source.text.length }, extension);
  } catch (thrown) {
    if (!(thrown instanceof RangeError)) throw thrown;
    source.faults.push({ offset: 0, cause: 'It is nested too deeply' });
  }
}

/** A comment covers its own line and the next, and the whole of a tag, attribute or call that starts on the next. */
function ignoredBy(source: Source, lines: Lines): (offset: number) => boolean {
  const [own, next] = [new Set<number>(), new Set<number>()];
  for (const comment of source.comments) {
    const match = IGNORE.exec(source.slice(comment));
    if (!match) continue;
    if (match[1]) return () => true;
    own.add(lines.lineOf(comment.end));
    next.add(lines.lineOf(comment.end) + 1);
  }
  if (own.size === 0) return () => false;
  const covered = source.constructs.filter(({ start }) => next.has(lines.lineOf(start)));
  return (offset) =>
    own.has(lines.lineOf(offset)) ||
    next.has(lines.lineOf(offset)) ||
    covered.some(({ start, end }) => start <= offset && offset < end);
}

function withoutComments({ text, comments }: Source): string {
  const distinct = [...new Map(comments.map((comment) => [comment.start, comment])).values()];
  const ordered = distinct.sort((a, b) => a.start - b.start);
  return overwrite(text, ordered, blanks);
}

/** The classes in a source file. The parts of it that parse are read, whatever the others hold. */
export function extract(file: string, text: string, names: Names): Extraction {
  const source = new Source(text, names);
  read(source, extname(file).slice(1).toLowerCase());
  const lines = new Lines(file, text);
  const isIgnored = ignoredBy(source, lines);
  return {
    classes: [...source.classes]
      .sort(([a], [b]) => a - b)
      .map(([offset, word]) => ({
        text: word,
        isIgnored: isIgnored(offset),
        locate: () => lines.locate(offset, word.length),
      })),
    styles: source.styles.map((range) => source.slice(range)),
    code: withoutComments(source),
    diagnostics: source.faults.slice(0, 1).map(({ offset, cause }) =>
      error('syntax', `Cannot parse ${file}: ${cause}`, {
        location: lines.locate(offset, 1),
        hint: 'Classes in it may have been missed. Correct it, or add it to "ignore" in the lint config.',
      }),
    ),
  };
}
