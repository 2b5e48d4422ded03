import type { UserTransform } from '../config/extensions.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Definition, Layer } from '../read/source.js';
import { nameTransform } from './hooks.js';
import { runTransforms } from './run-transforms.js';
import { applyTransforms, hookToken } from './user-transforms.js';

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
  for (const [i, { id, name }] of definitions.entries()) names.set(id, name ?? named[i]?.name ?? '');
}

/** The names after the user's name transforms. */
export async function renameTokens(
  layers: readonly Layer[],
  names: ReadonlyMap<string, string>,
  transforms: readonly UserTransform[],
  diagnostics: Diagnostic[],
): Promise<ReadonlyMap<string, string>> {
  if (!transforms.some(({ type }) => type === 'name')) return names;
  const naming = transforms.filter(({ type }) => type !== 'value');
  const renamed = new Map<string, string>();
  for (const definition of layers.flatMap(({ definitions }) => definitions)) {
    const { id, value, type, groupType, pinned } = definition;
    if (renamed.has(id)) continue;
    const token = hookToken(definition, names.get(id) ?? '', structuredClone(value), type ?? groupType);
    if (!pinned) await applyTransforms(naming, token, definition, diagnostics);
    renamed.set(id, token.name);
  }
  return renamed;
}
