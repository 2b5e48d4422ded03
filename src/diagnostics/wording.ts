import { levenshtein } from '../libraries.js';

/** The candidate that a misspelt name most likely meant, if any is close. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  const wanted = name.toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.max(2, Math.floor(wanted.length / 3)) + 1;
  let sameEnding: string | undefined;
  for (const candidate of candidates) {
    const lower = candidate.toLowerCase();
    if (lower.endsWith(`.${wanted}`) || wanted.endsWith(`.${lower}`)) sameEnding ??= candidate;
    if (Math.abs(lower.length - wanted.length) >= bestDistance) continue;
    const distance = levenshtein().distance(wanted, lower);
    if (distance < bestDistance) [best, bestDistance] = [candidate, distance];
  }
  return bestDistance <= 2 ? best : (sameEnding ?? best);
}

/** `Did you mean "x"? `, or nothing, to stand before the rest of a hint. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const match = nearest(name, candidates);
  return match === undefined ? '' : `Did you mean "${match}"? `;
}

/** `a, b, c and 4 more`. */
export function listSome(items: readonly string[], most = 5): string {
  if (items.length <= most) return items.join(', ');
  return `${items.slice(0, most).join(', ')} and ${items.length - most} more`;
}

export function count(amount: number, noun: string): string {
  // `toLocaleString` would load its locale data, which takes longer than all the rest of an idle build.
  return `${String(amount).replace(/\B(?=(?:\d{3})+$)/g, ',')} ${noun}${amount === 1 ? '' : 's'}`;
}

/** A user's value as it appears in a message: quoted, on one line, and not too long. */
export function show(value: unknown): string {
  const text =
    (typeof value === 'function' || typeof value === 'bigint' ? undefined : JSON.stringify(value)) ?? typeof value;
  return text.length > 80 ? `${text.slice(0, 77)}...` : text;
}
