import { isDeepStrictEqual } from 'node:util';
import { unique } from '../collections.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { formatDiagnostics } from '../diagnostics/format.js';
import { listSome, show } from '../diagnostics/wording.js';
import { keyOf } from '../inspect/names.js';
import { isYaml } from '../read/files/document.js';
import type { Definition } from '../read/source.js';
import { toCss } from '../values/composite.js';
import type { Change } from './change.js';
import { placeOf } from './owner.js';
import { isSameCss, probe, valueIn } from './probe.js';
import { Refusal } from './refusal.js';
import type { Compiled } from './snapshot.js';

const MOST_FAULTS = 5;
/** After these a file is missing from the model, and it may be the one that owns the value. */
const UNREAD: Diagnostic['code'][] = ['syntax', 'encoding', 'unreadable-file', 'limit', 'invalid-resolver'];

function refuse(why: string, faults: Diagnostic[]): void {
  if (faults.length > 0) throw new Refusal(`${why}\n\n${formatDiagnostics(faults.slice(0, MOST_FAULTS))}`);
}

export function checkReadable({ diagnostics, brands }: Compiled): void {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const faults = errors.filter(({ code }) => brands.length === 0 || UNREAD.includes(code));
  refuse('The tokens cannot all be read, so nothing is edited until this is mended.', faults);
}

function identitiesOf({ code, message, brands = [''], themes }: Diagnostic): string[] {
  return brands.map((brand) => JSON.stringify([code, message, brand, themes]));
}

/** Faults that were there before do not stand in the way, or they could not be mended from the page. */
export function checkNoNewFaults(before: Compiled, after: Compiled, strict: boolean): void {
  const known = new Set(before.diagnostics.flatMap(identitiesOf));
  const added = after.diagnostics.filter((each) => identitiesOf(each).some((identity) => !known.has(identity)));
  refuse(
    'The edit would break the build.',
    added.filter(({ severity }) => strict || severity === 'error'),
  );
  refuse(
    'The edit would break the hierarchy.',
    added.filter(({ code }) => code === 'hierarchy'),
  );
}

/** That the token has the value that was asked for, and is still the kind of token that it was. */
export function checkValue({ variable, owner, asked, type }: Change, after: Compiled, remSize: number): void {
  const brand = after.brands.find(({ name }) => name === owner.brand.name);
  const token = brand?.model.get(owner.token.id);
  if (!brand || !token) throw new Refusal(`${variable}: with ${show(asked)} it would no longer be read as a token.`);
  const wanted = probe(token, owner.state, asked, type);
  if (wanted.fault) throw new Refusal(`${variable}: ${wanted.fault}`);
  const value = valueIn(token, owner.state);
  const parts = typeof value === 'object' && value.kind === 'typography' ? value.parts : {};
  const got = owner.part ? parts[owner.part] : value === undefined ? undefined : toCss(value);
  if (!isSameCss(got, wanted.css, type, remSize))
    throw new Refusal(
      `${variable}: written as its file has it, ${show(asked)} would come to ${got === undefined ? 'nothing' : show(got)}. Edit it in the file.`,
    );
  const key = keyOf(owner.brand, owner.token)?.text;
  if (key !== undefined && token.type !== owner.token.type && keyOf(brand, token)?.text !== key)
    throw new Refusal(
      `${variable}: ${show(asked)} would change its type from ${owner.token.type} to ${token.type}, and remove the classes of --${key}. Give it a "$type" in its file.`,
    );
}

function definitionsOf({ source }: Compiled): Definition[] {
  return source.layers.flatMap(({ definitions }) => definitions).filter(({ pinned }) => !pinned);
}

/** Notes on the other values that change with the edited ones. Only a YAML anchor is meant to have that effect. */
export function sideEffects(before: Compiled, after: Compiled, changes: Change[]): string[] {
  const edited = new Set(changes.map(({ owner }) => placeOf(owner.variant.definition)));
  const same = new Set(definitionsOf(after));
  const keyFor = (definition: Definition): string => definition.id + placeOf(definition);
  const gone = definitionsOf(before).filter((definition) => !same.has(definition));
  const values = new Map([...same].map((definition) => [keyFor(definition), definition.value]));
  const ids = new Set([...same].map(({ id }) => id));
  // A mode's value that now equals the default's is left out by reading, and its token stays.
  const isChanged = (each: Definition): boolean =>
    values.has(keyFor(each)) ? !isDeepStrictEqual(values.get(keyFor(each)), each.value) : !ids.has(each.id);
  const others = gone.filter((each) => !edited.has(placeOf(each)) && isChanged(each));
  if (others.length === 0) return [];
  const names = listSome(unique(others.map(({ id }) => id)));
  if (others.every((each) => isYaml(each.file.path) && values.has(keyFor(each))))
    return [`A YAML anchor carries the change on to ${names}.`];
  throw new Refusal(`The edit would also change how other tokens are read: ${names}. Make it in the file.`);
}
