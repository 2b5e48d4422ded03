import { obtain, unique } from '../collections.js';
import { THEME_ATTRIBUTE } from './selectors.js';
import type { Mark, Scope, Stylesheet, Theme } from './stylesheet.js';

type ThemeScope = Extract<Scope, { kind: 'theme' }>;

const SURELY_A_THEME = /^(?:(?:theme|mode|scheme|is)[-_]+)?(?:dark|light)(?:[-_]?(?:theme|mode|scheme))?$/i;
const SOUNDS_LIKE_A_THEME = /(?:^|[-_])(?:theme|mode|scheme|contrast|density|brand)(?:$|[-_])/i;
/** The attributes by which component libraries mark parts and states. */
const PART_OR_STATE =
  /^(?:aria-.*|type|role|open|disabled|hidden|data-(?:slot|state|part|side|variant|orientation|disabled|active))$/;
/** What a theme's rule sets besides variables. */
const PAGE_PROPERTY = /^(?:color-scheme|color|background(?:-color)?|font-family|accent-color|scrollbar-color)$/;

function isSure({ kind, name, attribute }: Mark): boolean {
  return kind === 'media' || SURELY_A_THEME.test(name) || THEME_ATTRIBUTE.test(attribute ?? '');
}

function themeScopes(scopes: readonly Scope[]): ThemeScope[] {
  return scopes.filter((scope) => scope.kind === 'theme');
}

/** The variables that the page as a whole declares or reads. */
function pageVariables({ variables, defaults, prefix }: Stylesheet): Set<string> {
  const names = new Set<string>();
  for (const { name, value, scopes } of [...defaults, ...variables]) {
    if (!scopes.some((scope) => scope.kind === '@theme' || (scope.kind !== 'local' && scope.marks.every(isSure))))
      continue;
    names.add(name).add(`--${prefix}${name.slice(1)}`);
    for (const [used] of value.matchAll(/--[^\s,()]+/g)) names.add(used);
  }
  return names;
}

/** Marks that are given a layout, as a component is and a theme is not. */
function styledMarks({ rules, atRules }: Stylesheet): Set<string | undefined> {
  const styled = rules.filter(({ declarations }) => declarations.some(({ name }) => !PAGE_PROPERTY.test(name)));
  const applied = atRules.filter(({ keyword }) => keyword === 'apply').map(({ node }) => node.parent);
  return new Set([
    ...styled.flatMap(({ scopes }) =>
      themeScopes(scopes).flatMap(({ marks, selector }) =>
        marks.filter(({ text }) => selector.endsWith(text)).map(({ text }) => text),
      ),
    ),
    ...applied.map((parent) => (parent?.type === 'rule' ? parent.selector : undefined)),
  ]);
}

/** `.ocean` and `.card` look alike. The theme is the one that sets variables of the page, and is not itself laid out. */
function themeMarkNames(sheet: Stylesheet): Set<string> {
  const [ofPage, styled] = [pageVariables(sheet), styledMarks(sheet)];
  const names = new Set<string>();
  for (const { name, scopes, layer } of sheet.variables) {
    const isComponentLayer = /^(?:components|utilities)\b/.test(layer);
    for (const { marks, element, selector } of themeScopes(scopes)) {
      const isOnPage = element === 'root' || /^body[^\s>]*$/.test(selector);
      const isPlain = ({ text, attribute = '' }: Mark): boolean =>
        !styled.has(text) && !isComponentLayer && !PART_OR_STATE.test(attribute) && element === 'any';
      for (const mark of marks)
        if (isOnPage || (ofPage.has(name) && (SOUNDS_LIKE_A_THEME.test(mark.name) || isPlain(mark))))
          names.add(mark.name);
    }
  }
  return names;
}

function describe(name: string, scopes: readonly ThemeScope[]): Theme {
  const isMedia = ({ kind }: Mark): boolean => kind === 'media';
  const selected = scopes.filter(({ marks }) => !marks.every(isMedia));
  const media = scopes.flatMap(({ marks }) => marks).find(isMedia)?.text;
  const { marks } = (selected[0] ?? scopes[0]) as ThemeScope;
  return { name, selectors: unique(selected.map(({ selector }) => selector)), ...(media && { media }), marks };
}

/** Makes the scopes of components local, and lists the themes that remain. */
export function settleThemes(sheet: Stylesheet): void {
  const known = themeMarkNames(sheet);
  // `.dark.ocean` and `.ocean.dark` are one theme, under the name that comes first.
  const names = new Map<string, string>();
  const settle = (scope: Scope): Scope => {
    if (scope.kind !== 'theme') return scope;
    if (!scope.marks.every((mark) => isSure(mark) || known.has(mark.name)))
      return { kind: 'local', selector: scope.selector };
    const key = unique(scope.marks.map(({ name }) => name)).sort();
    return { ...scope, name: obtain(names, key.join('\n'), () => scope.name) };
  };
  const settled = new Map<Scope[], Scope[]>();
  for (const each of [...sheet.variables, ...sheet.rules])
    each.scopes = obtain(settled, each.scopes, () => each.scopes.map(settle));

  const themes = new Map<string, Set<ThemeScope>>();
  for (const { scopes } of sheet.variables)
    for (const scope of themeScopes(scopes)) obtain(themes, scope.name, () => new Set()).add(scope);
  sheet.themes = [...themes].map(([name, scopes]) => describe(name, [...scopes]));
}
