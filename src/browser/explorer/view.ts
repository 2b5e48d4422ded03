import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import type { CatalogAxis, CatalogContext } from '../../preview/catalog/types.js';

/** What the page shows, all of which is in its address. */
export interface View {
  search: string;
  /** More than one stand side by side. */
  brands: string[];
  /** Axes to contexts. */
  contexts: ReadonlyMap<string, string>;
  /** The token whose details are open, and its brand where there are several. */
  token?: string;
  of?: string;
}

const AXIS = 'axis.';

function readView(): View {
  const params = new URLSearchParams(location.hash.slice(1));
  const contexts = [...params]
    .filter(([key]) => key === 'theme' || key.startsWith(AXIS))
    .map(([key, value]): [string, string] => [key === 'theme' ? key : key.slice(AXIS.length), value]);
  return {
    search: params.get('q') ?? '',
    brands: [...new Set(params.getAll('brand'))],
    contexts: new Map(contexts),
    token: params.get('token') ?? undefined,
    of: params.get('of') ?? undefined,
  };
}

function hashOf({ search, brands, contexts, token, of }: View): string {
  const pairs = [
    ['q', search],
    ...brands.map((brand) => ['brand', brand]),
    ...[...contexts].map(([axis, context]) => [axis === 'theme' ? axis : AXIS + axis, context]),
    ['token', token],
    ['of', token && of],
  ];
  const query = String(new URLSearchParams(pairs.filter((pair): pair is string[] => Boolean(pair[1]))));
  return query && `#${query}`;
}

export type ChangeView = (change: Partial<View>) => void;

export function useView(): [View, ChangeView] {
  const [view, setView] = useState(readView);
  useEffect(() => {
    const follow = (): void => setView(readView());
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);
  useLayoutEffect(() => {
    try {
      history.replaceState(null, '', location.pathname + location.search + hashOf(view));
    } catch {
      // Safari refuses when it is asked often, as by a key that is held down. A later change catches up.
    }
  }, [view]);
  const change: ChangeView = (changed) => setView((last) => ({ ...last, ...changed }));
  return [view, change];
}

/** The context that is chosen on an axis, or its default. */
export function contextOn(axis: CatalogAxis, { contexts }: Pick<View, 'contexts'>): CatalogContext | undefined {
  const named = (wanted?: string): CatalogContext | undefined => axis.contexts.find(({ name }) => name === wanted);
  return named(contexts.get(axis.name)) ?? named(axis.default);
}
