import { append } from '../../collections.js';
import { childOf, entriesOf, isObject, type Json, type JsonObject, valueAt } from '../../values/json.js';
import { referencesIn } from '../../values/references.js';
import { typeNamed } from '../../values/type-names.js';
import type { TokenDocument } from '../files/document.js';
import { isMarkedToken } from '../tree/nodes.js';
import { DOLLAR_REFERENCE } from './dialect.js';
import type { Export } from './sets.js';

/** Below this many, references that leave out a leading `color` or `spacing` are more likely slips than a sign of sets. */
const TELLING_REFERENCES = 3;

function* referencesBelow(node: Json | undefined): Generator<string> {
  if (!isObject(node)) return;
  const value = node.$value ?? node.value;
  if (value === undefined || isMarkedToken(value)) {
    for (const child of Object.values(node)) yield* referencesBelow(child);
    return;
  }
  yield* referencesIn(value);
  if (typeof value === 'string') for (const match of value.matchAll(DOLLAR_REFERENCE)) yield match[1] as string;
}

/** Whether references leave the top-level keys out. Undefined where they do not tell. */
function omitsTopKeys(data: JsonObject, names: readonly string[]): boolean | undefined {
  const seen = new Set<string>();
  let [omitting, isTelling] = [0, false];
  let owners: Map<string, string[]> | undefined;
  for (const reference of referencesBelow(data)) {
    if (seen.has(reference)) continue;
    seen.add(reference);
    const path = reference.replace(/\.\$?value$/, '').split('.');
    owners ??= ownersOfKeys(data, names);
    const owner = owners.get(path[0] as string)?.find((name) => isMarkedToken(valueAt(data[name], path)));
    const isWhole = valueAt(data, path) !== undefined;
    if (isWhole && owner === undefined) return false;
    if (isWhole || owner === undefined) continue;
    isTelling ||= ++omitting >= TELLING_REFERENCES || typeNamed(owner) === undefined;
  }
  return isTelling || undefined;
}

function ownersOfKeys(data: JsonObject, names: readonly string[]): Map<string, string[]> {
  const owners = new Map<string, string[]>();
  for (const name of names) for (const key of Object.keys(data[name] ?? {})) append(owners, key, name);
  return owners;
}

/** Tokens Studio gives every token a type. */
function isTyped(node: Json | undefined): boolean {
  if (!isObject(node)) return false;
  return typeof (node.$type ?? node.type) === 'string' || Object.values(node).some(isTyped);
}

function namesASet({ $themes, $metadata }: JsonObject, names: readonly string[]): boolean {
  const order = childOf($metadata, 'tokenSetOrder');
  const selected = (Array.isArray($themes) ? $themes : []).flatMap((theme) =>
    entriesOf(childOf(theme, 'selectedTokenSets')).map(([name]) => name),
  );
  const mentioned = new Set([...(Array.isArray(order) ? order : []), ...selected]);
  return names.some((name) => mentioned.has(name));
}

function holdsSets(data: JsonObject, names: readonly string[], isAlone: boolean): boolean {
  if (namesASet(data, names)) return true;
  if (!names.every((name) => isObject(data[name]) && !isMarkedToken(data[name]))) return false;
  const isMarked = Array.isArray(data.$themes) || Array.isArray(childOf(data.$metadata, 'tokenSetOrder'));
  if (isMarked) return omitsTopKeys(data, names) !== false;
  return isAlone && data.$type === undefined && omitsTopKeys(data, names) === true && isTyped(data);
}

/** The sets of a single-file export. Only a file that is alone is known by its references, as others could supply them. */
export function singleFileExport(document: TokenDocument, isAlone: boolean): Export | undefined {
  const { data, file } = document;
  if (!isObject(data)) return undefined;
  const names = Object.keys(data).filter((key) => !key.startsWith('$'));
  if (names.length === 0 || !holdsSets(data, names, isAlone)) return undefined;
  return {
    sets: names.map((name) => ({ name, path: name, document, pointer: [name] })),
    themes: { data: data.$themes, file, pointer: ['$themes'] },
    metadata: { data: data.$metadata, file, pointer: ['$metadata'] },
  };
}
