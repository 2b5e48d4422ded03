import { count, nearest, show } from '../../diagnostics/wording.js';
import { LIMITS } from '../../limits.js';
import { isObject, type Json, type JsonObject, type Pointer, valueAt } from '../../values/json.js';
import { aliasOf } from '../../values/references.js';
import { shapeType } from '../../values/shape.js';
import { scopeOf } from '../figma/scopes.js';
import type { Definition, SourceFile } from '../source.js';
import {
  below,
  collect,
  define,
  followReference,
  type Placement,
  report,
  type Spot,
  stop,
  type Walk,
} from './collect.js';
import { collectModes } from './modes.js';
import {
  holdsMarkedToken,
  isDesignValue,
  isGroupMetadata,
  isLegacyToken,
  isMarkedToken,
  isMeasure,
  isTokenMetadata,
  legacyGroupType,
} from './nodes.js';
import { parseReference } from './pointers.js';
import {
  type Complain,
  descriptionOf,
  extensionsOf,
  hasAlpha,
  type Inherited,
  inherit,
  modifierOf,
  readExactness,
} from './properties.js';
import { isComposite, isListValue, textStyleOf } from './shorthand.js';
import { emptyTree, type Tree } from './tree.js';
import { markPart } from './wholes.js';

const PROPERTIES = new Set(
  '$value $type $description $extensions $deprecated $extends $ref $schema $defs $themes $metadata $comment'.split(' '),
);

function complainer(walk: Walk, { id, pointer }: Spot): Complain {
  return (property, problem, hint) => {
    const code = property.at(-1) === 'modify' ? 'invalid-token' : 'ignored-property';
    report(walk, code, { id, pointer: [...pointer, ...property] }, problem, hint);
  };
}

function ignore(walk: Walk, spot: Spot, key: string, hint: string): void {
  if (walk.ignored.has(key)) return;
  walk.ignored.add(key);
  complainer(walk, spot)([key], `has ${show(key)}, which is ignored here and elsewhere in this file`, hint);
}

/** Tools add `$` properties of their own, so only those that look like a slip or a token are reported. */
function checkProperty(walk: Walk, spot: Spot, node: JsonObject, key: string): void {
  if (PROPERTIES.has(key)) return;
  const meant = nearest(key, ['$value', '$type', '$extends', '$extensions', '$description', '$deprecated']);
  if (meant === '$value' && /^\$v/i.test(key) && node.$value === undefined) {
    const place = { id: spot.id, pointer: [...spot.pointer, key] };
    report(walk, 'invalid-token', place, `has ${show(key)} and no "$value"`, 'Did you mean "$value"?');
  } else if (isDesignValue(node[key]) || holdsMarkedToken(node[key])) {
    ignore(walk, spot, key, 'The name of a token or a group cannot start with "$". Rename it.');
  } else if (meant && node[meant] === undefined && key.length > 5) ignore(walk, spot, key, `Did you mean "${meant}"?`);
}

function describe(
  walk: Walk,
  spot: Spot,
  node: JsonObject,
  value: Json,
  valuePointer: Pointer,
  group: Inherited,
): Definition {
  const complain = complainer(walk, spot);
  const typeName = node.$type ?? (typeof node.type === 'string' ? node.type : undefined);
  const own = inherit(node, typeName, group, complain);
  const definition = define(walk, spot, value, valuePointer, group, own);
  if (typeof typeName === 'string') {
    definition.type = own.type;
    // A type that Synapse does not know is still not the group's.
    if (!own.type) definition.groupType = undefined;
  }
  definition.description = descriptionOf(node);
  definition.extensions = extensionsOf(node);
  if (definition.extensions) readExactness(definition);
  definition.scope = scopeOf(definition.extensions);
  definition.modifier = modifierOf(node, complain);
  return definition;
}

