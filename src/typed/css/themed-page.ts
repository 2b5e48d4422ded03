import { groupBy, unique } from '../../collections.js';
import { holds, mediaMark } from '../../stylesheet/selectors.js';
import type { Mark, Stylesheet, Theme, Variable } from '../../stylesheet/stylesheet.js';
import { alwaysHolds, type Cascade, cascade } from './cascade.js';
import { Element, type Page, type Resolved } from './substitute.js';
import { hasMode, type ThemeKeys, variableOf } from './theme-keys.js';

const PREFERS_DARK = '(prefers-color-scheme: dark)';

function initialValues({ atRules }: Stylesheet): Map<string, string> {
  const values = new Map<string, string>();
  for (const { keyword, params, node } of atRules)
    if (keyword === 'property') node.walkDecls('initial-value', ({ value }) => void values.set(params, value));
  return values;
}

/** Whether `color-scheme` makes the page dark. A theme's own rule is taken to beat the root's. */
function isDark({ rules }: Stylesheet, marks: readonly Mark[]): boolean {
  const schemeIn = (kind: string): string | undefined =>
    rules
      .filter((rule) => rule.scopes.some((scope) => scope.kind === kind && 'marks' in scope && holds(scope, marks)))
      .filter(alwaysHolds)
      .flatMap(({ declarations }) => declarations)
      .findLast(({ name }) => name === 'color-scheme')?.value;
  const scheme = schemeIn('theme') ?? schemeIn('root') ?? '';
  if (!scheme.includes('dark')) return scheme === '' && marks.some(({ name }) => name === 'dark');
  return !scheme.includes('light') || marks.some(({ name }) => name === 'dark');
}

/** With `light-dark()`, a theme need declare no variable: it may only set `color-scheme`, or leave that to the system. */
function withSchemes({ themes, variables, rules }: Stylesheet): Theme[] {
  if (!variables.some(({ value }) => /light-dark\(/i.test(value))) return themes;
  const switches = rules
    .filter(({ declarations }) => declarations.some(({ name }) => name === 'color-scheme'))
    .flatMap(({ scopes }) => scopes.filter((scope) => scope.kind === 'theme'))
    .map(({ name, selector, marks }): Theme => {
      const isSystem = marks.every(({ kind }) => kind === 'media');
      return isSystem ? { name, marks, selectors: [], media: marks[0]?.text } : { name, marks, selectors: [selector] };
    });
  const system = { name: 'dark', selectors: [], media: PREFERS_DARK, marks: [mediaMark(PREFERS_DARK) as Mark] };
  const all = [...themes, ...switches, system];
  return all.filter((theme, i) => all.findIndex(({ name }) => name === theme.name) === i);
}

function wordOf({ name, attribute = '' }: Mark): string {
  const axis = `${attribute.replace(/^data-/, '')}-`;
  return name.startsWith(axis) ? name.slice(axis.length) : name;
}

/** `[data-font="serif"], [data-theme="serif"]` is one theme, if no rule has only one of the two. */
function joinTwins(themes: Theme[], { variables }: Stylesheet): Theme[] {
  const lists = unique(variables.map(({ scopes }) => scopes));
  const identityOf = ({ name, marks }: Theme): string => {
    const rules = lists.flatMap((scopes, i) => (scopes.some((each) => 'name' in each && each.name === name) ? i : []));
    return `${marks.map(wordOf)}\n${rules}`;
  };
  return [...groupBy(themes, identityOf).values()].map((twins) => ({
    ...(twins[0] as Theme),
    selectors: twins.flatMap(({ selectors }) => selectors),
  }));
}

/** As in a theme from tokens, `[data-density="compact"]` is `compact`, unless another theme has that word too. */
export function themesOf(sheet: Stylesheet): Theme[] {
  const themes = joinTwins(withSchemes(sheet), sheet);
  const marks = themes.flatMap((theme) => theme.marks);
  const nameOf = (mark: Mark): string => {
    const word = wordOf(mark);
    const isShared = marks.some((other) => other.name !== mark.name && wordOf(other) === word);
    return isShared || word === 'default' ? mark.name : word;
  };
  return themes.map((theme) => ({ ...theme, name: unique(theme.marks.map(nameOf).filter(Boolean)).join('-') }));
}

/** A page in one theme, or in none. */
export class ThemedPage implements Page {
  readonly initialValues: Map<string, string>;
  readonly isDark: boolean;
  readonly cascade: Cascade;
  /** An element that has a class. */
  readonly element: Element;
  private readonly root: Element;

  constructor(
    private readonly sheet: Stylesheet,
    private readonly keys: ThemeKeys,
    readonly theme?: Theme,
  ) {
    this.initialValues = initialValues(sheet);
    this.isDark = isDark(sheet, theme?.marks ?? []);
    this.cascade = cascade(sheet, keys, theme?.marks ?? []);
    this.root = new Element(this.cascade.root, this);
    this.element = new Element(this.cascade.inside, this, this.root);
  }

  get name(): string {
    return this.theme?.name ?? 'default';
  }

  /** What the classes of a key get: under `inline` its value itself, and otherwise its variable. */
  key(key: string): Resolved | undefined {
    const entry = this.keys.entries.get(key);
    if (!entry) return undefined;
    const variable = hasMode(entry, 'inline') ? undefined : this.element.get(variableOf(key, this.sheet));
    return variable ?? this.element.resolve(entry);
  }

  declarationOf(name: string): Variable | undefined {
    return this.cascade.inside.get(name) ?? this.cascade.root.get(name);
  }

  /** The variables that the stylesheet itself declares on this page. */
  ownVariables(): string[] {
    const own = [...this.cascade.root, ...this.cascade.inside].filter(([, each]) => !hasMode(each, 'default'));
    return unique(own.map(([name]) => name));
  }
}
