import { compareText, groupBy, unique } from '../collections.js';
import { camelCase, freeName, partsOf, spelled } from './sections.js';
import type { NestingOptions, TypesOptions } from './theme-source.js';

export type Path = readonly string[];

/** Properties that do not nest unless the options name them. */
const FLAT = new Map<string, NestingOptions>([
  ['fontSize', { maxDepth: 0, flattenMode: 'literal' }],
  ['keyframes', { maxDepth: 0, flattenMode: 'literal' }],
  ['defaults', { maxDepth: 0 }],
]);

function nestingOf(section: string, { nesting = {} }: TypesOptions): NestingOptions {
  const own = nesting[section];
  return own ? { ...nesting.default, ...own } : (FLAT.get(section) ?? nesting.default ?? {});
}

/** A dash that starts a name, or stands second before a digit, is a minus sign. */
function wordsOf(name: string, { consecutiveDashes = 'literal' }: NestingOptions): string[] | undefined {
  const doubled = /-{2,}([^\d-])/gu;
  if (consecutiveDashes === 'exclude' && name.search(doubled) >= 0) return undefined;
  let text = name;
  if (consecutiveDashes === 'nest') text = name.replace(doubled, '-$1');
  if (consecutiveDashes === 'camelcase') text = name.replace(doubled, (_, first: string) => first.toUpperCase());
  return text.split(/(?<=[^-])-(?=-\d)|(?<=[^-])-(?=[^-])|(?<=.-)-(?=[^\d-])/s);
}

function wantedPath(name: string, nesting: NestingOptions): Path | undefined {
  if (name === '') return ['DEFAULT'];
  const words = wordsOf(spelled(name), nesting);
  const { maxDepth = Number.POSITIVE_INFINITY, flattenMode } = nesting;
  if (!words || words.length <= maxDepth + 1) return words;
  const rest = words.slice(maxDepth).join('-');
  return [...words.slice(0, maxDepth), flattenMode === 'literal' ? rest : camelCase(rest)];
}

/** Gives each name a place of its own. One whose place is taken stands at the top, under its whole name. */
function settle(wanted: Map<string, Path>): Map<string, Path> {
  const idOf = (path: Path): string => path.join('\0');
  const groups = new Set<string>();
  for (const path of wanted.values()) for (let i = 1; i < path.length; i++) groups.add(idOf(path.slice(0, i)));
  const taken = new Set(groups);
  const settled = new Map<string, Path>();
  const displaced: string[] = [];
  for (const [name, first] of [...wanted].sort(([a], [b]) => compareText(a, b))) {
    const path = groups.has(idOf(first)) ? [...first, 'DEFAULT'] : first;
    if (taken.has(idOf(path))) displaced.push(name);
    else settled.set(name, path);
    taken.add(idOf(path));
  }
  for (const name of displaced) {
    const free = freeName(name || 'DEFAULT', (each) => taken.has(each));
    taken.add(free);
    settled.set(name, [free]);
  }
  return settled;
}

/** Where each of these names stands within a property of the theme. */
export function namePaths(section: string, names: Iterable<string>, options: TypesOptions): Map<string, Path> {
  const nesting = nestingOf(section, options);
  const wanted = new Map<string, Path>();
  for (const name of names) {
    // A font's features stand beside it, so that the family stays a string.
    const isFeature = section === 'fonts' && name.includes('--font-');
    const path = isFeature ? [camelCase(name)] : wantedPath(name, nesting);
    if (path) wanted.set(name, path);
  }
  return settle(wanted);
}

/** Where each theme key stands in a theme. Given the keys of all variants, it gives them all one shape. */
export function keyPaths(keys: Iterable<string>, options: TypesOptions): Map<string, Path> {
  const all = unique(keys).map((key) => {
    const { section, name, companion } = partsOf(key);
    if (section === 'fontSize') return { key, section, name, last: [camelCase(companion ?? 'size')] };
    return { key, section, name: companion ? `${name}--${companion}` : name, last: [] };
  });
  const paths = new Map<string, Path>();
  for (const [section, members] of groupBy(all, (each) => each.section)) {
    // Two keys can have one name: `x` and `other-x`, or `text-x` and `text-x--size`.
    const seen = new Set<string>();
    for (const member of members) {
      member.name = freeName(member.name, (name) => seen.has(`${name}\0${member.last}`));
      seen.add(`${member.name}\0${member.last}`);
    }
    const places = namePaths(section, unique(members.map(({ name }) => name)), options);
    for (const { key, name, last } of members) {
      const place = places.get(name);
      if (place) paths.set(key, [section, ...place, ...last]);
    }
  }
  return paths;
}
