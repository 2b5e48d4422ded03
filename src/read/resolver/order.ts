import { didYouMean, listSome, show } from '../../diagnostics/wording.js';
import { isObject } from '../../values/json.js';
import { kebabCase } from '../../values/names.js';
import { stemOf } from '../files/find.js';
import type { OrderedAxis } from '../ordered.js';
import { child, fault, field, identityOf, keysOf, type Node, type Reading } from './nodes.js';
import { follow } from './references.js';
import { kindOf } from './sources.js';

/** One item of `resolutionOrder`. `contexts` holds each context's list of sources. */
export type Item =
  { kind: 'set'; chain: Node[] } | { kind: 'modifier'; axis: OrderedAxis; contexts: Map<string, Node> };

const VERSION = '2025.10';
const NAME_HINT = 'Rename it, using letters, digits and dashes.';

function checkHead(reading: Reading): void {
  const version = child(reading.root, 'version');
  if (version.value !== VERSION) {
    const has = version.value === undefined ? 'no "version"' : `the version ${show(version.value)}`;
    fault(reading, version, `The resolver has ${has}`, `Write "version": "${VERSION}", the one that Synapse reads.`);
  }
  for (const key of ['sets', 'modifiers']) {
    const table = child(reading.root, key);
    if (table.value !== undefined && !isObject(table.value))
      fault(reading, table, `"${key}" must be an object`, `Put each under its name, as in "${key}": { "name": ... }.`);
  }
}

/** An app that sets the attribute as the resolver spells it, `darkDimmed` for `dark-dimmed`, is answered too. */
function spellings(modifier: string, context: string): string[] {
  const attributes = new Set([kebabCase(modifier), ...(/^[\w-]+$/.test(modifier) ? [modifier.toLowerCase()] : [])]);
  const values = new Set([kebabCase(context), ...(/^[\p{L}\p{N}_. -]+$/u.test(context) ? [context] : [])]);
  return [...attributes].flatMap((attribute) => [...values].map((value) => `[data-${attribute}="${value}"]`));
}

function readContexts(reading: Reading, table: Node, modifier: string): Map<string, Node> {
  const contexts = new Map<string, Node>();
  for (const key of keysOf(table)) {
    const [name, node] = [kebabCase(key), child(table, key)];
    const twin = contexts.get(name)?.pointer.at(-1);
    if (name === '') fault(reading, node, `The context ${show(key)} has no letter or digit in its name`, NAME_HINT);
    else if (twin === undefined) contexts.set(name, node);
    else fault(reading, node, `The contexts ${show(twin)} and ${show(key)} would both be "${name}"`, 'Rename one.');
  }
  if (keysOf(table).length === 0) {
    const hint = 'Give it some, as in "contexts": { "light": [], "dark": [{ "$ref": "dark.json" }] }.';
    fault(reading, table, `The modifier ${show(modifier)} has no contexts`, hint);
  }
  return contexts;
}

function readModifier(reading: Reading, chain: Node[], written: string): Item | undefined {
  const name = kebabCase(written);
  if (name === '')
    return fault(
      reading,
      chain[0] as Node,
      `The modifier ${show(written)} has no letter or digit in its name`,
      NAME_HINT,
    );
  const contexts = readContexts(reading, field(chain, 'contexts'), written);
  const names = [...contexts.keys()];
  const [first] = names;
  if (first === undefined) return undefined;
  const given = field(chain, 'default');
  const chosen = given.value === undefined ? first : kebabCase(String(given.value));
  if (!contexts.has(chosen)) {
    const message = `The default ${show(given.value)} of the modifier ${show(written)} is not one of its contexts`;
    fault(reading, given, message, `${didYouMean(chosen, names)}They are: ${listSome(names, 20)}.`);
  }
  const aliases = new Map([...contexts].map(([each, { pointer }]) => [each, spellings(written, `${pointer.at(-1)}`)]));
  const axis = { name, contexts: names, default: contexts.has(chosen) ? chosen : first, aliases };
  return { kind: 'modifier', axis, contexts };
}

function checkInline(reading: Reading, item: Node, names: Set<string>): void {
  const [type, name] = [child(item, 'type'), child(item, 'name')];
  if (type.value !== 'set' && type.value !== 'modifier')
    fault(reading, type, 'An inline item needs the "type" "set" or "modifier"', 'Add it, or use a $ref.');
  if (typeof name.value !== 'string') fault(reading, name, 'An inline item needs a "name"', 'Add it, or use a $ref.');
  else if (names.has(name.value))
    fault(reading, name, `Two items of "resolutionOrder" are named ${show(name.value)}`, 'Rename one.');
  else names.add(name.value);
}

function nameOf(chain: Node[]): string {
  const { value } = field(chain.slice(0, 1), 'name');
  if (typeof value === 'string') return value;
  const { pointer, found } = chain[1] ?? (chain[0] as Node);
  return String(pointer.at(-1) ?? field(chain, 'name').value ?? stemOf(found.name));
}

function readItem(reading: Reading, item: Node, names: Set<string>): Item | undefined {
  const chain = follow(reading, item);
  if (!chain) return undefined;
  const isInline = chain.length === 1 && isObject(item.value);
  if (isInline) checkInline(reading, item, names);
  const type = field(chain, 'type').value;
  const kind = type === 'set' || type === 'modifier' ? type : kindOf(chain);
  if (kind) return kind === 'set' ? { kind, chain } : readModifier(reading, chain, nameOf(chain));
  if (isInline) return undefined;
  const hint = 'Write { "$ref": "#/sets/<name>" }, and list token files in the "sources" of that set.';
  return fault(reading, item, 'This item of "resolutionOrder" is neither a set nor a modifier', hint);
}

/** The items of `resolutionOrder` that can be used. No token file is read yet. */
export function readOrder(reading: Reading): Item[] {
  checkHead(reading);
  const order = child(reading.root, 'resolutionOrder');
  if (!Array.isArray(order.value) || order.value.length === 0) {
    const hint = 'List its sets and modifiers, lowest first, as in [{ "$ref": "#/sets/base" }].';
    return fault(reading, order, 'The resolver needs a "resolutionOrder" with at least one item', hint) ?? [];
  }
  const names = new Set<string>();
  const modifiers = new Map<string, string>();
  return order.value.flatMap((_, i) => {
    const item = readItem(reading, child(order, i), names);
    if (item?.kind !== 'modifier') return item ?? [];
    const { name } = item.axis;
    const identity = [...item.contexts.values()].map(identityOf).join();
    if ((modifiers.get(name) ?? identity) !== identity)
      return fault(reading, child(order, i), `Two modifiers would both be the axis "${name}"`, 'Rename one.') ?? [];
    modifiers.set(name, identity);
    return item;
  });
}
