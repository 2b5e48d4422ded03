import { append } from '../../collections.js';
import { mapStrings } from '../../values/json.js';
import { kebabCase } from '../../values/names.js';
import { referencesIn, replaceReferences } from '../../values/references.js';
import type { Definition } from '../source.js';
import { groupIdOf } from './tree.js';

export interface Split {
  /** What is not a theme's value. */
  rest: Definition[];
  /** By theme, values under the id of their group. */
  themes: Map<string, Definition[]>;
  /** The same values under the ids that they were written with. */
  pinned: Definition[];
}

/** Ends the id of the pinned copy of a base value. No token's name can start with `$`. */
const BASE = '$base';
const OWN_VALUE = /(?:\.(?:_|\$root|DEFAULT))?(?:\.\$?value)?$/;

function refersTo(id: string, reference: string): boolean {
  return reference.startsWith(id) && (reference === id || reference.replace(OWN_VALUE, '') === id);
}

/** Whether a theme's value is made from the value that it replaces. */
export function refersToItself({ id, value }: Definition): boolean {
  return referencesIn(value).some((reference) => refersTo(id, reference));
}

/** Points references to the token `id` at the pinned copy of its base value. */
export function onBaseValue(definition: Definition, id = definition.id): Definition {
  const point = (reference: string): string => `{${refersTo(id, reference) ? `${id}.${BASE}` : reference}}`;
  return { ...definition, value: mapStrings(definition.value, (text) => replaceReferences(text, point)) };
}

/** A value that stays as it is whichever theme is active, under `<id>.<key>`. */
export function pin(definition: Definition, key = BASE): Definition {
  return { ...definition, id: `${definition.id}.${key}`, path: [...definition.path, key], pinned: true };
}

/** Takes the siblings of each `_` out as themes. `rootOf` looks an id up in the `roots` of every tree in sight. */
export function splitSiblings(definitions: Definition[], rootOf: (id: string) => boolean | undefined): Split {
  const split: Split = { rest: [], themes: new Map(), pinned: [] };
  for (const definition of definitions) {
    const id = groupIdOf(definition);
    const theme = rootOf(id) && rootOf(definition.id) === undefined && kebabCase(definition.path.at(-1) as string);
    if (!theme) {
      split.rest.push(definition);
      continue;
    }
    const themed = { ...definition, id, path: definition.path.slice(0, -1) };
    append(split.themes, theme, themed);
    split.pinned.push({ ...(refersToItself(themed) ? onBaseValue(definition, id) : definition), pinned: true });
  }
  return split;
}
