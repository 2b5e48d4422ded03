import { useEffect, useState } from 'preact/hooks';
import type { BrandCatalog, Catalog } from '../../preview/catalog/types.js';
import { EditStore } from '../panel/index.js';

export const IS_EXPORT = document.documentElement.dataset.source === 'export';

export const store = new EditStore(IS_EXPORT ? undefined : new URL('.', location.href).href);

async function fetched<T>(path: string): Promise<T> {
  const response = await fetch(path, { cache: 'no-store' });
  if (!response.ok) throw new Error(`${path} could not be loaded (${response.status}).`);
  return response.json();
}

/** An export keeps its data in scripts, which unlike `fetch` work from a disk. */
function scripted<T>(name: string): Promise<T> {
  return new Promise<T>((resolve, reject) => {
    const script: HTMLScriptElement & { data?: T } = document.createElement('script');
    script.src = `data/${name}.js`;
    script.onload = script.onerror = (): void => {
      script.remove();
      if (script.data) resolve(script.data);
      else reject(new Error(`data/${name}.js could not be loaded. Copy the whole folder of the export.`));
    };
    document.head.append(script);
  });
}

export interface Loaded<T> {
  data: T;
  failure?: string;
}

/** The index, kept up to date for as long as the server answers. */
export function useCatalog(): Loaded<Catalog | undefined> & { isLive: boolean } {
  const [loaded, setLoaded] = useState<Loaded<Catalog | undefined>>({ data: undefined });
  const [isLive, setLive] = useState(!IS_EXPORT);
  useEffect(() => {
    let latest = 0;
    const load = (): void => {
      const turn = ++latest;
      (IS_EXPORT ? scripted<Catalog>('catalog') : fetched<Catalog>('catalog.json')).then(
        (data) => turn === latest && setLoaded({ data }),
        (thrown: Error) => turn === latest && setLoaded(({ data }) => ({ data, failure: thrown.message })),
      );
    };
    if (IS_EXPORT) return load();
    // The stream's first message comes on connecting, so it also starts the page, and again after a restart.
    const events = new EventSource('events');
    events.onmessage = (): void => {
      setLive(true);
      load();
    };
    events.onerror = (): void => {
      setLive(false);
      if (latest === 0) load();
    };
    return () => events.close();
  }, []);
  return { ...loaded, isLive };
}

const requests = new WeakMap<Catalog, Map<string, Promise<BrandCatalog>>>();

function loadBrand(catalog: Catalog, name: string): Promise<BrandCatalog> {
  const known = requests.get(catalog) ?? new Map<string, Promise<BrandCatalog>>();
  const request =
    known.get(name) ??
    (IS_EXPORT
      ? scripted<BrandCatalog>(`brand-${catalog.brands.findIndex((brand) => brand.name === name)}`)
      : fetched<BrandCatalog>(`brands/${encodeURIComponent(name)}.json`));
  requests.set(catalog, known.set(name, request));
  request.catch(() => known.delete(name));
  return request;
}

/** The brands on show. The old ones stay until all the new have come, so that the page never empties. */
export function useBrands(catalog: Catalog | undefined, names: readonly string[]): Loaded<BrandCatalog[]> {
  const [loaded, setLoaded] = useState<Loaded<BrandCatalog[]>>({ data: [] });
  useEffect(() => {
    if (!catalog) return;
    let isWanted = true;
    Promise.all(names.map((name) => loadBrand(catalog, name))).then(
      (data) => {
        if (!isWanted) return;
        for (const brand of data) store.load(brand, catalog.version);
        setLoaded({ data });
      },
      (thrown: Error) => isWanted && setLoaded(({ data }) => ({ data, failure: thrown.message })),
    );
    return () => {
      isWanted = false;
    };
  }, [catalog, JSON.stringify(names)]);
  return loaded;
}
