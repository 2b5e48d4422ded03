import { append, groupBy } from '../../collections.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Pointer } from '../../values/json.js';
import type { Definition, Layer } from '../source.js';
import { expandLinks } from './links.js';
import { emptyTree, mergeTrees, type Tree } from './tree.js';
import { rejoinOverrides } from './wholes.js';

/** A tree in its place among others: a layer whose links are not yet expanded. */
export interface Sheet extends Omit<Layer, 'definitions'> {
  tree: Tree;
}

/** Whether `other` can hold together with `sheet`. What only a brand has is out of a shared sheet's sight. */
function sees(sheet: Sheet, other: Sheet): boolean {
  if (other.brand !== undefined && other.brand !== sheet.brand) return false;
  return !sheet.when || sheet.when.axis !== other.when?.axis || sheet.when.context === other.when.context;
}

/** An inherited token keeps the pointer of the link that made it, which tells whose it is. */
function inheritedBy({ links }: Tree, byLink: Map<Pointer, Definition[]>): Definition[] {
  return [...new Set(links.map(({ alias }) => alias.pointer))].flatMap((pointer) => byLink.get(pointer) ?? []);
}

/** Sheets that always hold together are expanded as one source, so a token in any of them beats an inherited one. */
function expandTogether(group: Sheet[], all: Sheet[], isPartial: boolean, diagnostics: Diagnostic[]): [Sheet, Tree][] {
  const merged = { ...mergeTrees(group.map(({ tree }) => tree)), diagnostics: [] };
  if (merged.links.length === 0) return [];
  const members = new Set(group);
  const beneath = all.filter((other) => !members.has(other) && sees(group[0] as Sheet, other));
  const trees = beneath.map(({ tree, when }) => (when && group[0]?.when ? { ...tree, links: [] } : tree));
  const expanded = expandLinks(merged, { beneath: trees, isPartial });
  diagnostics.push(...expanded.diagnostics);
  const byLink = groupBy(expanded.definitions.slice(merged.definitions.length), ({ pointer }) => pointer);
  const ids = new Set(merged.definitions.map(({ id }) => id));
  // A `$ref` in the place of a token overrides it, as any other value would.
  for (const { alias, mayBeToken } of merged.links)
    if (mayBeToken && ids.has(alias.id) && !byLink.has(alias.pointer)) append(byLink, alias.pointer, alias);
  let end = 0;
  return group.map((sheet) => {
    const { tree } = sheet;
    end += tree.definitions.length;
    const own = expanded.definitions.slice(end - tree.definitions.length, end);
    return [
      sheet,
      { ...tree, definitions: own.concat(inheritedBy(tree, byLink)), links: expanded.links.length ? tree.links : [] },
    ];
  });
}

/** What the shared links inherit from tokens that only this brand has. */
function brandAdditions(sheets: Sheet[], brand: string, diagnostics: Diagnostic[]): Map<Pointer, Definition[]> {
  const beneath = sheets.filter((sheet) => sheet.brand === undefined || sheet.brand === brand).map(({ tree }) => tree);
  const added = expandLinks(emptyTree(), { beneath });
  for (const diagnostic of added.diagnostics) diagnostics.push({ ...diagnostic, brands: [brand] });
  return groupBy(added.definitions, ({ pointer }) => pointer);
}

function rejoined(sheets: readonly Sheet[]): Sheet[] {
  return sheets.map((sheet, i) => {
    if (sheet.tree.wholes.size === 0) return sheet;
    const beneath = sheets.slice(0, i).filter((other) => sees(sheet, other));
    const trees = beneath.map(({ tree }) => tree);
    return { ...sheet, tree: rejoinOverrides(sheet.tree, trees) };
  });
}

/** Layers from trees in order. A link finds its target in any tree that can hold together with its own. */
export function stackTrees(given: readonly Sheet[], brands: readonly string[], diagnostics: Diagnostic[]): Layer[] {
  const raw = rejoined(given);
  const groups = groupBy(raw, ({ brand, when }) => JSON.stringify([brand, when?.axis, when?.context]));
  const expanded = new Map(
    [...groups.values()].flatMap((group) => expandTogether(group, raw, brands.length > 0, diagnostics)),
  );
  const sheets = raw.map((sheet) => ({ ...sheet, tree: expanded.get(sheet) ?? sheet.tree }));
  const additions =
    expanded.size > 0 ? brands.map((brand) => ({ brand, byLink: brandAdditions(sheets, brand, diagnostics) })) : [];
  return sheets
    .flatMap(({ tree, ...place }): Layer[] => [
      { ...place, definitions: tree.definitions },
      ...additions.map(({ brand, byLink }) => ({ ...place, brand, definitions: inheritedBy(tree, byLink) })),
    ])
    .filter(({ definitions }) => definitions.length > 0);
}
