import { count, listSome } from '../diagnostics/wording.js';
import { describePlaces } from '../inspect/places.js';
import type { Diff, ThemeChange } from './diff.js';
import type { TokenChange } from './token-changes.js';

export interface Item {
  title: string;
  breaking: boolean;
  details: string[];
}

/** A diff in words, for each format to lay out. */
export interface Outline {
  summary: string;
  sections: { change: TokenChange['change']; items: Item[] }[];
}

/** Makes a user's text safe to stand in the format. All of it passes through here. */
type Quote = (text: string) => string;

const CHANGES = ['removed', 'changed', 'added'] as const;

function inBrands(brands: string[], { extent }: Diff, quote: Quote): string {
  return brands.length < extent.size ? ` (${listSome(brands.map(quote), 8)})` : '';
}

function tokenItem(token: TokenChange, diff: Diff, quote: Quote): Item {
  const value = (css: string | null): string => (css === null ? 'no value' : quote(css));
  const values = token.values.map(({ property, before, after, where }) => {
    const places = describePlaces(where, diff.extent, quote);
    const text = token.change === 'changed' ? `${value(before)} → ${value(after)}` : value(before ?? after);
    return `${property ? `${quote(property)}: ` : ''}${text}${places && ` (${places})`}`;
  });
  const names = (verb: string, list: TokenChange['removed']): string[] =>
    list.map(({ kind, name, brands }) => `${verb} ${kind} ${quote(name)}${inBrands(brands, diff, quote)}`);
  const gained = token.change === 'added' ? token.added.filter(({ kind }) => kind === 'class') : token.added;
  return {
    title: quote(token.token),
    breaking: token.breaking,
    details: [...values, ...names('removes', token.removed), ...names('adds', gained)],
  };
}

function structureItems(diff: Diff, change: 'added' | 'removed', quote: Quote): Item[] {
  const theme = ({ name, brands }: ThemeChange): string => `theme ${quote(name)}${inBrands(brands, diff, quote)}`;
  const titles = [...diff.brands[change].map((name) => `brand ${quote(name)}`), ...diff.themes[change].map(theme)];
  return titles.map((title) => ({ title, breaking: change === 'removed', details: [] }));
}

export function outlineOf(diff: Diff, quote: Quote): Outline {
  const sections = CHANGES.map((change) => ({
    change,
    items: [
      ...(change === 'changed' ? [] : structureItems(diff, change, quote)),
      ...diff.tokens.filter((token) => token.change === change).map((token) => tokenItem(token, diff, quote)),
    ],
  })).filter(({ items }) => items.length > 0);
  if (sections.length === 0) return { summary: `No token changes since ${quote(diff.base)}.`, sections };
  const tally = sections.map(({ change, items }) => `${items.length.toLocaleString('en-US')} ${change}`).join(', ');
  const breaking = sections.flatMap(({ items }) => items).filter((item) => item.breaking).length;
  const verdict = breaking > 0 ? count(breaking, 'breaking change') : 'nothing breaks';
  return { summary: `Since ${quote(diff.base)}: ${tally}; ${verdict}.`, sections };
}
