import { groupBy } from '../../collections.js';
import type { Stylesheet } from '../../stylesheet/stylesheet.js';
import { referencesIn } from '../../values/references.js';
import { allValues, type Found, idOf } from '../found.js';
import type { Paths } from '../paths.js';
import { fontSettings } from '../theme-keys.js';
import type { Layers } from './layers.js';
import { hasMode, keyOf } from './variables.js';

const TEXT_PARTS = new Map([
  ['line-height', 'lineHeight'],
  ['letter-spacing', 'letterSpacing'],
  ['font-weight', 'fontWeight'],
]);

function ownerOf({ label }: Found): string {
  return label.slice(0, label.lastIndexOf('--'));
}

function propertyOf({ label }: Found): string {
  return label.slice(label.lastIndexOf('--') + 2);
}

/** Makes a text style of `--text-x` and its `--text-x--line-height`, and carries a font's settings. */
export function withCompanions(all: Found[], sheet: Stylesheet, layers: Layers, paths: Paths): Found[] {
  const referred = new Set(all.flatMap((found) => allValues(found).flatMap((value) => referencesIn(value))));
  const companions = all.filter(({ label }) => layers.theme.has(label) && /^--(?:text|font)-.+--/.test(label));
  const [absorbed, added] = [new Set<Found>(), [] as Found[]];
  for (const [owner, members] of groupBy(companions, ownerOf)) {
    const key = keyOf(owner);
    const main = all.find((found) => found.key === key);
    const { location } = main ?? (members[0] as Found);
    if (!key) continue;
    if (key.startsWith('font-')) {
      const settings = Object.fromEntries(members.map((each) => [propertyOf(each), `{${idOf(each)}}`]));
      added.push(...fontSettings(key, settings, { label: owner, location }, paths));
      continue;
    }
    const parts = members.filter((each) => TEXT_PARTS.has(propertyOf(each)));
    const sources = main ? [main, ...parts] : parts;
    // Tailwind declares the variables of a text style only once, and only if it sees them used.
    const staysApart = sources.some(
      (each) => each.themes?.size || referred.has(idOf(each)) || hasMode(layers.theme.get(each.label), 'static'),
    );
    const written = (each: Found): string => (staysApart ? `{${idOf(each)}}` : String(each.value));
    const fontSize = main ? written(main) : sheet.defaults.find(({ name }) => name === owner)?.value;
    if (fontSize === undefined || parts.length === 0) continue;
    const value = {
      fontSize,
      ...Object.fromEntries(parts.map((each) => [TEXT_PARTS.get(propertyOf(each)), written(each)])),
    };
    const path = paths.claim(['typography', key.slice('text-'.length)]);
    added.push({ label: owner, location, path, value, type: 'typography', key, description: main?.description });
    if (main) main.key = false;
    if (!staysApart) for (const each of sources) absorbed.add(each);
  }
  return [...all.filter((found) => !absorbed.has(found)), ...added];
}
