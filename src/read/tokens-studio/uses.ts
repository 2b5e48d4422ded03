import { append, groupBy } from '../../collections.js';
import type { Condition } from '../source.js';
import type { TokenSet } from './sets.js';
import type { Status, Theme } from './themes.js';

/** Lowest first. A `fallback` lies under every other set, and a set `above` over all those of the export. */
const RANKS = ['fallback', 'source', 'enabled', 'above'] as const;

/** One place of a set among the layers. */
export interface Use {
  set: TokenSet;
  rank: (typeof RANKS)[number];
  when?: Condition;
}

function usesOfSet(set: TokenSet, users: Theme[], groups: Map<string, Theme[]>): Use[] {
  const statusIn = (theme: Theme): Status => theme.sets.get(set) as Status;
  const switched: Use[] = [];
  const fixed = new Set<Status>();
  let isAlwaysThere = false;
  for (const [axis, themes] of groupBy(users, (theme) => theme.axis)) {
    const statuses = new Set(themes.map(statusIn));
    const isInAll = themes.length === groups.get(axis)?.length;
    isAlwaysThere ||= isInAll;
    if (isInAll && statuses.size === 1) fixed.add(statusIn(themes[0] as Theme));
    else
      switched.push(...themes.map((theme) => ({ set, rank: statusIn(theme), when: { axis, context: theme.context } })));
  }
  if (fixed.has('enabled') && switched.every(({ rank }) => rank === 'source')) return [{ set, rank: 'enabled' }];
  if (switched.length === 0) return [{ set, rank: 'source' }];
  // A group often lists another's `light` only so that its references resolve. That must not hide `dark`.
  return isAlwaysThere ? [{ set, rank: 'fallback' }, ...switched] : switched;
}

/** Where each set applies. Sets come in the order in which the themes first name them. */
export function usesByThemes(themes: readonly Theme[]): Use[] {
  const groups = groupBy(themes, ({ axis }) => axis);
  const users = new Map<TokenSet, Theme[]>();
  for (const theme of themes) for (const set of theme.sets.keys()) append(users, set, theme);
  return [...users].flatMap(([set, list]) => usesOfSet(set, list, groups));
}

/** Lowest first. Sets that `tokenSetOrder` leaves out follow the others, with those that a theme switches last. */
export function inOrder(uses: readonly Use[], listed: ReadonlyMap<TokenSet, number>): Use[] {
  const place = ({ set, when }: Use): number => listed.get(set) ?? listed.size + (when ? 1 : 0);
  return uses.toSorted((a, b) => RANKS.indexOf(a.rank) - RANKS.indexOf(b.rank) || place(a) - place(b));
}
