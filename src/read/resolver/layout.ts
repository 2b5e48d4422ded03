import { type Diagnostic, error, hasErrors, warning } from '../../diagnostics/diagnostic.js';
import { count, listSome, show } from '../../diagnostics/wording.js';
import { childOf } from '../../values/json.js';
import { kebabCase } from '../../values/names.js';
import type { FoundFile } from '../files/find.js';
import { startOf } from '../files/location.js';
import { fileGlob, matchesAny } from '../globs.js';
import { arrangeOrdered, brandAxisOf, type Step } from '../ordered.js';
import { placer } from '../placement.js';
import type { Arrangement, Project } from '../project.js';
import { shareGroupTypes } from './group-types.js';
import { child, identityOf, keysOf, locate, type Reading } from './nodes.js';
import { type Item, readOrder } from './order.js';
import { Sources } from './sources.js';

const NOTHING: Arrangement = { layers: [], brands: [], allBrands: [], axes: [], hasHierarchy: false };

function isResolver(file: FoundFile, project: Project): boolean {
  if (/\.resolver\.\w+$/i.test(file.name)) return true;
  const mayBe = project.isSingleFile || /resolver[^/]*$/i.test(file.name);
  return mayBe && Array.isArray(childOf(project.load(file)?.data, 'resolutionOrder'));
}

function severalResolvers(files: FoundFile[]): Diagnostic {
  const paths = files.map(({ path }) => path);
  return error('invalid-usage', `There are ${count(paths.length, 'resolver')}: ${listSome(paths, 10)}`, {
    hint: `Pick one, as in --tokens ${show(paths[0])}, or with "tokens" in the config.`,
  });
}

function startReading(found: FoundFile, project: Project): Reading | undefined {
  const document = project.load(found);
  if (!document || hasErrors(document.diagnostics)) return undefined;
  const exclude = project.settings.exclude.map(fileGlob);
  return {
    project,
    root: { found, document, pointer: [], value: document.data },
    known: new Map(project.files.map((file) => [file.name, file])),
    reached: new Set([found.absolute]),
    isExcluded: (name) => matchesAny(exclude, name),
    faults: 0,
  };
}

function stepsOf(item: Item, sources: Sources, isBuilt: (axis: string, context: string) => boolean): Step[] {
  if (item.kind === 'set') return sources.ofSet(item.chain).map((tree) => ({ tree }));
  const axis = item.axis.name;
  return [...item.contexts].flatMap(([context, list]) =>
    isBuilt(axis, context) ? sources.ofList(list).map((tree) => ({ tree, when: { axis, context } })) : [],
  );
}

function leftOut({ project, root, reached }: Reading): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const idle = [child(root, 'sets'), child(root, 'modifiers')]
    .flatMap((table) => keysOf(table).map((key) => child(table, key)))
    .filter((node) => !reached.has(identityOf(node)));
  if (idle[0]) {
    const names = listSome(idle.map(({ pointer }) => show(`#/${pointer.join('/')}`)));
    const hint = 'Add a $ref to "resolutionOrder" for each that should be built, and remove the others.';
    const location = locate(idle[0]);
    diagnostics.push(warning('ignored-property', `The resolver never uses ${names}`, { hint, location }));
  }
  const paths = project.files.filter(({ absolute }) => !reached.has(absolute)).map(({ path }) => path);
  if (paths.length > 0) {
    const message = `The resolver does not use ${count(paths.length, 'file')} of the tokens folder: ${listSome(paths)}`;
    const hint = 'Add each to the "sources" of a set, or to "exclude" in the config.';
    diagnostics.push(warning('ignored-file', message, { hint, location: startOf(root.found.path) }));
  }
  return diagnostics;
}

function arrange(reading: Reading): Arrangement {
  const { project } = reading;
  const { settings, diagnostics } = project;
  const items = readOrder(reading);
  const byName = new Map(items.flatMap((item) => (item.kind === 'set' ? [] : [[item.axis.name, item.axis]])));
  const axes = [...byName.values()];
  const brandAxis = brandAxisOf(axes, settings);
  const asked = settings.brands === 'all' ? undefined : settings.brands.map(kebabCase);
  const isBuilt = (axis: string, context: string): boolean =>
    axis !== brandAxis?.name || !asked || asked.includes(context);
  const places = placer(settings);
  const sources = new Sources(reading, places, (name) => brandAxis?.contexts.includes(kebabCase(name)) ?? false);
  const steps = items.flatMap((item) => stepsOf(item, sources, isBuilt));
  if (reading.faults > 0) {
    // The axes and the tokens are incomplete, so what else might be said of them would mislead.
    for (const tree of new Set(steps.map((step) => step.tree))) diagnostics.push(...tree.diagnostics);
    return NOTHING;
  }
  const arrangement = arrangeOrdered(project, { steps: shareGroupTypes(steps), axes });
  if (!hasErrors(diagnostics) && arrangement.brands.length === arrangement.allBrands.length)
    diagnostics.push(...leftOut(reading), ...places.unused());
  // The file globs of config `private` are matched against this list.
  project.files = [...reading.known.values()];
  return arrangement;
}

/** The layout in which a DTCG resolver says which tokens there are, and in which order. */
export function readResolverLayout(project: Project): Arrangement | undefined {
  const resolvers = project.files.filter((file) => isResolver(file, project));
  if (!resolvers[0]) return undefined;
  if (resolvers.length > 1) {
    project.diagnostics.push(severalResolvers(resolvers));
    return NOTHING;
  }
  const reading = startReading(resolvers[0], project);
  return reading ? arrange(reading) : NOTHING;
}
