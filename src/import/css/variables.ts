import { unique } from '../../collections.js';
import { valueParser } from '../../libraries.js';
import { NAMESPACE_STARTS } from '../../processors/tailwind/defaults.js';
import { unescapeName } from '../../stylesheet/parse.js';
import type { Stylesheet, Variable } from '../../stylesheet/stylesheet.js';
import { variableName } from '../../values/names.js';
import { formatNumber } from '../../values/quantity.js';
import { allValues, type Found, idOf, rewrite } from '../found.js';
import { nestNames, type Paths } from '../paths.js';
import { typeOfKey } from '../types.js';
import type { Declared, Layers } from './layers.js';

export function hasMode(variable: Variable | undefined, mode: string): boolean {
  return variable?.scopes.some((scope) => scope.kind === '@theme' && scope.modes.includes(mode)) ?? false;
}

/** The key that Tailwind reads a `@theme` variable as, if any class uses it. */
export function keyOf(name: string): string | false {
  const key = name.slice(2).replace(/(?<=\d)\.(?=\d)/g, '_');
  const isRead = NAMESPACE_STARTS.has(key.split('-')[0] as string) && !/^(?:z-(?!index-)|font-size-)|--/.test(key);
  return isRead && key;
}

/** Tailwind's functions as the CSS that it makes of them, since a token also builds without Tailwind. */
function asPlainCss(css: string): string {
  const { stringify } = valueParser();
  return stringify(valueParser()(css).nodes, (node) => {
    if (node.type !== 'function' || !/^(?:--spacing|--alpha|(?:--)?theme)$/.test(node.value)) return undefined;
    const inner = asPlainCss(stringify(node.nodes));
    if (node.value === '--spacing') return `calc(var(--spacing) * ${inner})`;
    const [, color, alpha = ''] = /^(.+?)\s*\/\s*([\d.]+%?|var\([^()]*\))$/.exec(inner) ?? [];
    if (node.value !== '--alpha') return /^--[\w-]+(?:,|$)/.test(inner) ? `var(${inner})` : undefined;
    const share = /^[\d.]+$/.test(alpha) ? `${formatNumber(Number(alpha) * 100)}%` : alpha;
    return color && `color-mix(in oklab, ${color} ${share}, transparent)`;
  });
}

