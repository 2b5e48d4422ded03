import { kebabCase } from '../../values/names.js';
import type { FoundFile } from '../files/find.js';
import { brandOf, type PlacedFile, placeFiles } from '../folder/places.js';
import type { Arrangement, Project } from '../project.js';
import { restoreAliases } from './alias-data.js';
import { arrangeBeside } from './beside.js';
import type { Collection, Targets } from './collection.js';
import { separateEqualNames } from './equal-names.js';
import { applyHints } from './hints.js';
import { type Candidate, declaredMode, mentionsFigma, namedLikeModes, readModeFiles } from './mode-files.js';
import { planCollections } from './plan.js';
import { readResponse } from './rest.js';
import { responseIn } from './rest-response.js';

/** Looks only at files that every brand needs, which are parsed once whichever layout reads them. */
function findSuspects(project: Project): Set<FoundFile> {
  const shared = project.files.filter(({ name }) => brandOf(name) === undefined);
  const suspects = shared.length === project.files.length ? namedLikeModes(shared) : new Set<FoundFile>();
  let hasModes = false;
  for (const file of shared) {
    const document = project.load(file);
    if (!document || !(mentionsFigma(document) || responseIn(document.data))) continue;
    suspects.add(file);
    hasModes ||= declaredMode(document) !== undefined;
  }
  // The export of a collection named Brands unpacks to such files, and the other collections alias it.
  for (const file of hasModes ? project.files : []) {
    const document = /^brands\/[^/]+\.tokens\.json$/i.test(file.name) ? project.load(file) : undefined;
    if (document && declaredMode(document) !== undefined) suspects.add(file);
  }
  return suspects;
}

function candidatesAmong(placed: PlacedFile[], suspects: Set<FoundFile>, project: Project): Candidate[] {
  const configured = Object.entries(project.settings.themes).flatMap(([name, { source }]) =>
    source === undefined ? [] : kebabCase(name),
  );
  return placed.flatMap((each) => {
    const document = suspects.has(each.file) ? project.load(each.file) : undefined;
    if (!document || each.themes.some((theme) => configured.includes(theme))) return [];
    return each.themes.length === 0 || declaredMode(document) !== undefined ? { ...each, document } : [];
  });
}

function readCollections(
  candidates: Candidate[],
  targets: Targets,
  project: Project,
): { collections: Collection[]; taken: Set<FoundFile> } {
  const responses = candidates.map(({ document }) => responseIn(document.data));
  const { collections, taken } = readModeFiles(candidates.filter((_, i) => !responses[i]));
  candidates.forEach(({ file, document, placement }, i) => {
    const response = responses[i];
    if (!response) return;
    const read = readResponse(response, document, placement, targets);
    for (const collection of read.collections) collections.push(collection);
    project.diagnostics.push(...read.diagnostics);
    taken.push(file);
  });
  return { collections, taken: new Set(taken) };
}

/** Figma's variables: its own export, `Collection.Mode.json` files, or a saved response of its REST API. */
export function readFigmaLayout(project: Project): Arrangement | undefined {
  const suspects = findSuspects(project);
  if (suspects.size === 0) return undefined;
  const placing: Project = { ...project, diagnostics: [] };
  const placed = placeFiles(placing);
  const targets: Targets = new Map();
  const { collections, taken } = readCollections(candidatesAmong(placed, suspects, project), targets, project);
  if (taken.size === 0) return undefined;
  project.diagnostics.push(...placing.diagnostics, ...restoreAliases(collections, targets));
  for (const collection of collections) applyHints(collection);
  project.diagnostics.push(...separateEqualNames(collections, targets));
  const others = placed.filter(({ file }) => !taken.has(file));
  return arrangeBeside(project, planCollections(collections, project.settings), others);
}