/** An object value that no type accounts for is a group of its members, unless it is plainly a block of CSS. */
function visitParts(walk: Walk, spot: Spot, whole: Definition): boolean {
  const { value, type, groupType, valuePointer } = whole;
  if (type || groupType || !isObject(value) || value.$ref !== undefined || shapeType(value)) return false;
  const keys = Object.keys(value);
  if (keys.length === 0 || keys.some((key) => /^[&@:]/.test(key))) return false;
  const { definitions, wholes } = walk.tree;
  const first = definitions.length;
  const inherited = { deprecated: whole.deprecated, private: whole.private, key: whole.key };
  for (const key of keys) visit(walk, below({ ...spot, pointer: valuePointer }, key), value[key] as Json, inherited);
  if (JSON.stringify(value).includes('"$ref"')) return true;
  for (const part of definitions.slice(first)) {
    wholes.set(part, whole);
    if (whole.typeName !== undefined) markPart(part, whole);
  }
  return true;
}

function visitToken(walk: Walk, spot: Spot, node: JsonObject, valueKey: string, group: Inherited): void {
  let [value, valuePointer] = [node[valueKey] as Json, spot.pointer.concat(valueKey)];
  const hasUnit = valueKey === 'value' && isMeasure(node);
  if (hasUnit) [value, valuePointer] = [{ value, unit: node.unit }, spot.pointer as string[]];
  else if (valueKey === '$ref') [value, valuePointer] = [{ $ref: value }, spot.pointer as string[]];
  const definition = describe(walk, spot, node, value, valuePointer, group);
  if (!collectModes(walk, spot, definition) && !visitParts(walk, spot, definition)) collect(walk, spot, definition);
  for (const key in node) {
    const child = node[key] as Json;
    if (key === valueKey || (hasUnit && key === 'unit') || (key === 'alpha' && hasAlpha(node))) continue;
    if (key.startsWith('$')) checkProperty(walk, spot, node, key);
    else if (isTokenMetadata(key, child)) continue;
    else if (
      holdsMarkedToken(child) ||
      isDesignValue(child) ||
      (isObject(child) && Object.values(child).some(isDesignValue))
    ) {
      const { type = group.type, typeName, deprecated } = definition;
      visit(walk, below(spot, key), child, { ...group, type, typeName, deprecated, private: definition.private });
    } else ignore(walk, spot, key, 'If it is a token, give it a "$value". Other data belongs in "$extensions".');
  }
}

function addLink(walk: Walk, spot: Spot, node: JsonObject, key: '$extends' | '$ref', group: Inherited): void {
  const written = node[key] as Json;
  const place = { id: spot.id, pointer: [...spot.pointer, key] };
  const isPointer = isObject(written) || key === '$ref' || (typeof written === 'string' && written.includes('#'));
  const value = isPointer ? followReference(walk, isObject(written) ? written.$ref : written, place) : written;
  if (value === undefined) return;
  const target = aliasOf(value) ?? (isPointer ? undefined : value);
  if (typeof target !== 'string' || spot.path.length === 0) {
    const hint = 'Put it in a group and name another group, as in "$extends": "{button.base}".';
    report(walk, 'invalid-extends', place, `cannot extend ${show(written)}`, hint);
    return;
  }
  const alias = describe(walk, spot, node, `{${target}}`, place.pointer, group);
  const mayBeToken = key === '$ref' && !Object.values(node).some(holdsMarkedToken);
  walk.tree.links.push({ target, alias, mayBeToken });
}

function visitGroup(walk: Walk, spot: Spot, node: JsonObject, outer: Inherited): void {
  const legacyType = legacyGroupType(node);
  const group = inherit(node, node.$type ?? legacyType, outer, complainer(walk, spot));
  const isRoot = spot.parent === undefined;
  if (node.$type !== undefined && group.type && !isRoot) {
    walk.tree.groupTypes ??= new Map();
    walk.tree.groupTypes.set(spot.id, group.type);
  }
  let members = 0;
  for (const key in node) {
    if (key === '$extends' || key === '$ref') addLink(walk, spot, node, key, outer);
    else if (key.startsWith('$') && key !== '$root') checkProperty(walk, spot, node, key);
    else if (isGroupMetadata(node, key, isRoot)) continue;
    else visit(walk, below(spot, key), node[key] as Json, group);
    members++;
  }
  if (members === 0 && legacyType !== undefined && !isRoot)
    report(walk, 'invalid-token', spot, 'has a type and no value', 'Give it a "value", or remove it.');
}