/** Turns each `var()` of a variable that became a token into a reference. */
export function withReferences(css: string, byName: ReadonlyMap<string, Found>): string {
  if (!/(?:var|theme|--spacing|--alpha)\(/i.test(css)) return css;
  return valueParser().stringify(valueParser()(asPlainCss(css)).nodes, (node) => {
    if (node.type !== 'function' || node.value.toLowerCase() !== 'var') return undefined;
    const target = byName.get(unescapeName(node.nodes[0]?.value ?? ''));
    // A fallback matters where the variable may be unset.
    const mayBeUnset = target && (target.value === undefined || allValues(target).includes('initial'));
    return target && !(mayBeUnset && node.nodes.length > 1) ? `{${idOf(target)}}` : undefined;
  });
}

function mentions({ name, value }: Variable): boolean {
  return value.split(/[\s,()]+/).includes(name);
}

/** Makes tokens of a stylesheet's variables, under the names and the theme keys that they had. */
export class Variables {
  readonly found: Found[] = [];
  /** What a `var()` of each name refers to. */
  readonly byName = new Map<string, Found>();
  private readonly defaults: Declared;
  private readonly pathOf: (name: string) => string[];

  constructor(
    private readonly sheet: Stylesheet,
    private readonly layers: Layers,
    private readonly themes: Map<string, Declared>,
    private readonly paths: Paths,
  ) {
    const isReset = (name: string): boolean =>
      layers.resets.some((reset) => name.startsWith(reset.name.replace('*', '')));
    const live = sheet.defaults.filter((each) => !hasMode(each, 'inline') && !isReset(each.name));
    this.defaults = new Map(live.map((each) => [each.name, each]));
    const names = unique([layers.root, layers.theme, ...themes.values()].flatMap((each) => [...each.keys()]));
    this.pathOf = nestNames(names.map((name) => name.slice(2)));
    // A name that a path spells has the first right to that path.
    const spelt = names.filter((name) => variableName(this.pathOf(name.slice(2))) === name.slice(2));
    const ordered = unique([...spelt, ...names]);
    for (const name of ordered) if (!this.isOnlyInline(name)) this.addVariable(name);
    for (const variable of layers.theme.values()) if (this.isInline(variable)) this.addInline(variable);
    for (const found of this.found) rewrite(found, (css) => withReferences(css, this.byName));
  }

  /** Inlining changes nothing for a literal that nothing overrides. */
  private isInline(variable: Variable | undefined): boolean {
    if (!variable || !hasMode(variable, 'inline')) return false;
    return /var\(/i.test(variable.value) || this.isOnPage(variable.name);
  }

  private isOnPage(name: string): boolean {
    return this.layers.root.has(name) || [...this.themes.values()].some((declared) => declared.has(name));
  }

  private isOnlyInline(name: string): boolean {
    return this.isInline(this.layers.theme.get(name)) && !this.isOnPage(name);
  }

  private add({ name, location, comment }: Variable, details: Partial<Found>): Found {
    const path = details.path ?? this.paths.claim(this.pathOf(name.slice(2)));
    const exact = name.slice(2).replace(/[./]/g, '\\$&');
    const keepsName = details.path !== undefined || variableName(path) === exact;
    const found: Found = { label: name, location, path, description: comment, standIn: `var(--${exact})`, ...details };
    if (!keepsName) found.name = exact;
    if (typeof found.key === 'string') found.type = typeOfKey(found.key);
    this.found.push(found);
    return found;
  }

  private addVariable(name: string): void {
    const inTheme = this.layers.theme.get(name);
    const usable = inTheme && !mentions(inTheme) ? inTheme : undefined;
    const base = this.layers.root.get(name) ?? usable;
    const overrides = [...this.themes].flatMap(([theme, declared]): [string, Variable][] => {
      const variable = declared.get(name);
      return variable ? [[theme, variable]] : [];
    });
    // Tailwind's classes read its own variables wherever those are declared, but for the ones that it copies.
    const isBuiltIn = this.defaults.has(name) && !/^--(?:breakpoint|[a-z-]*shadow)-/.test(name);
    const hasKey = inTheme ? !this.isInline(inTheme) : isBuiltIn;
    const isTailwind = this.layers.theme.size > 0 || this.sheet.tailwind !== undefined;
    const found = this.add(base ?? overrides[0]?.[1] ?? (inTheme as Variable), {
      value: base?.value ?? (overrides.length === 0 ? inTheme?.value : this.defaults.get(name)?.value),
      themes: new Map(overrides.map(([theme, { value }]) => [theme, value])),
      key: hasKey ? keyOf(name) : !isTailwind && 'harmless',
    });
    this.byName.set(name, found);
  }

  private addInline(variable: Variable): void {
    const { name, value } = variable;
    const key = keyOf(name);
    const target = this.byName.get(/^var\(\s*(--[^\s,()]+)\s*\)$/.exec(value)?.[1] ?? '');
    // `--color-primary: var(--primary)` only gives `--primary` a class, which is what a theme key is.
    if (key && target?.key === false && !key.startsWith('text-') && !hasMode(variable, 'static')) {
      Object.assign(target, { key, type: typeOfKey(key), description: target.description ?? variable.comment });
      if (!this.byName.has(name)) this.byName.set(name, target);
      return;
    }
    // Its name belongs to another variable, which the page or a script declares.
    const isTaken = this.isOnPage(name) || mentions(variable);
    const path = isTaken ? this.paths.claim(['theme', ...this.pathOf(name.slice(2))]) : undefined;
    const found = this.add(variable, { value, key, inline: key !== false, ...(path && { path }) });
    if (!isTaken) this.byName.set(name, found);
  }
}
