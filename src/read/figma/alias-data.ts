import { isDeepStrictEqual } from 'node:util';
import { append, groupBy, obtain, unique } from '../../collections.js';
import { type Diagnostic, warning } from '../../diagnostics/diagnostic.js';
import { count, listSome } from '../../diagnostics/wording.js';
import { childOf, type Json } from '../../values/json.js';
import { kebabCase } from '../../values/names.js';
import { formatNumber } from '../../values/quantity.js';
import { aliasOf } from '../../values/references.js';
import type { Definition } from '../source.js';
import { byId, isRootKey } from '../tree/tree.js';
import { type Collection, defaultMode, definitionsOf, keysOf, type Mode, type Targets } from './collection.js';
import { figmaProperty } from './scopes.js';

/** What Figma notes beside the resolved value of a variable that is an alias of one in another collection. */
interface Note {
  definition: Definition;
  mode: Mode;
  collection: Collection;
  id: string;
  setName?: string;
  /** The collections that have a variable of that name. */
  holders: Collection[];
}

type Values = (mode: Mode) => Map<string, Definition>;

const LONGEST_CHAIN = 256;

function notesIn(collections: readonly Collection[]): Note[] {
  const holders = new Map<string, Collection[]>();
  for (const collection of collections)
    for (const id of byId(definitionsOf(collection)).keys()) append(holders, id, collection);
  return collections.flatMap((collection) =>
    collection.modes.flatMap((mode) =>
      mode.tree.definitions.flatMap((definition) => {
        const data = figmaProperty(definition.extensions, 'aliasData');
        const [name, set] = [childOf(data, 'targetVariableName'), childOf(data, 'targetVariableSetName')];
        if (typeof name !== 'string' || aliasOf(definition.value) !== undefined) return [];
        const keys = keysOf(name);
        const written = (isRootKey(keys.at(-1)) ? keys.slice(0, -1) : keys).join('.');
        // A dot cannot stand in a DTCG name, so an export may have put a dash for it.
        const id = holders.has(written) ? written : keys.map((key) => key.replaceAll('.', '-')).join('.');
        const others = (holders.get(id) ?? []).filter((holder) => holder !== collection || id !== definition.id);
        const setName = typeof set === 'string' ? set : undefined;
        return { definition, mode, collection, id, setName, holders: others };
      }),
    ),
  );
}

/** A value without the noise of 32-bit floats, and a colour to the 8 bits that a screen shows. */
function comparable(value: Json | undefined): Json | undefined {
  if (typeof value === 'number') return formatNumber(value);
  const components = childOf(value, 'components');
  if (!Array.isArray(components))
    return typeof value === 'string' && value.startsWith('#') ? value.toLowerCase() : value;
  const channels = [...components, childOf(value, 'alpha') ?? 1];
  return [
    childOf(value, 'colorSpace') ?? null,
    ...channels.map((n) => (typeof n === 'number' ? Math.round(n * 255) : n)),
  ];
}

function agrees({ definition, id }: Note, values: Map<string, Definition>): boolean {
  let value: Json | undefined = `{${id}}`;
  for (let steps = 0; steps < LONGEST_CHAIN && aliasOf(value) !== undefined; steps++)
    value = values.get(aliasOf(value) as string)?.value;
  return value !== undefined && isDeepStrictEqual(comparable(value), comparable(definition.value));
}

/** The export leaves out a collection's name and its default mode, but the aliases that point into it show both. */
function learnFrom(notes: Note[], values: Values): void {
  const certain = notes.filter(({ holders }) => holders.length === 1);
  for (const [holder, pointing] of groupBy(certain, ({ holders }) => holders[0] as Collection)) {
    const support = new Map(holder.modes.map((mode) => [mode, pointing.filter((note) => agrees(note, values(mode)))]));
    const votes = (mode: Mode): number => support.get(mode)?.length ?? 0;
    holder.modes.sort((a, b) => votes(b) - votes(a));
    holder.name ??= support.get(holder.modes[0] as Mode)?.[0]?.setName;
  }
}

function agreeingHolder(note: Note, values: Values): Collection | undefined {
  const fitting = note.holders.filter((holder) => {
    // Modes of one name switch together.
    const alike =
      note.collection.modes.length > 1 &&
      holder.modes.find(({ name }) => kebabCase(name) === kebabCase(note.mode.name));
    return agrees(note, values(alike || defaultMode(holder)));
  });
  return fitting.find(({ name }) => kebabCase(name ?? '') === kebabCase(note.setName ?? '')) ?? fitting[0];
}

function staleWarning(stale: Note[]): Diagnostic {
  const { definition } = stale[0] as Note;
  const missing = stale.filter(({ holders }) => holders.length === 0);
  const sets = unique(missing.flatMap(({ setName }) => setName ?? []));
  const causes = [
    stale.length > missing.length && `the target has another value (${stale.length - missing.length})`,
    missing.length > 0 &&
      `the target is not in the export (${missing.length}${sets.length > 0 ? `, from ${listSome(sets, 3)}` : ''})`,
  ].filter(Boolean);
  const names = listSome(unique(stale.map((note) => note.definition.id)));
  const message = `The exported value is used in place of a Figma alias in ${count(stale.length, 'case')}, because ${causes.join(' or ')}: ${names}`;
  return warning('stale-alias', message, {
    hint: 'To keep the aliases, accept pending library updates in Figma and export every collection again.',
    token: definition.id,
    location: definition.file.locate(definition.pointer, 'key'),
  });
}

/** Turns `com.figma.aliasData` into references, where that leaves the exported value as it is. */
export function restoreAliases(collections: readonly Collection[], targets: Targets): Diagnostic[] {
  const notes = notesIn(collections);
  const known = new Map<Mode, Map<string, Definition>>();
  const values: Values = (mode) => obtain(known, mode, () => byId(mode.tree.definitions));
  learnFrom(notes, values);
  // All are judged before any value is replaced.
  const holders = notes.map((note) => agreeingHolder(note, values));
  const stale = notes.filter((_, i) => !holders[i]);
  notes.forEach(({ definition, id }, i) => {
    const holder = holders[i];
    if (!holder) return;
    definition.value = `{${id}}`;
    targets.set(definition, holder);
  });
  return stale.length > 0 ? [staleWarning(stale)] : [];
}
