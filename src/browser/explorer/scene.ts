import { valueIn } from '../../preview/catalog/states.js';
import type { BrandCatalog, CatalogContext, CatalogToken, CatalogValue } from '../../preview/catalog/types.js';
import type { EditStore } from '../panel/index.js';
import { contrastOf } from './contrast.js';
import { contextOn, type View } from './view.js';

/** A token's value on the page, with live edits put in. */
export type Shown = CatalogValue & { isEdited?: boolean };

const PAGE_COLOR =
  /^--(?:[a-z]{2,3}-)?(?:(?:colors?|semantic|sys|theme|global)-)*(?:surface|background|bg|canvas|page)(?:-(?:colors?|default|base|page|body|main|neutral))*$/;

const indexes = new WeakMap<BrandCatalog, Record<'byId' | 'byVariable', Map<string, CatalogToken>>>();

function indexOf(brand: BrandCatalog): Record<'byId' | 'byVariable', Map<string, CatalogToken>> {
  const index = indexes.get(brand) ?? {
    byId: new Map(brand.tokens.map((token) => [token.id, token])),
    byVariable: new Map(brand.tokens.map((token) => [token.variable ?? '', token])),
  };
  indexes.set(brand, index);
  return index;
}

/** A brand in the contexts that the page has chosen. */
export class Scene {
  readonly contexts: CatalogContext[];
  readonly states: string[];
  /** The colour that the brand's pages have, going by its name. */
  readonly page: CatalogToken | undefined;
  /** Variables to the CSS that they have been given in these contexts. */
  readonly edits: ReadonlyMap<string, string>;
  private readonly known = new Map<CatalogToken, Shown>();

  constructor(
    readonly brand: BrandCatalog,
    view: Pick<View, 'contexts'>,
    store?: EditStore,
  ) {
    this.contexts = brand.axes.flatMap((axis) => contextOn(axis, view) ?? []);
    this.states = this.contexts.map(({ state }) => state).filter((state) => state !== 'default');
    this.edits = new Map(Object.entries(store?.variables(brand.name, this.states) ?? {}));
    const pages = brand.tokens.filter(({ type, variable = '' }) => type === 'color' && PAGE_COLOR.test(variable));
    this.page = pages.find(({ values }) => values.length > 1) ?? pages[0];
  }

  get isDark(): boolean {
    const contrast = this.page && this.shown(this.page).contrast;
    const followsTheme = this.page !== undefined && this.page.values.length > 1;
    if (!followsTheme && this.contexts.some(({ name }) => /dark|night/i.test(name))) return true;
    return contrast !== undefined && contrast.white > contrast.black;
  }

  token(id: string | undefined): CatalogToken | undefined {
    return id === undefined ? undefined : indexOf(this.brand).byId.get(id);
  }

  shown(token: CatalogToken): Shown {
    const known = this.known.get(token);
    if (known) return known;
    const value = valueIn(token.values, this.states) as CatalogValue;
    if (this.edits.size === 0) return value;
    // An edit may close a circle of references, which ends here.
    this.known.set(token, value);
    this.known.set(token, this.edited(token, value));
    return this.shown(token);
  }

  private edited(token: CatalogToken, value: CatalogValue): Shown {
    const edit = this.edits.get(token.variable ?? '');
    let isChanged = edit !== undefined;
    const css = (edit ?? value.live)?.replace(/var\((--[^\s,()]+)\)/g, (whole, variable: string) => {
      const target = indexOf(this.brand).byVariable.get(variable);
      const now = target && this.shown(target).css;
      isChanged ||= target !== undefined && now !== valueIn(target.values, this.states)?.css;
      return now ?? whole;
    });
    const now = isChanged ? css : value.css;
    const ground = this.token(token.ground);
    const partEdits =
      token.type === 'typography' ? value.parts?.map(([name]) => this.edits.get(`${token.variable}--${name}`)) : [];
    if (partEdits?.some(Boolean))
      return {
        ...value,
        css: now,
        isEdited: true,
        parts: value.parts?.map(([name, old], i) => [name, partEdits[i] ?? old]),
      };
    if (!isChanged && !ground) return value;
    const contrast = token.type === 'color' && now ? contrastOf(now, ground && this.shown(ground).css) : undefined;
    return { ...value, css: now, contrast, isEdited: edit !== undefined };
  }
}
