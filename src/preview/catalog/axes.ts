import type { CompiledBrand } from '../../compile/compilation.js';
import { ROOT_STATE, statesOf } from '../../inspect/values.js';
import type { CatalogAxis } from './types.js';

/** The axes on which a brand has a choice. */
export function axesOf(brand: CompiledBrand): CatalogAxis[] {
  const states = statesOf(brand);
  const stateOf = (axis: string, context: string): string =>
    (states.find(({ state }) => state[0]?.axis === axis && state[0].context === context) ?? ROOT_STATE).name;
  return brand.model.axes
    .map(({ name: axis, default: byDefault, stacks, contexts }) => ({
      name: axis,
      default: byDefault,
      stacks,
      contexts: contexts.map(({ name, selectors, media }) => ({ name, state: stateOf(axis, name), selectors, media })),
    }))
    .filter(({ contexts }) => contexts.some(({ state }) => state !== ROOT_STATE.name));
}

export function mergeAxes(all: readonly CatalogAxis[]): CatalogAxis[] {
  const merged = new Map<string, CatalogAxis>();
  for (const axis of all) {
    const known = merged.get(axis.name)?.contexts ?? [];
    const added = axis.contexts.filter(({ name }) => !known.some((context) => context.name === name));
    merged.set(axis.name, { ...axis, contexts: [...known, ...added] });
  }
  return [...merged.values()];
}
