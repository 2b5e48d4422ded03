import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Catalog } from '../../preview/catalog/types.js';
import { EditBar, TokenControl } from '../panel/index.js';
import { IS_EXPORT, store, useBrands, useCatalog } from './data.js';
import { Detail } from './detail.js';
import { Faults } from './faults.js';
import { Gallery, type GalleryHandle } from './gallery.js';
import { ColumnHeads, Header } from './header.js';
import { Scene } from './scene.js';
import { sectionsOf } from './sections.js';
import { useView } from './view.js';

/** An address may name a brand that is gone. */
function brandsToShow(catalog: Catalog | undefined, wanted: readonly string[]): string[] {
  const names = catalog?.brands.map(({ name }) => name) ?? [];
  const known = wanted.filter((name) => names.includes(name));
  return known.length > 0 ? known : names.slice(0, 1);
}

function useShortcuts(onEscape: () => void): void {
  useLayoutEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const path = event.composedPath();
      if (event.defaultPrevented || path.some((each) => each instanceof HTMLDialogElement)) return;
      const isTyping = (path[0] as Element).matches?.('textarea, input:not([type=radio], [type=range], [type=color])');
      if (event.key === 'Escape') {
        event.preventDefault();
        onEscape();
      } else if (event.key === '/' && !isTyping && !event.ctrlKey && !event.metaKey) {
        event.preventDefault();
        const search = document.getElementById('search') as HTMLInputElement;
        search.focus();
        search.select();
      }
    };
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  });
}

/** A number that grows whenever the edits change. */
function useRevision(): number {
  const [revision, setRevision] = useState(0);
  useLayoutEffect(() => store.subscribe(() => setRevision((last) => last + 1)), []);
  return revision;
}

/** It comes with the first edit, and then stays, to say what became of them. */
function Footer(): JSX.Element | null {
  const isWanted = useRef(false);
  isWanted.current ||= store.edits().length > 0;
  return isWanted.current ? (
    <footer>
      <EditBar store={store} />
    </footer>
  ) : null;
}

export function App(): JSX.Element {
  const { data: catalog, isLive, failure } = useCatalog();
  const [asked, change] = useView();
  const view = { ...asked, brands: brandsToShow(catalog, asked.brands) };
  const brands = useBrands(catalog, view.brands);
  const contexts = JSON.stringify([...view.contexts]);
  const revision = useRevision();
  const scenesOf = (edits?: typeof store): Scene[] => brands.data.map((brand) => new Scene(brand, view, edits));
  const scenes = useMemo(() => scenesOf(store), [brands.data, contexts, revision]);
  // A search goes by the saved values, so that an edit never takes its own token off the page.
  const sections = useMemo(() => sectionsOf(scenesOf(), view.search), [brands.data, contexts, view.search]);
  const gallery = useRef<GalleryHandle>(null);
  const [entries, setEntries] = useState(0);

  const column = Math.max(0, view.brands.indexOf(view.of ?? ''));
  const scene = scenes[column];
  const token = scene?.token(view.token);
  const open = token && { column, id: token.id };
  const show = (id: string, inColumn: number, takesFocus: boolean): void => {
    change({ token: id, of: inColumn > 0 ? view.brands[inColumn] : undefined });
    if (takesFocus) setEntries(entries + 1);
  };
  const close = (): void => {
    change({ token: undefined });
    gallery.current?.focus(open);
  };

  useShortcuts(() => {
    const isSearching = document.activeElement?.id === 'search' && view.search !== '';
    if (open && !isSearching) close();
    else change({ search: '' });
  });
  useLayoutEffect(() => document.getElementById('detail')?.focus(), [entries]);
  const tone = scenes[0] && (scenes[0].isDark ? 'dark' : 'light');
  useLayoutEffect(() => {
    document.documentElement.style.colorScheme = tone ?? '';
  }, [tone]);
  useEffect(() => {
    document.title = [view.brands.filter((name) => name !== 'default').join(', '), 'Design tokens']
      .filter(Boolean)
      .join(' · ');
  });

  const isLoading = !catalog || (view.brands.length > 0 && scenes.length === 0);
  const trouble = failure ?? brands.failure;
  return (
    <>
      <Header
        catalog={catalog}
        view={view}
        change={change}
        found={sections.reduce((sum, { ids }) => sum + ids.length, 0)}
        status={IS_EXPORT ? undefined : isLive ? 'Live' : 'Offline'}
        onEnter={() => gallery.current?.focus()}
      />
      {trouble && (
        <p class="faults" data-severity="error" role="alert">
          {trouble}
        </p>
      )}
      {catalog && <Faults catalog={catalog} />}
      <div class="body">
        <Gallery
          scenes={scenes}
          sections={sections}
          search={view.search}
          open={open}
          onOpen={({ id, column }, byKey) => show(id, column, byKey)}
          handle={gallery}
          heads={view.brands.length > 1 && <ColumnHeads catalog={catalog} view={view} change={change} />}
        >
          {isLoading
            ? !trouble && 'Loading…'
            : view.search
              ? `No token matches “${view.search}”.`
              : 'No tokens to show.'}
        </Gallery>
        {scene && token && (
          <Detail scene={scene} token={token} onOpen={(id) => show(id, column, true)} onClose={close}>
            {token.control && !token.control.hidden && (
              <TokenControl store={store} brand={scene.brand.name} states={scene.states} token={token} label="Edit" />
            )}
          </Detail>
        )}
      </div>
      <Footer />
    </>
  );
}
