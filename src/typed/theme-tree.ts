import { obtain } from '../collections.js';
import { MAIN_SECTIONS } from '../config/typed-options.js';
import { wordsOf } from '../values/names.js';
import { defaultsInForce, followThemeCalls, includedDefaults, includedKeyframes } from './kept-defaults.js';
import { keyPaths, namePaths, type Path } from './key-paths.js';
import { keysByPath, namesTheme, type Override, overridesOf } from './overrides.js';
import { camelCase, freeName } from './sections.js';
import type { ThemeLayer, ThemeSource, ThemeValue, ThemeValues, TypesOptions } from './theme-source.js';

export type Group = Map<string, Group | ThemeValue>;

/** One complete theme. */
export interface ThemeTree {
  /** Its property in `variants`. */
  name: string;
  selector: string;
  sections: Group;
  /** What `spacing(n)` multiplies. Unset where the theme has no such value. */
  spacingUnit?: string;
}

export interface ThemeTrees {
  /** The default theme comes first. */
  trees: [ThemeTree, ...ThemeTree[]];
  /** The overrides that name no theme, or no value. */
  unused: (Override & { lacks: 'theme' | 'path' })[];
  /** Every path that an override could name. */
  paths(): Iterable<string>;
}

/** No theme key starts so, which lets keyframes be laid over, overridden and placed as values are. */
const KEYFRAMES = '@keyframes ';

function entriesOf({ values, keyframes = new Map() }: ThemeLayer): [string, ThemeValue][] {
  return [...values, ...[...keyframes].map(([name, rule]): [string, ThemeValue] => [KEYFRAMES + name, rule])];
}

function pathsOf(keys: string[], options: TypesOptions): Map<string, Path> {
  const paths = keyPaths(
    keys.filter((key) => !key.startsWith(KEYFRAMES)),
    options,
  );
  const names = keys.flatMap((key) => (key.startsWith(KEYFRAMES) ? key.slice(KEYFRAMES.length) : []));
  for (const [name, path] of namePaths('keyframes', names, options))
    paths.set(KEYFRAMES + name, ['keyframes', ...path]);
  return paths;
}

function variantsOf({ variants }: ThemeSource): { name: string; selector: string; own: [string, ThemeValue][] }[] {
  const names = new Set(['default']);
  return variants.map((variant) => {
    const name = freeName(camelCase(wordsOf(variant.name).join('-')) || 'theme', (each) => names.has(each));
    names.add(name);
    return { name, selector: variant.selector, own: entriesOf(variant) };
  });
}

function nest(values: ThemeValues, paths: ReadonlyMap<string, Path>): Group {
  const sections: Group = new Map([...Object.keys(MAIN_SECTIONS), 'keyframes'].map((name) => [name, new Map()]));
  for (const [key, value] of values) {
    const path = paths.get(key);
    if (!path) continue;
    let group = sections;
    for (const name of path.slice(0, -1)) group = obtain(group, name, () => new Map()) as Group;
    group.set(path.at(-1) as string, value);
  }
  const [spacing, unit] = [sections.get('spacing') as Group, values.get('spacing')];
  if (unit && !spacing.has('base')) spacing.set('base', unit);
  return sections;
}

/** A value keeps the description and the deprecation of the one that it replaces, unless it has its own. */
function layOver(values: Map<string, ThemeValue>, entries: [string, ThemeValue][]): Map<string, ThemeValue> {
  for (const [key, { value, description, deprecated }] of entries) {
    const below = values.get(key);
    values.set(key, {
      value,
      description: description ?? below?.description,
      deprecated: deprecated ?? below?.deprecated,
    });
  }
  return values;
}

/** The default theme and each variant, complete and nested. Both the objects and the module are made from these. */
export function themeTrees(source: ThemeSource, options: TypesOptions): ThemeTrees {
  const inForce = defaultsInForce(source);
  const defaults = entriesOf({
    values: new Map(includedDefaults(inForce, options)),
    keyframes: new Map(includedKeyframes(source, inForce, options)),
  });
  const root = new Map([...defaults, ...entriesOf(source)]);
  const base = { name: 'default', selector: ':root', own: [] };
  const variants = variantsOf(source);
  const paths = pathsOf([...root.keys(), ...variants.flatMap(({ own }) => own.map(([key]) => key))], options);

  const overrides = overridesOf(options);
  const keys = overrides.length > 0 ? keysByPath(paths) : new Map<string, string>();
  const chosen = (test: (override: Override) => boolean): [string, ThemeValue][] =>
    overrides
      .filter((override) => keys.has(override.path) && test(override))
      .map(({ path, value }) => [keys.get(path) as string, { value }]);
  const everywhere = chosen(({ theme }) => theme === '*');
  const atRoot = chosen((override) => namesTheme(override, base.name, base.selector));

  const treeOf = ({ name, selector, own }: (typeof variants)[number]): ThemeTree => {
    const ownKeys = new Set(own.map(([key]) => key));
    const values = layOver(new Map(root), [
      ...own,
      ...everywhere,
      // A variant follows the default theme wherever it has no value of its own.
      ...atRoot.filter(([key]) => !ownKeys.has(key)),
      ...chosen((override) => namesTheme(override, name, selector)),
    ]);
    followThemeCalls(values, inForce);
    const spacingUnit = (values.get('spacing') ?? inForce.get('spacing'))?.value;
    return { name, selector, sections: nest(values, paths), spacingUnit };
  };
  const trees: ThemeTrees['trees'] = [treeOf(base), ...variants.map(treeOf)];
  const unused = overrides.flatMap((override): ThemeTrees['unused'] => {
    const hasTheme = override.theme === '*' || trees.some(({ name, selector }) => namesTheme(override, name, selector));
    return hasTheme && keys.has(override.path) ? [] : [{ ...override, lacks: hasTheme ? 'path' : 'theme' }];
  });
  return { trees, unused, paths: () => keys.keys() };
}
