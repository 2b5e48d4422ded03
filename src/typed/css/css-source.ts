import { type Diagnostic, mergeDiagnostics } from '../../diagnostics/diagnostic.js';
import { oneLine } from '../../stylesheet/parse.js';
import type { Declaration, Stylesheet, Theme, Variable } from '../../stylesheet/stylesheet.js';
import type { ThemeSource, ThemeValue, ThemeValues, ThemeVariant } from '../theme-source.js';
import { combinedPages } from './combinations.js';
import { findConflicts, type UtilityConflict } from './conflicts.js';
import type { Gap, Resolved } from './substitute.js';
import { hasMode, type ThemeKeys, themeKeys, variableOf } from './theme-keys.js';
import { ThemedPage, themesOf } from './themed-page.js';
import { findUnresolved, type UnresolvedVariable } from './unresolved.js';
import { invalidResets, unreadParts, weakDeclarations } from './warnings.js';

/** A variable of the page, with its value in one theme. */
export interface CssVariable {
  name: string;
  value: string;
  source: 'theme' | 'root' | 'variant';
  selector?: string;
  variantName?: string;
}

export interface CssTheme {
  source: ThemeSource;
  variables: CssVariable[];
  unresolved: UnresolvedVariable[];
  conflicts: UtilityConflict[];
  diagnostics: Diagnostic[];
}

/** Outside `@theme`, only names that leave no doubt: `--text-muted` is as often a colour as a size. */
const PLAIN_KEY =
  /^--(?:color|spacing|radius|(?:inset-|drop-|text-)?shadow|font(?!-size|-family)|tracking|leading|breakpoint|blur|ease|animate)-./;

function selectorOf({ selectors, media, marks }: Theme): string {
  if (selectors.length === 0) return `@media ${media}`;
  const list = selectors.join(', ');
  return marks.some(({ kind }) => kind === 'media') ? `@media ${media} { ${list} }` : list;
}

function described(value: string, { comment = '' }: Partial<Variable> = {}): ThemeValue {
  const [description = '', instead] = comment.replace(/^\s*\*+ ?/gm, '').split(/@deprecated\b/);
  return {
    value,
    ...(description.trim() && { description: description.trim() }),
    ...(instead !== undefined && { deprecated: instead.trim() || true }),
  };
}

/** Variables outside `@theme` that are named like a key, and are not merely what a key reads. */
function plainKeys(sheet: Stylesheet, { entries }: ThemeKeys): Set<string> {
  const read = new Set([...entries.values()].flatMap(({ value }) => value.match(/--[^\s,()]+/g) ?? []));
  const plain = sheet.variables.filter(
    ({ name, location }) => PLAIN_KEY.test(name) && !read.has(name) && !sheet.generated.includes(location.file),
  );
  return new Set(plain.filter((each) => !hasMode(each) && !entries.has(each.name.slice(2))).map(({ name }) => name));
}

/** `@utility text-title` adds to the class of `--text-title` what a theme key cannot, such as a family. */
function textStyleParts({ rules }: Stylesheet, own: Map<string, Resolved>): [string, Declaration][] {
  return rules.flatMap(({ utility = '', node, declarations }) => {
    if (!utility.startsWith('text-') || !own.has(utility) || node.type !== 'atrule' || node.name !== 'utility')
      return [];
    const parts = declarations.filter(({ name }) => name !== 'font-size');
    return parts.map((part): [string, Declaration] => [`${utility}--${part.name}`, part]);
  });
}

/** The keys that the stylesheet gives a value on a page. */
function ownKeys(sheet: Stylesheet, keys: ThemeKeys, plain: Set<string>, page: ThemedPage): Map<string, Resolved> {
  const defaults = new Set(sheet.defaults);
  const own = new Map<string, Resolved>();
  for (const [key, entry] of keys.entries) {
    const winner = hasMode(entry, 'inline') ? entry : page.declarationOf(variableOf(key, sheet));
    if (!defaults.has(winner ?? entry)) own.set(key, page.key(key) as Resolved);
  }
  for (const name of plain) {
    const resolved = page.element.get(name);
    if (resolved) own.set(name.slice(2), resolved);
  }
  for (const [key, declaration] of textStyleParts(sheet, own)) own.set(key, page.element.resolve(declaration));
  return own;
}

