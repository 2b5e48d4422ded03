import type { LintSettings } from '../defaults.js';

/** Offsets in the file's text. */
export interface Range {
  start: number;
  end: number;
}

export type Names = Pick<LintSettings, 'classAttributes' | 'classFunctions'>;

/** Whether something may be joined to a text's left and right, so that the word there is only part of a class. */
export type Glue = readonly [left: boolean, right: boolean];

export const APART: Glue = [false, false];

/** One file's text, and what the readers find in it. */
export class Source {
  /** Each class by its offset, since a constant can be reached many times. */
  readonly classes = new Map<number, string>();
  readonly comments: Range[] = [];
  /** Tags, attributes and calls, which an ignore comment covers whole. */
  readonly constructs: Range[] = [];
  readonly styles: Range[] = [];
  readonly faults: { offset: number; cause: string }[] = [];

  constructor(
    readonly text: string,
    readonly names: Names,
  ) {}

  slice({ start, end }: Range): string {
    return this.text.slice(start, end);
  }

  /** Adds the words of a stretch of the file. In a script's string, `\n` parts words too. */
  addWords(range: Range, [left, right]: Glue = APART, hasEscapes = false): void {
    const raw = this.slice(range);
    const text = hasEscapes ? raw.replace(/\\[\s\S]/g, (pair) => (/[nrt\s]/.test(pair) ? '  ' : pair)) : raw;
    for (const { 0: word, index } of text.matchAll(/\S+/g)) {
      const isPart = (left && index === 0) || (right && index + word.length === text.length);
      if (!isPart) this.classes.set(range.start + index, word);
    }
  }
}

/** The text with stretches overwritten, so that every offset stays. The ranges are in order, and `base` is the text's offset. */
export function overwrite(text: string, ranges: readonly Range[], fill: (length: number) => string, base = 0): string {
  let result = '';
  for (const { start, end } of ranges) result += text.slice(result.length, start - base) + fill(end - start);
  return result + text.slice(result.length);
}

export function blanks(length: number): string {
  return ' '.repeat(length);
}
