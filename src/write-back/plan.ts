import { groupBy } from '../collections.js';
import { aliasChain } from '../inspect/values.js';
import { valueAt } from '../values/json.js';
import { aliasOf, referencesIn } from '../values/references.js';
import { type Change, changeFor, copyFor, isFigmaCopy } from './change.js';
import { type Owner, placeOf } from './owner.js';
import { Refusal } from './refusal.js';
import type { Compiled, Snapshot } from './snapshot.js';

export interface Edit {
  variable: string;
  css: string;
  owner: Owner;
}

export function fileOf({ owner }: Pick<Edit, 'owner'>): string {
  return owner.variant.definition.file.path;
}

function planned(edit: Edit, snapshot: Snapshot, remSize: number): Change {
  try {
    return changeFor(edit.variable, edit.css, edit.owner, snapshot.file(fileOf(edit)).document, remSize);
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    throw new Refusal(`${edit.variable} cannot be edited in ${fileOf(edit)}: ${thrown.message}`);
  }
}

function figmaCopies({ brands }: Compiled, changes: Change[], snapshot: Snapshot, remSize: number): Change[] {
  const literals = changes.filter(({ asked }) => referencesIn(asked).length === 0);
  const byPlace = new Map(literals.map((change) => [placeOf(change.owner.variant.definition), change]));
  const copies = new Map<string, Change>();
  for (const brand of brands) {
    for (const token of brand.model.tokens) {
      for (const variant of token.active.filter(({ definition }) => isFigmaCopy(definition))) {
        const owner = { brand, token, variant, state: variant.when ? [variant.when] : [] };
        const chain = aliasChain(token, owner.state).slice(1);
        const source = chain.map((step) => byPlace.get(placeOf(step.variant.definition))).find(Boolean);
        const document = source && snapshot.file(fileOf({ owner })).document;
        if (document && aliasOf(valueAt(document.data, variant.definition.valuePointer)) === undefined)
          copies.set(placeOf(variant.definition), copyFor(source, owner, document, remSize));
      }
    }
  }
  return [...copies.values()];
}

/** The changes that some edits need, those that change nothing included. */
export function planChanges(edits: Edit[], before: Compiled, snapshot: Snapshot, remSize: number): Change[] {
  const changes = edits.map((edit) => planned(edit, snapshot, remSize));
  return [...changes, ...figmaCopies(before, changes, snapshot, remSize)];
}

/** The splices of one file. A variable and its theme key may both be named, if they ask for the same. */
export function mergedSplices(changes: Change[]): Change['splices'] {
  const all = changes.flatMap(({ variable, splices }) => splices.map((splice) => ({ variable, splice })));
  const distinct = [...groupBy(all, ({ splice }) => JSON.stringify(splice)).values()].flatMap((same) =>
    same.slice(0, 1),
  );
  distinct.sort((a, b) => a.splice.start - b.splice.start);
  for (const [i, { variable, splice }] of distinct.entries()) {
    const earlier = distinct[i - 1];
    if (earlier && earlier.splice.end > splice.start)
      throw new Refusal(
        `${earlier.variable} and ${variable} are one value in the file, and ask for different things. Send one of them.`,
      );
  }
  return distinct.map(({ splice }) => splice);
}
