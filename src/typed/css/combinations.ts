import type { Stylesheet, Theme } from '../../stylesheet/stylesheet.js';
import type { ThemeKeys } from './theme-keys.js';
import { ThemedPage } from './themed-page.js';

/** Pairs grow with the square of the themes, and each is a whole theme. */
const MOST_THEMES = 12;

function pairOf(a: Theme, b: Theme, sheet: Stylesheet): Theme | undefined {
  const sharesAttribute = a.marks.some(({ attribute }) => attribute && attribute === b.marks[0]?.attribute);
  // One attribute cannot have two values. Such themes combine by nesting, which only Synapse's own CSS is known to allow.
  if (sharesAttribute && sheet.generated.length === 0) return undefined;
  const parts = [a, b]
    .filter(({ selectors }) => selectors.length > 0)
    .map(({ selectors }) => selectors.join(', '))
    .map((list) => (/^[.[][^\s,>+~]*$/.test(list) ? list : `:is(${list})`));
  const selectors = parts.length > 0 ? [parts.join(sharesAttribute ? ' ' : '')] : [];
  const media = [a, b].flatMap((theme) => (theme.selectors.length === 0 ? theme.media : [])).join(' and ');
  return { name: `${a.name}-${b.name}`, marks: [...a.marks, ...b.marks], selectors, media };
}

/** The pairs of themes that give some key a value that neither gives it alone. */
export function combinedPages(sheet: Stylesheet, keys: ThemeKeys, pages: readonly ThemedPage[]): ThemedPage[] {
  const variants = sheet.atRules.map(({ keyword, params }) =>
    keyword === 'custom-variant' ? params.split(' ')[0] : '',
  );
  const singles = pages
    .filter(({ theme }) => theme?.marks.length === 1)
    .sort((a, b) => variants.indexOf(a.name) - variants.indexOf(b.name));
  if (singles.length > MOST_THEMES) return [];
  const isWritten = ({ marks }: Theme): boolean =>
    pages.some(
      ({ theme }) => theme?.marks.length === 2 && marks.every((m) => theme.marks.some((n) => n.name === m.name)),
    );
  return singles.flatMap((a, i) =>
    singles.slice(i + 1).flatMap((b) => {
      const pair = pairOf(a.theme as Theme, b.theme as Theme, sheet);
      if (!pair || isWritten(pair)) return [];
      const page = new ThemedPage(sheet, keys, pair);
      const isNew = (key: string): boolean => [a, b].every((each) => each.key(key)?.text !== page.key(key)?.text);
      return [...keys.entries.keys()].some(isNew) ? page : [];
    }),
  );
}