/** `:root, [data-theme="default"]` only gives the default theme a second selector. */
function isOwnTheme({ name, values }: ThemeVariant): boolean {
  return !/(?:^|-)default$/.test(name) || values.size > 0;
}

/** Only the page's variables are put in. Any other may be set on the element that is animated, so its fallback is no value. */
function keyframesOf({ keyframes }: Stylesheet, { element }: ThemedPage): Map<string, ThemeValue> {
  const putIn = (css: string): string =>
    css.replace(
      /"[^"]*"|'[^']*'|var\((--[^\s,()]+)\)/g,
      (found, name?: string) => (name && element.get(name)?.text) || found,
    );
  return new Map(
    keyframes
      .filter(({ keyword }) => keyword === 'keyframes')
      .map(({ params, node }) => [params.replace(/^["']|["']$/g, ''), { value: putIn(oneLine(node.toString())) }]),
  );
}

function differing(values: ThemeValues, base: ThemeValues): ThemeValues {
  return new Map([...values].filter(([key, { value }]) => value !== base.get(key)?.value));
}

function variablesOf(page: ThemedPage, base: ThemedPage): CssVariable[] {
  return page.ownVariables().flatMap((name): CssVariable[] => {
    const value = page.element.get(name)?.text;
    if (value === undefined) return [];
    if (!page.theme) return [{ name, value, source: hasMode(page.declarationOf(name) as Variable) ? 'theme' : 'root' }];
    if (value === base.element.get(name)?.text) return [];
    return [{ name, value, source: 'variant', selector: selectorOf(page.theme), variantName: page.name }];
  });
}

/** The theme that a browser makes of a stylesheet. Tailwind's defaults are left for the caller to add. */
export function cssTheme(sheet: Stylesheet): CssTheme {
  const keys = themeKeys(sheet);
  const plain = plainKeys(sheet, keys);
  const base = new ThemedPage(sheet, keys);
  const pages = [base, ...themesOf(sheet).map((theme) => new ThemedPage(sheet, keys, theme))];
  pages.push(...combinedPages(sheet, keys, pages));
  const gaps = new Map<ThemedPage, Gap[]>();
  const valuesOn = (page: ThemedPage): Map<string, ThemeValue> => {
    const own = [...ownKeys(sheet, keys, plain, page)];
    const others = page.ownVariables().filter((name) => {
      const declaration = page.declarationOf(name) as Variable;
      // Synapse's own flags work by having no value.
      return !hasMode(declaration) && !sheet.generated.includes(declaration.location.file);
    });
    const resolved = [...own.map(([, value]) => value), ...others.map((name) => page.element.get(name))];
    gaps.set(
      page,
      resolved.flatMap((value) => value?.gaps ?? []),
    );
    return new Map(
      own.map(([key, { text }]) => {
        const entry = keys.entries.get(key);
        return [key, described(text, entry && !hasMode(entry, 'default') ? entry : undefined)];
      }),
    );
  };
  const [values, keyframes] = [valuesOn(base), keyframesOf(sheet, base)];
  const variants = pages.slice(1).map((page) => ({
    name: page.name,
    selector: selectorOf(page.theme as Theme),
    values: differing(valuesOn(page), values),
    keyframes: differing(keyframesOf(sheet, page), keyframes),
  }));
  return {
    source: { values, variants: variants.filter(isOwnTheme), keyframes, resets: keys.resets },
    variables: pages.flatMap((page) => variablesOf(page, base)),
    unresolved: findUnresolved(sheet, gaps),
    conflicts: findConflicts(sheet, pages),
    diagnostics: mergeDiagnostics([
      ...invalidResets(sheet),
      ...unreadParts(sheet, base),
      ...pages.flatMap((page) => weakDeclarations(sheet, keys, page)),
    ]),
  };
}
