// Reading leaves out a mode's value where it equals the default mode's. Such a definition still owns its token in
// that mode, and it shows only once a trial has changed the default.
import { chooserFor } from '../model/switches.js';
import { type Token, type Variant, variantIn } from '../model/token.js';
import { figmaProperty } from '../read/figma/scopes.js';
import { childOf } from '../values/json.js';
import { type Change, copyFor, isFigmaCopy } from './change.js';
import { ownerOf, placeOf, type View } from './owner.js';
import { type Edit, fileOf } from './plan.js';
import type { Compiled, Snapshot } from './snapshot.js';

function wasHidden({ definition }: Variant, earlier: Token | undefined): boolean {
  return !earlier?.variants.some((each) => placeOf(each.definition) === placeOf(definition));
}

/** The edits with their true owners, if a trial has shown any to be another. */
export function withHiddenOwners(edits: Edit[], views: View[], after: Compiled): Edit[] | undefined {
  const later = views.map((view) => ({
    ...view,
    brand: after.brands.find(({ name }) => name === view.brand.name) ?? view.brand,
  }));
  const moved = edits.map((edit) => {
    const { id } = edit.owner.token;
    const isMoved = later.some(({ brand, state }, i) => {
      const token = brand.model.get(id);
      const variant = token && variantIn(token, chooserFor(state));
      return variant && wasHidden(variant, views[i]?.brand.model.get(id));
    });
    return isMoved ? { ...edit, owner: { ...edit.owner, variant: ownerOf(later, edit.variable).variant } } : edit;
  });
  return moved.some((edit, i) => edit !== edits[i]) ? moved : undefined;
}

function aliasTargetOf({ definition }: Variant): unknown {
  return childOf(figmaProperty(definition.extensions, 'aliasData'), 'targetVariableName');
}

/** Figma's copies of an edited value in the modes that were left out. */
export function hiddenCopies(changes: Change[], after: Compiled, snapshot: Snapshot, remSize: number): Change[] {
  const copies = new Map<string, Change>();
  for (const change of changes.filter(({ owner }) => isFigmaCopy(owner.variant.definition))) {
    for (const variant of after.brands.flatMap(({ model }) => model.get(change.owner.token.id)?.variants ?? [])) {
      const isLeftBehind =
        !isFigmaCopy(variant.definition) && aliasTargetOf(variant) === aliasTargetOf(change.owner.variant);
      if (!isLeftBehind || !wasHidden(variant, change.owner.token)) continue;
      const owner = { ...change.owner, variant };
      copies.set(
        placeOf(variant.definition),
        copyFor(change, owner, snapshot.file(fileOf({ owner })).document, remSize),
      );
    }
  }
  return [...copies.values()];
}