/** Whether a node's `$ref` is known to give a value. Otherwise only the other files can tell. */
function refersToValue(walk: Walk, spot: Spot, node: JsonObject): boolean {
  const reference = parseReference(node.$ref);
  if ('problem' in reference || spot.path.at(-1) === '_') return true;
  if (reference.pointer.some((key) => key.startsWith('$'))) return true;
  const target = reference.file ? undefined : valueAt(walk.data, reference.pointer);
  return isMarkedToken(target) || (target !== undefined && typeof target !== 'object');
}

function visitArray(walk: Walk, spot: Spot, items: Json[], group: Inherited): void {
  const value = isListValue(items, spot.path, group.type) ? items : textStyleOf(items, spot.path);
  if (value) collect(walk, spot, define(walk, spot, value, spot.pointer, group));
  else
    items.forEach((item, i) => {
      const name = isObject(item) && isMarkedToken(item) && typeof item.name === 'string' ? item.name : String(i);
      visit(walk, below(spot, name, i), item, group);
    });
}

function withinLimits(walk: Walk, spot: Spot): boolean {
  if (walk.stopped) return false;
  const { definitions, links } = walk.tree;
  walk.pathKeys += spot.path.length;
  if (spot.id.length > LIMITS.nameLength)
    stop(walk, spot, `has a path longer than ${count(LIMITS.nameLength, 'character')}`, 'Shorten its keys.');
  else if (spot.path.length > LIMITS.nesting)
    stop(walk, spot, `nests deeper than ${LIMITS.nesting} levels`, 'Flatten its groups.');
  else if (definitions.length + links.length >= LIMITS.tokensPerBrand)
    stop(walk, spot, `is past the limit of ${count(LIMITS.tokensPerBrand, 'token')}`, 'Leave out what is not needed.');
  else if (walk.pathKeys > LIMITS.pathKeys)
    stop(
      walk,
      spot,
      `is past the limit of ${count(LIMITS.pathKeys, 'key')} in the paths of one file`,
      'Flatten its groups.',
    );
  return !walk.stopped;
}

function visit(walk: Walk, spot: Spot, node: Json, group: Inherited): void {
  if (node === undefined || !withinLimits(walk, spot)) return;
  if (Array.isArray(node)) visitArray(walk, spot, node, group);
  else if (!isObject(node)) collect(walk, spot, define(walk, spot, node, spot.pointer, group));
  else if (node.$value !== undefined) visitToken(walk, spot, node, '$value', group);
  else if (isMeasure(node) || isLegacyToken(node, group.type)) visitToken(walk, spot, node, 'value', group);
  else if (node.$ref !== undefined && refersToValue(walk, spot, node)) visitToken(walk, spot, node, '$ref', group);
  else if (isComposite(node, spot.path, group.type)) collect(walk, spot, define(walk, spot, node, spot.pointer, group));
  else visitGroup(walk, spot, node, group);
}

/** The tokens at `pointer` in a document, in any mix of dialects. It depends on nothing but its arguments. */
export function walkTokens(
  { data, file }: { data: Json | undefined; file: SourceFile },
  placement: Placement = {},
  pointer: Pointer = [],
): Tree {
  const tree = emptyTree();
  const walk: Walk = { data, file, base: pointer, placement, tree, pathKeys: 0, ignored: new Set(), stopped: false };
  const root = valueAt(data, pointer);
  const spot = { id: '', path: [], pointer };
  if (!isObject(root)) return tree;
  if (root.$value !== undefined) visitToken(walk, spot, root, '$value', {});
  else visitGroup(walk, spot, root, {});
  return walk.stopped ? { ...emptyTree(), diagnostics: tree.diagnostics } : tree;
}
