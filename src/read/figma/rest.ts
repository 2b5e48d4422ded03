import { groupBy, obtain } from '../../collections.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { count, show } from '../../diagnostics/wording.js';
import { LIMITS } from '../../limits.js';
import { type Json, type Pointer, valueAt } from '../../values/json.js';
import type { TokenType } from '../../values/token-type.js';
import type { TokenDocument } from '../files/document.js';
import { below, collect, define, type Placement, report, type Spot, stop, type Walk } from '../tree/collect.js';
import { emptyTree, isRootKey } from '../tree/tree.js';
import { type Collection, keysOf, type Mode, type Targets } from './collection.js';
import {
  aliasId,
  type Entry,
  isBorrowed,
  lineageOf,
  type ModeEntry,
  modesOf,
  type Response,
  textAt,
  usedVariables,
  valuePointers,
} from './rest-response.js';
import { typeOfScopes } from './scopes.js';

const TYPES = new Map<Json | undefined, TokenType>([
  ['COLOR', 'color'],
  ['FLOAT', 'number'],
  ['STRING', 'string'],
  ['BOOLEAN', 'boolean'],
]);

interface Reading {
  response: Response;
  /** Its tree takes the faults of the whole response. */
  walk: Walk;
  collections: Map<string | undefined, Collection>;
  spots: Map<Entry, Spot>;
  targets: Targets;
  size: number;
}

function spotOf(variable: Entry, { spots }: Reading): Spot {
  return obtain(spots, variable, () => {
    const keys = keysOf(variable.name).slice(0, LIMITS.nesting);
    if (keys.length > 1 && isRootKey(keys.at(-1))) keys.pop();
    const { id, path } = keys.reduce<Spot>((spot, key) => below(spot, key), { id: '', path: [], pointer: [] });
    // A borrowed variable often has the name of the one that took its place.
    return {
      id: isBorrowed(variable) ? `${id} (${keysOf(variable.id).join('/')})` : id,
      path,
      pointer: variable.pointer,
    };
  });
}

function addValue(variable: Entry, valuePointer: Pointer, walk: Walk, reading: Reading): void {
  const { node } = variable;
  const spot = spotOf(variable, reading);
  const value = valueAt(walk.data, valuePointer) as Json;
  const alias = aliasId(value);
  const target = reading.response.variables.get(alias ?? '');
  if (alias !== undefined && !target) {
    const hint =
      'It was deleted, or is in a library that the response leaves out. Mend the alias in Figma and save the response again.';
    const problem = `is an alias of the variable ${show(alias)}, which is not in the response`;
    report(reading.walk, 'broken-reference', { id: spot.id, pointer: valuePointer }, problem, hint);
    return;
  }
  const definition = define(walk, spot, target ? `{${spotOf(target, reading).id}}` : value, valuePointer, {});
  definition.type = TYPES.get(node.resolvedType);
  definition.typeName = definition.type;
  definition.scope = typeOfScopes(node.scopes);
  definition.description = textAt(node, 'description') || undefined;
  definition.private = isBorrowed(variable) || undefined;
  definition.sourceOnly = node.hiddenFromPublishing === true || undefined;
  const holder = reading.collections.get(textAt(target?.node, 'variableCollectionId'));
  if (holder) reading.targets.set(definition, holder);
  collect(walk, spot, definition);
}

function readMode(lineage: ModeEntry[], variables: Entry[], reading: Reading): Mode {
  const { name, collection } = lineage[0] as ModeEntry;
  const walk = { ...reading.walk, tree: emptyTree() };
  for (const variable of variables) {
    if (reading.walk.stopped) break;
    if (++reading.size > LIMITS.tokensPerBrand) {
      const problem = `is past the limit of ${count(LIMITS.tokensPerBrand, 'value')} in one response`;
      stop(reading.walk, spotOf(variable, reading), problem, 'Remove the collections that are not needed.');
    }
    const pointer = valuePointers(variable, lineage).find(
      (each) => (valueAt(walk.data, each) ?? undefined) !== undefined,
    );
    if (pointer) addValue(variable, pointer, walk, reading);
  }
  if (lineage.length === 1) return { name, tree: walk.tree };
  return { name: modesOf(collection).length > 1 ? `${collection.name} ${name}` : collection.name, tree: walk.tree };
}

function checkVariable(variable: Entry, reading: Reading): void {
  const { response, walk } = reading;
  const collection = response.collections.get(textAt(variable.node, 'variableCollectionId') ?? '');
  const hasValue = (mode: ModeEntry): boolean => valueAt(variable.node, ['valuesByMode', mode.id]) !== undefined;
  if (walk.stopped || (collection && modesOf(collection).some(hasValue))) return;
  const hint =
    'Save the whole answer of GET /v1/files/:key/variables/local. That of /variables/published has no values.';
  report(
    walk,
    'invalid-token',
    spotOf(variable, reading),
    collection ? 'has no value in any mode' : 'is in no collection of the response',
    hint,
  );
  if (variable.node.valuesByMode === undefined) walk.stopped = true;
}

/** The collections of a saved response. The modes of an extended collection join those of the one that it extends. */
export function readResponse(
  response: Response,
  { data, file }: TokenDocument,
  placement: Placement,
  targets: Targets,
): { collections: Collection[]; diagnostics: Diagnostic[] } {
  const walk: Walk = {
    data,
    file,
    base: [],
    placement,
    tree: emptyTree(),
    pathKeys: 0,
    ignored: new Set(),
    stopped: false,
  };
  const reading: Reading = { response, walk, collections: new Map(), spots: new Map(), targets, size: 0 };
  const used = usedVariables(response);
  for (const variable of used) checkVariable(variable, reading);
  const members = groupBy(used, ({ node }) => textAt(node, 'variableCollectionId'));
  const entries = [...response.collections.values()];
  for (const { id, name } of entries)
    if (members.has(id)) reading.collections.set(id, { name, label: name, modes: [] });
  const modes = entries.flatMap(modesOf);
  const modesById = new Map(modes.map((mode) => [mode.id, mode]));
  for (const entry of modes) {
    const lineage = lineageOf(entry, modesById);
    const root = (lineage.at(-1) as ModeEntry).collection;
    const collection = reading.collections.get(root.id);
    if (!collection) continue;
    const mode = readMode(lineage, members.get(root.id) ?? [], reading);
    collection.modes.push(mode);
    if (entry.collection === root && entry.id === root.node.defaultModeId) collection.declaredDefault = mode;
  }
  const collections = [...reading.collections.values()].filter((collection) => collection.modes.length > 0);
  return { collections, diagnostics: walk.tree.diagnostics };
}
