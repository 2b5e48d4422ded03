import type { Definition, Layer } from '../read/source.js';
import { nameTransform } from './hooks.js';
import { runTransforms } from './run-transforms.js';

/** Adds the variable of each id in the layers to `names`. An id is named once, however many brands have it. */
export async function nameTokens(layers: readonly Layer[], names: Map<string, string>): Promise<void> {
  const unnamed = new Map<string, Definition>();
  for (const { definitions } of layers) {
    for (const definition of definitions)
      if (!names.has(definition.id) && !unnamed.has(definition.id)) unnamed.set(definition.id, definition);
  }
  const definitions = [...unnamed.values()];
  const named = await runTransforms(
    definitions.map(({ path, type, groupType }) => ({ path, $type: type ?? groupType, $value: '' })),
    [nameTransform],
  );
  for (const [i, { id }] of definitions.entries()) names.set(id, named[i]?.name ?? '');
}
