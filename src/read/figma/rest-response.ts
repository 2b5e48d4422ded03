import { childOf, isObject, type Json, type JsonObject, type Pointer, valueAt } from '../../values/json.js';

/** A variable or a collection in a response. */
export interface Entry {
  id: string;
  name: string;
  node: JsonObject;
  pointer: Pointer;
}

export interface Response {
  collections: Map<string, Entry>;
  variables: Map<string, Entry>;
}

export function textAt(node: Json | undefined, key: string): string | undefined {
  const value = childOf(node, key);
  return typeof value === 'string' ? value : undefined;
}

/** The API gives tables by id, and scripts that save the plugin API's answer give lists. */
function entriesAt(data: Json | undefined, pointer: Pointer): Map<string, Entry> {
  const table = valueAt(data, pointer);
  const entries = new Map<string, Entry>();
  for (const [key, node] of Object.entries(typeof table === 'object' && table !== null ? table : {})) {
    if (!isObject(node)) continue;
    const id = textAt(node, 'id') ?? key;
    entries.set(id, { id, name: textAt(node, 'name') ?? id, node, pointer: [...pointer, key] });
  }
  return entries;
}

/** The body of `GET /v1/files/:key/variables/local`, whole or only its `meta`. Undefined for any other data. */
export function responseIn(data: Json | undefined): Response | undefined {
  const base = [['meta'], []].find((pointer) => valueAt(data, [...pointer, 'variableCollections']) !== undefined);
  if (!base || valueAt(data, [...base, 'variables']) === undefined) return undefined;
  return {
    collections: entriesAt(data, [...base, 'variableCollections']),
    variables: entriesAt(data, [...base, 'variables']),
  };
}

export function aliasId(value: Json | undefined): string | undefined {
  return childOf(value, 'type') === 'VARIABLE_ALIAS' ? textAt(value, 'id') : undefined;
}

/** Whether a variable is only in the response because something in the file once used it. */
export function isBorrowed({ node }: Entry): boolean {
  return node.remote === true || node.deletedButReferenced === true;
}

function aliasesIn(table: Json | undefined): string[] {
  return isObject(table) ? Object.values(table).flatMap((value) => aliasId(value) ?? []) : [];
}

/** The file's own variables, and the borrowed ones that they lead to. */
export function usedVariables({ variables, collections }: Response): Set<Entry> {
  const used = new Set([...variables.values()].filter((variable) => !isBorrowed(variable)));
  const reach = (id: string): void => {
    const variable = variables.get(id);
    if (variable) used.add(variable);
  };
  for (const { node } of collections.values()) {
    if (node.remote === true || !isObject(node.variableOverrides)) continue;
    for (const [id, values] of Object.entries(node.variableOverrides)) [id, ...aliasesIn(values)].forEach(reach);
  }
  for (const { node } of used) aliasesIn(node.valuesByMode).forEach(reach);
  return used;
}

export interface ModeEntry {
  id: string;
  name: string;
  collection: Entry;
  /** For a mode of an extended collection, the mode that it inherits from. */
  parentId?: string;
}

export function modesOf(collection: Entry): ModeEntry[] {
  const { modes } = collection.node;
  return (Array.isArray(modes) ? modes : []).flatMap((mode) => {
    const id = textAt(mode, 'modeId');
    return id === undefined
      ? []
      : { id, name: textAt(mode, 'name') ?? id, collection, parentId: textAt(mode, 'parentModeId') };
  });
}

const LONGEST_LINEAGE = 32;

/** A mode, then each that it inherits from. The last belongs to the collection that holds the variables. */
export function lineageOf(mode: ModeEntry, modes: Map<string, ModeEntry>): ModeEntry[] {
  const lineage = [mode];
  for (
    let parent = modes.get(mode.parentId ?? '');
    parent && lineage.length < LONGEST_LINEAGE;
    parent = modes.get(parent.parentId ?? '')
  )
    lineage.push(parent);
  return lineage;
}

/** Where a variable's value in a mode stands: in the nearest override, else in the variable. */
export function valuePointers(variable: Entry, lineage: ModeEntry[]): Pointer[] {
  return lineage.flatMap(({ id, collection }) => [
    [...collection.pointer, 'variableOverrides', variable.id, id],
    [...variable.pointer, 'valuesByMode', id],
  ]);
}
