import { append, groupBy } from '../collections.js';
import { listSome } from '../diagnostics/wording.js';
import type { Decision } from '../model/decision.js';
import { valuesOf } from '../model/evaluate.js';
import type { State } from '../model/switches.js';
import type { Token } from '../model/token.js';
import { conditionName } from '../read/axes.js';
import type { NamedState } from './values.js';

/** Each of these themes, in each of these brands. */
export interface Place {
  brands: string[];
  themes: string[];
}

/** What a brand has in some of its themes. */
export interface Sighting<T> {
  brand: string;
  themes: string[];
  fact: T;
}

/** The names of the themes that were looked at, for each brand that was. */
export type Extent = ReadonlyMap<string, readonly string[]>;

export function stateName(state: State): string {
  return state.map(conditionName).join(' + ');
}

function pathsOf(decision: Decision<unknown>, state: State): State[] {
  if (!('on' in decision)) return [state];
  const axis = decision.on.axis.name;
  return [
    ...pathsOf(decision.otherwise, state),
    ...[...decision.cases].flatMap(([context, each]) => pathsOf(each, [...state, { axis, context }])),
  ];
}

/** The states of several contexts at once, such as `dark + contrast=high`, in which a token has a value of its own. */
export function combinedStates(token: Token): NamedState[] {
  if (token.switches.length < 2) return [];
  return pathsOf(valuesOf(token, 'resolved'), [])
    .filter((state) => state.length > 1)
    .map((state) => ({ name: stateName(state), state }));
}

/** Each distinct fact once, with the places where it holds. Facts are plain data. */
export function groupByFact<T extends object>(sightings: Iterable<Sighting<T>>): (T & { where: Place[] })[] {
  return [...groupBy(sightings, ({ fact }) => JSON.stringify(fact)).values()].map((group) => {
    const themesOf = new Map<string, string[]>();
    for (const { brand, themes } of group) for (const theme of themes) append(themesOf, brand, theme);
    const where = [...groupBy(themesOf, ([, themes]) => themes.join('\n')).values()].map((alike) => ({
      brands: alike.map(([brand]) => brand),
      themes: alike[0]?.[1] ?? [],
    }));
    return { ...(group[0] as Sighting<T>).fact, where };
  });
}

/** Keeps the values of one property together. */
export function byProperty<T extends { property?: string }>(values: T[]): T[] {
  return [...groupBy(values, ({ property }) => property).values()].flat();
}

/** `acme, zen: dark`. It leaves out the brands if they are all, and the themes likewise, so it is empty for everywhere. */
export function describePlaces(places: readonly Place[], extent: Extent, quote: (name: string) => string): string {
  return places
    .map(({ brands, themes }) => {
      const isEveryTheme = brands.every((brand) => extent.get(brand)?.every((theme) => themes.includes(theme)));
      // `dark` covers `dark + compact`, where that has the same value.
      const named = themes.filter((theme) =>
        theme.split(' + ').every((part) => part === theme || !themes.includes(part)),
      );
      return [brands.length < extent.size ? brands : [], isEveryTheme ? [] : named]
        .filter((names) => names.length > 0)
        .map((names) => listSome(names.map(quote), 8))
        .join(': ');
    })
    .join('; ');
}
