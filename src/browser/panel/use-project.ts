import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import type { Catalog } from '../../preview/catalog/types.js';
import type { Connection } from './connection.js';
import { pageBrand, pageStates, watchPage } from './detect.js';
import { readStored, writeStored } from './storage.js';
import type { EditStore } from './store.js';

export interface Project {
  catalog?: Catalog;
  /** Why the server cannot be used. */
  fault?: string;
  brand?: string;
  /** What the page shows, as far as that can be told. */
  page?: { brand?: string; states: Map<string, string> };
  chooseBrand(name: string): void;
}

/** Follows the server's builds and the page's brand, and keeps that brand's edits on the page. */
export function useProject(store: EditStore, connection: Connection, isActive: boolean, told?: string): Project {
  const choiceKey = `synapse:brand:${connection.server}`;
  const [catalog, setCatalog] = useState<Catalog>();
  const [fault, setFault] = useState<string>();
  const [page, setPage] = useState<Project['page']>();
  // A choice holds for as long as the page shows the brand that it showed then.
  const [choice, setChoice] = useState(readStored(choiceKey) as { name: string; over?: string } | null);
  const names = catalog?.brands.map(({ name }) => name) ?? [];
  const chosen = choice && choice.over === page?.brand && names.includes(choice.name) ? choice.name : undefined;
  const brand = page && (chosen ?? page.brand ?? names[0]);
  const fail = (thrown: unknown): void => void connection.explain(thrown).then(setFault);

  useEffect(() => {
    const refresh = (): void =>
      void connection.catalog().then((next) => {
        setCatalog((last) => (last?.version === next.version ? last : next));
        setFault(undefined);
      }, fail);
    refresh();
    return isActive ? connection.listen(refresh) : undefined;
  }, [isActive]);

  useEffect(() => {
    if (!catalog || !isActive) return;
    const look = (): void =>
      void pageBrand(names, told, connection).then((name) => {
        const states = pageStates(catalog.axes);
        setPage((last) =>
          last && last.brand === name && [...last.states].join() === [...states].join()
            ? last
            : { brand: name, states },
        );
      }, fail);
    look();
    return watchPage(catalog.axes, look);
  }, [catalog, isActive]);

  useEffect(() => {
    if (brand === undefined || !catalog || !isActive) return;
    let isCurrent = true;
    connection.brand(brand).then((loaded) => isCurrent && store.load(loaded, catalog.version), fail);
    return () => {
      isCurrent = false;
    };
  }, [brand, catalog, isActive]);

  useLayoutEffect(() => (brand === undefined ? undefined : showEdits(store, brand)), [brand]);

  function chooseBrand(name: string): void {
    const next = { name, over: page?.brand };
    writeStored(choiceKey, next);
    setChoice(next);
  }

  return { catalog, fault, brand, page, chooseBrand };
}

/** An adopted sheet comes after all of the app's own, whenever those are added. */
function showEdits(store: EditStore, brand: string): () => void {
  const sheet = new CSSStyleSheet();
  const paint = (): void => sheet.replaceSync(store.css(brand));
  paint();
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  const unsubscribe = store.subscribe(paint);
  return () => {
    unsubscribe();
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((each) => each !== sheet);
  };
}
