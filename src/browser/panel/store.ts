import { useEffect, useReducer } from 'preact/hooks';
import { obtain } from '../../collections.js';
import type { BrandCatalog, Catalog } from '../../preview/catalog/types.js';
import { Draft, type Edit } from './draft.js';
import { type Field, Fields, slotIn, slotsOf } from './fields.js';
import { liveCss, liveVariables } from './live-css.js';
import { readStored, writeStored } from './storage.js';

function isEdit(item: Partial<Edit> | null): item is Edit {
  return [item?.brand, item?.theme, item?.variable, item?.value].every((part) => typeof part === 'string');
}

function isSamePlace(a: Edit, b: Edit): boolean {
  return a.brand === b.brand && a.theme === b.theme && a.variable === b.variable;
}

/** The edits that are not yet in the files, by brand and theme. */
export class EditStore {
  /** That of the catalog whose brands were last loaded. */
  version: Catalog['version'] | undefined;
  private pending: Edit[];
  /** In the files, though perhaps not yet in the page's stylesheet. They are shown, and no longer listed. */
  private settled: Edit[] = [];
  private readonly key: string;
  private readonly brands = new Map<string, Fields>();
  private readonly drafts = new Map<string, Draft>();
  private readonly listeners = new Set<() => void>();

  /** `server` is the URL that the routes are below, ending in a slash. Without one nothing can be applied. */
  constructor(readonly server?: string) {
    this.key = `synapse:edits:${server ?? location.pathname}`;
    this.pending = this.stored();
    addEventListener('storage', ({ key }) => {
      if (key !== this.key) return;
      this.pending = this.stored();
      this.changed();
    });
  }

  /** Call it with each brand that is shown, and again after each build. */
  load(brand: BrandCatalog, version?: Catalog['version']): void {
    this.version = version ?? this.version;
    if (this.brands.get(brand.name)?.brand === brand) return;
    const saved = new Draft(new Fields(brand), []);
    this.brands.set(brand.name, saved.fields);
    const judge = (edit: Edit): 'open' | 'saved' | 'void' => {
      if (edit.brand !== brand.name) return 'open';
      const field = saved.fields.byVariable.get(edit.variable);
      const slot = field && slotsOf(field).find(({ theme }) => theme === edit.theme);
      if (!field || !slot || field.control.locked) return 'void';
      return saved.isSaved(field, slot.states, edit.value) ? 'saved' : 'open';
    };
    this.settled = [
      ...this.settled.filter((edit) => edit.brand !== brand.name || judge(edit) === 'saved'),
      ...this.pending.filter((edit) => judge(edit) === 'saved'),
    ];
    this.save(this.pending.filter((edit) => judge(edit) === 'open'));
  }

  /** Those of one brand, or all. */
  edits(brand?: string): Edit[] {
    return this.pending.filter((edit) => (brand ?? edit.brand) === edit.brand);
  }

  draft(brand: string): Draft | undefined {
    const fields = this.brands.get(brand);
    return fields && obtain(this.drafts, brand, () => new Draft(fields, this.edits(brand)));
  }

  /** Edits the definition that holds in these states. Gives the reason if the value will not do. */
  set(brand: string, states: readonly string[], field: Field, text: string): string | undefined {
    const draft = this.draft(brand) as Draft;
    const value = text.trim();
    const edit = { brand, theme: slotIn(field, states).theme, variable: field.variable, value };
    const isSaved = draft.isSaved(field, states, value);
    const objection = isSaved ? undefined : draft.objection(field, states, value);
    if (objection) return objection;
    const others = this.pending.filter((each) => !isSamePlace(each, edit));
    this.save(isSaved ? others : [...others, edit]);
    return undefined;
  }

  reset(edits: readonly Edit[]): void {
    this.save(this.pending.filter((each) => !edits.some((edit) => isSamePlace(each, edit))));
  }

  /** Takes edits off the list because they were written. */
  settle(edits: readonly Edit[]): void {
    this.settled = [...this.settled, ...edits];
    this.reset(edits);
  }

  /** A stylesheet that shows a brand's edits in an app. */
  css(brand: string): string {
    const fields = this.brands.get(brand);
    const settled = this.settled.filter((edit) => edit.brand === brand);
    return fields ? liveCss(new Draft(fields, [...settled, ...this.edits(brand)])) : '';
  }

  /** The same as an inline style, for the one element that has the brand's variables in these states. */
  variables(brand: string, states: readonly string[]): Record<string, string> {
    const draft = this.draft(brand);
    return draft ? liveVariables(draft, states) : {};
  }

  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  private stored(): Edit[] {
    const stored = readStored(this.key);
    return Array.isArray(stored) ? stored.filter(isEdit) : [];
  }

  private save(edits: Edit[]): void {
    this.pending = edits;
    writeStored(this.key, edits.length > 0 ? edits : undefined);
    this.changed();
  }

  private changed(): void {
    this.drafts.clear();
    for (const listener of this.listeners) listener();
  }
}

/** Renders a component again whenever the edits change. */
export function useEdits(store: EditStore): void {
  const [, render] = useReducer<number, void>((count) => count + 1, 0);
  useEffect(() => {
    // The store may have changed between the render and this effect.
    render();
    return store.subscribe(render);
  }, [store]);
}
