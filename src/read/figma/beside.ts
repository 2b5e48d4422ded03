import { unique } from '../../collections.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { findConflicts } from '../conflicts.js';
import { readFolderLayout } from '../folder/layout.js';
import { findBrands, type PlacedFile } from '../folder/places.js';
import { arrangeOrdered, brandAxisOf, type OrderedPlan } from '../ordered.js';
import type { Arrangement, Project } from '../project.js';
import type { Axis, Definition, Layer } from '../source.js';
import { byId } from '../tree/tree.js';

function withBrands(plan: OrderedPlan, brands: string[], { settings }: Project): OrderedPlan {
  const [first] = brands;
  if (first === undefined) return plan;
  const own = brandAxisOf(plan.axes, settings);
  const axis = own ?? { name: 'brand', contexts: [], default: first };
  const joined = { ...axis, contexts: unique([...axis.contexts, ...brands]) };
  return { ...plan, axes: [...plan.axes.filter((each) => each !== own), joined] };
}

function mergeAxes(modes: Axis[], themes: Axis[]): Axis[] {
  const axes = modes.map((axis) => {
    const more = themes.find(({ name }) => name === axis.name);
    const isNew = (name: string): boolean =>
      name !== more?.default && !axis.contexts.some((each) => each.name === name);
    return { ...axis, contexts: [...axis.contexts, ...(more?.contexts.filter(({ name }) => isNew(name)) ?? [])] };
  });
  const isNeeded = ({ name, contexts }: Axis): boolean =>
    modes.length === 0 || (contexts.length > 1 && !modes.some((axis) => axis.name === name));
  return [...axes, ...themes.filter(isNeeded)];
}

function baseOf(layers: Layer[]): Definition[] {
  return [...byId(layers.flatMap(({ brand, when, definitions }) => (brand || when ? [] : definitions))).values()];
}

/** Arranges an export together with the other files of the project, which are read as in any folder of tokens. */
export function arrangeBeside(project: Project, plan: OrderedPlan, others: PlacedFile[]): Arrangement {
  const { settings, diagnostics } = project;
  const ownBrands = findBrands(project, others);
  // The files that config `themes` names are among the others.
  const themes = Object.fromEntries(
    Object.entries(settings.themes).map(([name, theme]) => [name, { ...theme, source: undefined }]),
  );
  const exported = arrangeOrdered(
    { ...project, settings: { ...settings, themes } },
    withBrands(plan, ownBrands, project),
  );
  const brands = ownBrands.length > 0 ? exported.brands.filter((brand) => ownBrands.includes(brand)) : 'all';
  const faults: Diagnostic[] = [];
  const files = others.map(({ file }) => file);
  const folder = readFolderLayout({
    ...project,
    files,
    settings: { ...settings, brands, brandAxis: undefined },
    diagnostics: faults,
  });
  // Globs have been checked against all the files, of which the folder layout saw only some.
  for (const fault of faults) if (fault.code !== 'unused-config') diagnostics.push(fault);
  if (files.length > 0) diagnostics.push(...findConflicts([...baseOf(exported.layers), ...baseOf(folder.layers)]));
  return { ...exported, layers: [...exported.layers, ...folder.layers], axes: mergeAxes(exported.axes, folder.axes) };
}
