import { kebabCase } from '../../values/names.js';
import { nameWithoutTier, rolesOf } from '../../values/path-role.js';
import { type Collection, definitionsOf } from './collection.js';
import { figmaProperty } from './scopes.js';

/** Figma counts opacity from 0 to 100, so beside a 50 a 1 is 1%. A scale that ends at 1 was meant as CSS's. */
function markPercentages(collection: Collection): void {
  const opacities = definitionsOf(collection).filter(
    ({ value, scope, path, fileRole }) =>
      typeof value === 'number' && (scope ?? rolesOf(nameWithoutTier(path))[0] ?? fileRole) === 'opacity',
  );
  if (!opacities.some(({ value }) => (value as number) > 1)) return;
  for (const definition of opacities) if ((definition.value as number) <= 1) definition.value = `${definition.value}%`;
}

/** Adds what a collection's name and Figma's own properties say of its variables. */
export function applyHints(collection: Collection): void {
  const name = collection.name ?? (collection.modes.length === 1 ? collection.label : '');
  // A collection named Breakpoints with a mode for each holds what changes at them.
  const fileRole = rolesOf(kebabCase(name)).find((role) => role !== 'breakpoint' || collection.modes.length === 1);
  for (const definition of definitionsOf(collection)) {
    definition.fileRole = fileRole;
    if (figmaProperty(definition.extensions, 'hiddenFromPublishing') === true) definition.sourceOnly = true;
  }
  markPercentages(collection);
}
