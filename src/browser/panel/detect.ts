import type { BrandCatalog, CatalogAxis, CatalogContext } from '../../preview/catalog/types.js';
import type { Connection } from './connection.js';

/** Each brand has to be loaded to be compared with the page. */
const MOST_COMPARED = 12;

function isOnPage({ selectors }: CatalogContext): boolean {
  return selectors.some(
    (selector) =>
      selector !== ':root' && [document.documentElement, document.body].some((element) => element.matches(selector)),
  );
}

/** The state that the page's root is in, for each axis. */
export function pageStates(axes: readonly CatalogAxis[]): Map<string, string> {
  return new Map(
    axes.map(({ name, contexts }) => {
      const context =
        contexts.findLast(isOnPage) ?? contexts.findLast(({ media }) => media && matchMedia(media).matches);
      return [name, context?.state ?? 'default'];
    }),
  );
}

function isInUse({ disabled, media }: CSSStyleSheet): boolean {
  return !disabled && matchMedia(media.mediaText || 'all').matches;
}

/** The brands that a stylesheet's element, folder or file is named for. */
function namedBy({ href, ownerNode }: CSSStyleSheet, brands: readonly string[]): string[] {
  const { brand, viteDevId = '' } = ownerNode instanceof HTMLElement ? ownerNode.dataset : ({} as DOMStringMap);
  const path = href ? new URL(href).pathname : viteDevId;
  return brands.filter((name) => name === brand || path.includes(`/brands/${name}/`) || path.endsWith(`/${name}.css`));
}

/** How many of a brand's plain values the root has. */
function likeness({ tokens }: BrandCatalog, style: CSSStyleDeclaration): number {
  return tokens.filter(({ variable, values }) => {
    const shown = variable && style.getPropertyValue(variable).trim();
    return shown && values.some(({ css }) => css === shown);
  }).length;
}

/** The brand that the page shows, if that can be told. */
export async function pageBrand(
  brands: readonly string[],
  told: string | undefined,
  connection: Connection,
): Promise<string | undefined> {
  const stated = [told, document.documentElement.dataset.brand, document.body.dataset.brand];
  const named = [...document.styleSheets].filter(isInUse).flatMap((sheet) => namedBy(sheet, brands));
  const brand = [...stated, named.at(-1)].find((name) => name !== undefined && brands.includes(name));
  if (brand !== undefined || brands.length === 1) return brand ?? brands[0];
  if (brands.length > MOST_COMPARED) return undefined;
  const style = getComputedStyle(document.documentElement);
  const scores = (await Promise.all(brands.map((name) => connection.brand(name)))).map((each) => likeness(each, style));
  const best = Math.max(...scores);
  return scores.indexOf(best) === scores.lastIndexOf(best) ? brands[scores.indexOf(best)] : undefined;
}

/** Calls back when the page may have changed its brand or theme. Gives a function that stops it. */
export function watchPage(axes: readonly CatalogAxis[], onChange: () => void): () => void {
  const stop = new AbortController();
  const { signal } = stop;
  let isDue = false;
  const soon = (): void => {
    if (isDue) return;
    isDue = true;
    setTimeout(() => {
      isDue = false;
      if (!signal.aborted) onChange();
    }, 30);
  };
  const observer = new MutationObserver(soon);
  for (const element of [document.documentElement, document.body]) observer.observe(element, { attributes: true });
  observer.observe(document.head, { attributes: true, childList: true, subtree: true });
  document.head.addEventListener('load', soon, { capture: true, signal });
  for (const { media } of axes.flatMap(({ contexts }) => contexts))
    if (media) matchMedia(media).addEventListener('change', soon, { signal });
  return () => {
    observer.disconnect();
    stop.abort();
  };
}
