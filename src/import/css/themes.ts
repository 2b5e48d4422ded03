import { unique } from '../../collections.js';
import type { Config } from '../../config/config.js';
import { kebabCase, withoutAccents } from '../../values/names.js';
import type { Declared, Layers, Way } from './layers.js';

export interface Themes {
  /** What each theme declares. The default theme is not among them. */
  declared: Map<string, Declared>;
  config: Pick<Config, 'themes' | 'defaultTheme'>;
}

interface Theme extends Omit<Way, 'selector'> {
  selectors: string[];
}

function agrees(part: Declared, lookUp: (name: string) => string | undefined): boolean {
  return [...part].every(([name, { value }]) => lookUp(name) === value);
}

/** `.dark` and its media query are one theme only if they say the same. */
function merged(ways: Way[]): Theme[] {
  const themes: Theme[] = [];
  for (const { selector, ...way } of ways) {
    const selectors = selector ? [selector] : [];
    const twin = themes.find(
      ({ name, media, declared }) =>
        name === way.name &&
        !(media && way.media) &&
        declared.size === way.declared.size &&
        agrees(declared, (each) => way.declared.get(each)?.value),
    );
    if (!twin) themes.push({ ...way, selectors });
    else {
      twin.selectors.push(...selectors);
      twin.unless.push(...way.unless);
      twin.media ??= way.media;
    }
  }
  return themes;
}

function nameAll(themes: Theme[]): void {
  const taken = new Set(['default']);
  for (const theme of themes.toSorted((a, b) => b.selectors.length - a.selectors.length)) {
    const words =
      withoutAccents(kebabCase(theme.name))
        .replace(/[^a-z\d]+/g, '-')
        .replace(/^-|-$/g, '') || 'theme';
    const wanted = taken.has(words) && theme.selectors.length === 0 ? `${words}-system` : words;
    theme.name = wanted;
    for (let n = 2; taken.has(theme.name); n++) theme.name = `${wanted}-${n}`;
    taken.add(theme.name);
  }
}

export function themesOf({ root, theme, ways }: Layers): Themes {
  const all = merged(ways);
  nameAll(all);
  const repeatsRoot = ({ declared, media, axis }: Theme): boolean =>
    !media && !axis && agrees(declared, (name) => (root.get(name) ?? theme.get(name))?.value);
  const standing = all.find((each) => /^(?:light|dark)$/.test(each.name) && repeatsRoot(each));
  const others = all.filter((each) => each !== standing);
  // themes/light.json would stand at the root, unless another theme is the default.
  const defaultTheme = standing?.name ?? (others.some(({ name }) => name === 'light') ? 'default' : 'light');
  const ownSelectors = others.flatMap(({ selectors }) => selectors);
  const optOuts = others.flatMap(({ unless }) => unless).filter((selector) => !ownSelectors.includes(selector));
  const returning = unique([...(standing?.selectors ?? []), ...optOuts]);
  const entries = others.map(({ name, selectors, media, axis }) => [
    name,
    { ...(selectors.length > 0 && { selector: selectors.join(', ') }), ...(media && { media }), ...(axis && { axis }) },
  ]);
  if (returning.length > 0) entries.unshift([defaultTheme, { selector: returning.join(', ') }]);
  return {
    declared: new Map(others.map(({ name, declared }) => [name, declared])),
    config: {
      ...(defaultTheme !== 'light' && { defaultTheme }),
      ...(others.length > 0 && { themes: Object.fromEntries(entries) }),
    },
  };
}
