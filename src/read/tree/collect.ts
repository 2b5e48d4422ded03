import type { Diagnostic, DiagnosticCode } from '../../diagnostics/diagnostic.js';
import { count, show } from '../../diagnostics/wording.js';
import { LIMITS } from '../../limits.js';
import { entriesOf, isObject, type Json, type Pointer, valueAt } from '../../values/json.js';
import { variableName } from '../../values/names.js';
import { isYaml } from '../files/document.js';
import type { Definition, SourceFile } from '../source.js';
import { holdsReference, idAt, parseReference } from './pointers.js';
import type { Inherited } from './properties.js';
import { isRootKey, type Tree } from './tree.js';

/** What the place of a tree says of every token in it. */
export type Placement = Pick<Definition, 'tier' | 'fileRole' | 'sourceOnly'>;

export interface Walk {
  data: Json | undefined;
  file: SourceFile;
  /** Where in the document the tree starts. */
  base: Pointer;
  placement: Placement;
  tree: Tree;
  pathKeys: number;
  /** Keys that have been reported as ignored, which a file tends to repeat on every token. */
  ignored: Set<string>;
  /** Set once a limit is passed. */
  stopped: boolean;
}

/** A node's place in the tree. */
export interface Spot {
  id: string;
  path: string[];
  pointer: Pointer;
  parent?: Spot;
}

export function below(parent: Spot, key: string, pointerKey: string | number = key): Spot {
  return {
    id: parent.path.length === 0 ? key : `${parent.id}.${key}`,
    path: parent.path.concat(key.startsWith('--') && key.length > 2 ? key.slice(2) : key),
    pointer: parent.pointer.concat(pointerKey),
    parent,
  };
}

/** `problem` continues a sentence that starts with the token's name. */
export function report(
  walk: Walk,
  code: DiagnosticCode,
  { id, pointer }: Pick<Spot, 'id' | 'pointer'>,
  problem: string,
  hint: string,
): void {
  const severity: Diagnostic['severity'] = code === 'ignored-property' ? 'warning' : 'error';
  const { diagnostics } = walk.tree;
  if (diagnostics.length >= LIMITS.faultsPerFile) {
    if (severity === 'warning') return;
    walk.stopped = true;
  }
  const name = id.length > 200 ? `${id.slice(0, 200)}...` : id;
  const location = walk.file.locate(pointer, 'key');
  diagnostics.push({
    severity,
    code,
    message: `${name || 'The file'} ${problem}`,
    hint,
    location,
    ...(name && { token: name }),
  });
}

export function stop(walk: Walk, spot: Spot, problem: string, hint: string): void {
  report(walk, 'limit', spot, problem, hint);
  walk.stopped = true;
}

/** What a `$ref` stands for: `{a.b}`, or the value itself where it points at something that is no token, such as `$defs`. */
export function followReference(
  walk: Walk,
  reference: Json | undefined,
  spot: Pick<Spot, 'id' | 'pointer'>,
): Json | undefined {
  const parsed = parseReference(reference);
  if ('problem' in parsed) return void report(walk, parsed.code, spot, parsed.problem, parsed.hint);
  const inTokens = parsed.pointer.every((key) => !key.startsWith('$') || key === '$value' || key === '$root');
  const id = idAt(parsed.pointer, walk.base);
  if (inTokens && id !== '') return `{${id}}`;
  const target = inTokens || parsed.file ? undefined : valueAt(walk.data, parsed.pointer);
  const value = isObject(target) && target.$value !== undefined ? target.$value : target;
  if (value !== undefined && !holdsReference(value)) return value;
  const hint = 'Point it at a token, as in "#/color/ink/$value".';
  return void report(walk, 'invalid-token', spot, `has a $ref to ${show(reference)}, which names no token`, hint);
}

function withoutPointers(walk: Walk, value: Json, id: string, pointer: Pointer): Json {
  if (Array.isArray(value)) return value.map((item, i) => withoutPointers(walk, item, id, [...pointer, i]));
  if (!isObject(value)) return value;
  if (value.$ref !== undefined) return followReference(walk, value.$ref, { id, pointer: [...pointer, '$ref'] }) ?? null;
  return Object.fromEntries(
    entriesOf(value).map(([key, item]) => [key, withoutPointers(walk, item, id, [...pointer, key])]),
  );
}

/** Every definition starts here, so that all have one shape. */
export function define(
  walk: Walk,
  spot: Spot,
  value: Json,
  valuePointer: Pointer,
  group: Inherited,
  own = group,
): Definition {
  const { id, path } = spot.parent && isRootKey(spot.path.at(-1)) ? spot.parent : spot;
  return {
    id,
    path,
    value,
    type: undefined,
    groupType: group.type,
    scope: undefined,
    fileRole: walk.placement.fileRole,
    typeName: own.typeName,
    modifier: undefined,
    description: undefined,
    deprecated: own.deprecated,
    extensions: undefined,
    private: own.private,
    key: own.key,
    sourceOnly: walk.placement.sourceOnly,
    tier: walk.placement.tier,
    file: walk.file,
    pointer: spot.pointer,
    valuePointer,
  };
}

function isUsable(walk: Walk, spot: Spot, { id, path, value }: Definition): boolean {
  const before = walk.tree.diagnostics.length;
  if (value === null) {
    const hint = isYaml(walk.file.path)
      ? 'Give it one, and quote a value that starts with "#".'
      : 'Give it one, or remove it.';
    report(walk, 'invalid-token', spot, 'has no value', hint);
  } else if (typeof value === 'number' && !Number.isFinite(value)) {
    report(walk, 'invalid-token', spot, 'is not a finite number', 'Give it a number that CSS can hold.');
  } else if (typeof value === 'string' && value.length > LIMITS.valueLength) {
    report(
      walk,
      'limit',
      spot,
      `is longer than ${count(LIMITS.valueLength, 'character')}`,
      'Keep it in a file of its own and use url().',
    );
  } else if (!/[a-z\d]/i.test(id) && variableName(path) === '') {
    report(
      walk,
      'invalid-name',
      spot,
      'has a value with no name for its variable',
      'Put it under a key that has a letter or a digit.',
    );
  }
  return walk.tree.diagnostics.length === before;
}

/** Checks a definition that has just been made and adds it to the tree. */
export function collect(walk: Walk, spot: Spot, definition: Definition): void {
  const { tree } = walk;
  if (typeof definition.value === 'object' && holdsReference(definition.value)) {
    const before = tree.diagnostics.length;
    definition.value = withoutPointers(walk, definition.value, definition.id, definition.valuePointer);
    if (tree.diagnostics.length > before) return;
  }
  if (!isUsable(walk, spot, definition)) return;
  if (definition.path !== spot.path)
    tree.roots.set(definition.id, spot.path.at(-1) === '_' || tree.roots.get(definition.id) === true);
  tree.definitions.push(definition);
}
