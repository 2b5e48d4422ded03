import type { StyleRule, Stylesheet, Theme } from '../../stylesheet/stylesheet.js';
import type { ThemeKeys } from './theme-keys.js';
import { ThemedPage } from './themed-page.js';

/** Pairs grow with the square of the themes, and each is a whole theme. */
const MOST_THEMES = 24;

function pairOf(a: Theme, b: Theme, sheet: Stylesheet): Theme | undefined {
  const sharesAttribute = a.marks.some(({ attribute }) => attribute && attribute === b.marks[0]?.attribute);
  // One attribute cannot have two values. Such themes combine by nesting, which only Synapse's own CSS is known to allow.
  if (sharesAttribute && !(sheet.generated.length > 0 && b.marks[0]?.attribute === 'data-theme')) return undefined;
  const parts = [a, b]
    .filter(({ selectors }) => selectors.length > 0)
    .map(({ selectors }) => selectors.join(', '))
    .map((list) => (/^[.[][^\s,>+~]*$/.test(list) ? list : `:is(${list})`));
  const selectors = parts.length > 0 ? [parts.join(sharesAttribute ? ' ' : '')] : [];
  const media = [a, b].flatMap((theme) => (theme.selectors.length === 0 ? theme.media : [])).join(' and ');
  return { name: `${a.name}-${b.name}`, marks: [...a.marks, ...b.marks], selectors, media };
}

type Reading = (page: ThemedPage) => string | undefined;

function readingsOf({ rules, generated }: Stylesheet, { entries }: ThemeKeys): Reading[] {
  const built = rules.filter(({ location }) => generated.includes(location.file));
  const ofKey =
    (key: string): Reading =>
    (page) =>
      page.key(key)?.text;
  const ofRule =
    ({ declarations }: StyleRule): Reading =>
    (page) =>
      declarations.map((each) => page.element.resolve(each).text).join();
  return [...[...entries.keys()].map(ofKey), ...built.map(ofRule)];
}

/** The pairs of themes that give some key, or a class that Synapse built, a value that neither gives it alone. */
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
  const readings = readingsOf(sheet, keys);
  return singles.flatMap((a, i) =>
    singles.slice(i + 1).flatMap((b) => {
      const pair = pairOf(a.theme as Theme, b.theme as Theme, sheet);
      if (!pair || isWritten(pair)) return [];
      const page = new ThemedPage(sheet, keys, pair);
      const isNew = (read: Reading): boolean => [a, b].every((each) => read(each) !== read(page));
      return readings.some(isNew) ? page : [];
    }),
  );
}
