import { locationAt } from '../../config/locate.js';
import type { Location } from '../../diagnostics/diagnostic.js';

/** Turns offsets into lines and columns, quickly however many are asked for. */
export class Lines {
  private starts: number[] | undefined;

  constructor(
    private readonly file: string,
    private readonly text: string,
  ) {}

  /** From 1. */
  lineOf(offset: number): number {
    this.starts ??= [0, ...[...this.text.matchAll(/\r\n?|\n/g)].map((match) => match.index + match[0].length)];
    let [low, high] = [0, this.starts.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.starts[middle] as number) <= offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  locate(offset: number, length: number): Location {
    const line = this.lineOf(offset);
    const [start = 0, end] = this.starts?.slice(line - 1, line + 1) ?? [];
    return { ...locationAt(this.file, this.text.slice(start, end), { offset: offset - start, length }), line };
  }
}
