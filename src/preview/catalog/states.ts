import type { CatalogValue } from './types.js';

/** The value that holds where an element is in all of these states, such as `dark` and `density=compact`. */
export function valueIn(values: readonly CatalogValue[], states: readonly string[]): CatalogValue | undefined {
  return values.findLast(
    ({ state }) => state === 'default' || state.split(' + ').every((part) => states.includes(part)),
  );
}

/** A state as one word of a `data-stage` attribute, which is safe in a selector. */
export function stageWord(state: string): string {
  return state.replace(/[^a-z\d=-]/giu, (char) => `_${char.codePointAt(0)}_`);
}
