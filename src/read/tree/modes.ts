import { childOf, entriesOf, isObject, type Json, type Pointer } from '../../values/json.js';
import type { Definition } from '../source.js';
import { below, collect, type Spot, type Walk } from './collect.js';

type Mode = [name: string, value: Json, pointer: Pointer];

function modesIn(object: Json | undefined, pointer: Pointer): Mode[] {
  return entriesOf(object).map(([name, value]) => [name, value, [...pointer, name]]);
}

/** The token with its base value, and its other modes. */
function splitModes(definition: Definition): [base: Definition, modes: Mode[]] {
  const { value, valuePointer, pointer, extensions, type, groupType } = definition;
  const baseKey =
    (type ?? groupType) &&
    childOf(value, 'dark') !== undefined &&
    ['default', 'light'].find((key) => childOf(value, key) !== undefined);
  if (!baseKey) return [definition, modesIn(childOf(extensions, 'mode'), [...pointer, '$extensions', 'mode'])];
  const base = { ...definition, value: childOf(value, baseKey) as Json, valuePointer: [...valuePointer, baseKey] };
  return [base, modesIn(value, valuePointer).filter(([name]) => name !== baseKey)];
}

/**
 * Collects a token that carries its own themes, in `$extensions.mode` or as `"$value": { "light": …, "dark": … }`,
 * as the `_` group that says the same. False if it is no such token.
 */
export function collectModes(walk: Walk, spot: Spot, definition: Definition): boolean {
  if ((!definition.extensions && !isObject(definition.value)) || definition.path !== spot.path) return false;
  const [base, modes] = splitModes(definition);
  if (modes.length === 0) return false;
  collect(walk, spot, base);
  walk.tree.roots.set(base.id, true);
  for (const [name, value, pointer] of modes) {
    const place = { ...below(spot, name), pointer };
    collect(walk, place, {
      ...definition,
      id: place.id,
      path: place.path,
      value,
      pointer,
      valuePointer: pointer,
      modifier: undefined,
    });
  }
  return true;
}
