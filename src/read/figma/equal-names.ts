import { isDeepStrictEqual } from 'node:util';
import { append, obtain } from '../../collections.js';
import { type Diagnostic, warning } from '../../diagnostics/diagnostic.js';
import { count, listSome } from '../../diagnostics/wording.js';
import { kebabCase, variableName } from '../../values/names.js';
import { aliasOf } from '../../values/references.js';
import type { Definition } from '../source.js';
import { type Collection, claimName, definitionsOf, type Targets } from './collection.js';

/** One variable: its values in the modes of its collection. */
interface Variable {
  collection: Collection;
  id: string;
  values: Definition[];
  newId?: string;
}

function variablesIn(collection: Collection): Variable[] {
  const variables = new Map<string, Variable>();
  for (const definition of definitionsOf(collection)) {
    const { id } = definition;
    obtain(variables, id, () => ({ collection, id, values: [] })).values.push(definition);
  }
  return [...variables.values()];
}

/** Those of several variables with one name that must give it up. One that only passes another on keeps it. */
function losers(rivals: Variable[]): Variable[] {
  if (rivals.every(({ collection }) => collection === rivals[0]?.collection)) return [];
  const values = rivals.flatMap((rival) => rival.values.map(({ value }) => value));
  if (values.every((value) => isDeepStrictEqual(value, values[0]))) return [];
  const ids = new Set(rivals.map(({ id }) => id));
  const keeper = rivals.findLast((rival) => rival.values.some(({ value }) => ids.has(aliasOf(value) ?? '')));
  return rivals.filter((rival) => rival !== keeper);
}

function repoint(variable: Variable, byId: Map<string, Variable[]>, targets: Targets): void {
  for (const definition of variable.values) {
    const named = byId.get(aliasOf(definition.value) ?? '')?.filter((each) => each !== variable) ?? [];
    const collection = targets.get(definition) ?? variable.collection;
    const target =
      named.find((each) => each.collection === collection) ?? named.find(({ newId }) => !newId) ?? named[0];
    if (target?.newId) definition.value = `{${target.newId}}`;
  }
}

/** Figma lets two collections use one name, and CSS does not. Such variables get their collection's name in front. */
export function separateEqualNames(collections: readonly Collection[], targets: Targets): Diagnostic[] {
  if (collections.length < 2) return [];
  const variables = collections.flatMap(variablesIn);
  const [byName, byId] = [new Map<string, Variable[]>(), new Map<string, Variable[]>()];
  for (const variable of variables) {
    const first = variable.values[0] as Definition;
    append(byId, variable.id, variable);
    if (!first.private) append(byName, variableName(first.path), variable);
  }
  const renamed = [...byName.values()].flatMap(losers);
  const first = renamed[0]?.values[0];
  if (!first) return [];
  const [prefixes, taken] = [new Map<Collection, string>(), new Set<string>()];
  for (const variable of renamed) {
    const { collection } = variable;
    const prefix = obtain(prefixes, collection, () =>
      claimName(kebabCase(collection.name ?? collection.label) || 'collection', taken),
    );
    variable.newId = `${prefix}.${variable.id}`;
    for (const definition of variable.values)
      Object.assign(definition, { id: variable.newId, path: [prefix, ...definition.path] });
  }
  for (const variable of variables) repoint(variable, byId, targets);
  const names = listSome(renamed.map(({ values }) => `--${variableName((values[0] as Definition).path)}`));
  const message = `Figma collections share names, so the collection's name is put in front of ${count(renamed.length, 'variable')}: ${names}`;
  return [
    warning('variable-collision', message, {
      hint: 'To choose the names yourself, rename the variables in Figma or put them in groups.',
      token: first.id,
      location: first.file.locate(first.pointer, 'key'),
    }),
  ];
}
