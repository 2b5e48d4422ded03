import { append, compareText, obtain, unique } from '../collections.js';
import type { CompiledBrand } from '../compile/compilation.js';
import { classOf, keyOf, variableOf } from '../inspect/names.js';
import { type Parts, resolvedParts } from '../inspect/parts.js';
import { byProperty, combinedStates, groupByFact, type Place, type Sighting } from '../inspect/places.js';
import type { NamedState } from '../inspect/values.js';
import type { Token } from '../model/token.js';

/** A brand before and after. A side is unset where the brand was added or removed. */
export interface BrandPair {
  name: string;
  before?: CompiledBrand;
  after?: CompiledBrand;
  states: NamedState[];
}

interface Name {
  kind: 'class' | 'variable';
  name: string;
}

/** `null` where the token does not exist, or has no value. */
interface ValueChange {
  /** Set for a part of a class, of keyframes or of a text style. */
  property?: string;
  before: string | null;
  after: string | null;
}

export interface TokenChange {
  token: string;
  change: 'added' | 'removed' | 'changed';
  breaking: boolean;
  values: (ValueChange & { where: Place[] })[];
  /** The classes and variables that it had, and that no token now has. */
  removed: (Name & { brands: string[] })[];
  added: (Name & { brands: string[] })[];
}

/** How one token differs in one brand. */
interface Difference {
  values: Omit<Sighting<ValueChange>, 'brand'>[];
  lost: Name[];
  gained: Name[];
}

type Found = Difference & { brand: string };

/** What an app can write to use a token. One class stands for all the utilities of a theme key. */
function namesOf(brand: CompiledBrand | undefined, token: Token | undefined): Name[] {
  if (!brand || !token) return [];
  const { prefix } = brand.outputs.processing.settings.tailwind;
  const key = keyOf(brand, token);
  const parts = token.type === 'typography' ? brand.outputs.of(token).variables.map(({ name }) => name) : [];
  const variables = unique([variableOf(token), key && `--${prefix && `${prefix}-`}${key.text}`, ...parts]);
  const className = classOf(brand, token);
  return [
    ...(className ? [{ kind: 'class' as const, name: className }] : []),
    ...variables.flatMap((name) => (name ? { kind: 'variable' as const, name } : [])),
  ];
}

function without(names: Name[], others: Name[]): Name[] {
  return names.filter(({ name }) => !others.some((other) => other.name === name));
}

function differenceOf(pair: BrandPair, old: Token | undefined, now: Token | undefined): Difference {
  const tokens = [old ?? [], now ?? []].flat();
  const states = new Map([...pair.states, ...tokens.flatMap(combinedStates)].map(({ name, state }) => [name, state]));
  const varies = tokens.some(({ switches }) => switches.length > 0);
  const groups = varies ? [...states.keys()].map((name) => [name]) : [[...states.keys()]];
  const values = groups.flatMap((themes) => {
    const state = states.get(themes[0] as string);
    const before: Parts = pair.before && old ? resolvedParts(pair.before, old, state) : new Map();
    const after: Parts = pair.after && now ? resolvedParts(pair.after, now, state) : new Map();
    return unique([...after.keys(), ...before.keys()])
      .filter((property) => before.get(property) !== after.get(property))
      .map((property) => ({
        themes,
        fact: { property, before: before.get(property) ?? null, after: after.get(property) ?? null },
      }));
  });
  const [oldNames, newNames] = [namesOf(pair.before, old), namesOf(pair.after, now)];
  return { values, lost: without(oldNames, newNames), gained: without(newNames, oldNames) };
}

/** Whether any of a brand's tokens has a name. Most brands are never asked. */
function offers(brand: CompiledBrand | undefined): (name: Name) => boolean {
  let names: Set<string> | undefined;
  return ({ name }) => {
    names ??= new Set(brand?.model.tokens.flatMap((token) => namesOf(brand, token).map((each) => each.name)));
    return names.has(name);
  };
}

function idsOf(brands: (CompiledBrand | undefined)[]): Set<string> {
  const ids = new Set<string>();
  for (const brand of brands) for (const { id } of brand?.model.tokens ?? []) ids.add(id);
  return ids;
}

function tokenIn(brand: CompiledBrand | undefined, id: string): Token | undefined {
  const token = brand?.model.get(id);
  return token?.pinned ? undefined : token;
}

/** Brands share token objects, so a pair of them is compared once for all brands with the same keys and themes. */
function comparer(): (pair: BrandPair, id: string, themes: string) => Difference {
  const known = new Map<Token | undefined, { marks: unknown[]; difference: Difference }>();
  return (pair, id, themes) => {
    const [old, now] = [tokenIn(pair.before, id), tokenIn(pair.after, id)];
    const marks = [old, now, themes, pair.before && old && keyOf(pair.before, old)];
    marks.push(pair.after && now && keyOf(pair.after, now));
    const last = known.get(now ?? old);
    if (last?.marks.every((mark, i) => mark === marks[i])) return last.difference;
    const difference = differenceOf(pair, old, now);
    known.set(now ?? old, { marks, difference });
    return difference;
  };
}

function gather(found: Found[], list: 'lost' | 'gained'): TokenChange['removed'] {
  const names = new Map<string, Name & { brands: string[] }>();
  for (const each of found)
    for (const name of each[list]) obtain(names, name.name, () => ({ ...name, brands: [] })).brands.push(each.brand);
  return [...names.values()];
}

/** The tokens whose resolved value, variable or class differs, by id. */
export function tokenChanges(pairs: readonly BrandPair[]): TokenChange[] {
  const [oldIds, newIds] = [idsOf(pairs.map(({ before }) => before)), idsOf(pairs.map(({ after }) => after))];
  const compare = comparer();
  const found = new Map<string, Found[]>();
  for (const pair of pairs) {
    const { name: brand, before, after } = pair;
    const [wasOffered, isOffered] = [offers(before), offers(after)];
    const themes = pair.states.map(({ name }) => name).join('\n');
    for (const id of idsOf([before, after])) {
      // A brand that comes or goes is one change, and not one for each token that the project has either way.
      if (!(before && after) && oldIds.has(id) && newIds.has(id)) continue;
      const { values, ...names } = compare(pair, id, themes);
      if (values.length + names.lost.length + names.gained.length === 0) continue;
      const lost = names.lost.filter((name) => !isOffered(name));
      const gained = names.gained.filter((name) => !wasOffered(name));
      if (values.length + lost.length + gained.length > 0) append(found, id, { brand, values, lost, gained });
    }
  }
  return [...found]
    .sort(([a], [b]) => compareText(a, b))
    .map(([token, inBrands]) => {
      const removed = gather(inBrands, 'lost');
      return {
        token,
        change: !oldIds.has(token) ? 'added' : newIds.has(token) ? 'changed' : 'removed',
        breaking: removed.length > 0,
        values: byProperty(
          groupByFact(inBrands.flatMap(({ brand, values }) => values.map((each) => ({ ...each, brand })))),
        ),
        removed,
        added: gather(inBrands, 'gained'),
      };
    });
}
