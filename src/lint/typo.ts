import { levenshtein } from '../libraries.js';

/** The words in which two names differ, and whether they have any in common. */
function difference(a: string, b: string): [string, string, boolean] {
  const [left, right] = [a.split('-'), b.split('-')];
  const length = left.length;
  for (const side of [0, -1]) {
    while (left.length > 0 && left.at(side) === right.at(side))
      for (const words of [left, right]) words.splice(side, 1);
  }
  return [left.join('-'), right.join('-'), left.length < length];
}

function isSwap(a: string, b: string): boolean {
  const at = [...a].findIndex((letter, i) => letter !== b[i]);
  return a.slice(0, at) + a.charAt(at + 1) + a.charAt(at) + a.slice(at + 2) === b;
}

/**
 * How many slips turn a name into what was written, if few enough to be slips. The shorter the word, the less is
 * allowed: `link` is another word than `line`, where `surfoce` can only be `surface`.
 */
function slipsBetween(written: string, name: string): number | undefined {
  if (Math.abs(written.length - name.length) > 2) return undefined;
  const edits = levenshtein().distance(written, name);
  if (edits === 0 || edits > 2) return undefined;
  const [a, b, sharesWords] = difference(written, name);
  if (!a || !b) return undefined;
  // Of the steps of a scale, the one next to it is likeliest.
  if (/^\d+$/.test(a + b)) return sharesWords && edits === 1 ? 1 + Math.abs(Number(a) - Number(b)) / 1000 : undefined;
  if (b.length >= 3 && (isSwap(a, b) || a.replace(/(.)\1/, '$1') === b)) return 1;
  if (edits === 2) return b.length >= 8 && a[0] === b[0] ? 2 : undefined;
  if (a.length === b.length) return b.length >= 5 && a[0] === b[0] ? 1 : undefined;
  return b.length >= 4 ? 1 : undefined;
}

/** The names that a word may be a misspelling of, the likeliest first. */
export function likelyMeant(written: string, names: Iterable<string>): string[] {
  const found: { name: string; slips: number }[] = [];
  for (const name of names) {
    const slips = slipsBetween(written, name);
    if (slips !== undefined) found.push({ name, slips });
  }
  return found.sort((a, b) => a.slips - b.slips).map(({ name }) => name);
}
