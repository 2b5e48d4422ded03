import { groupBy, unique } from '../collections.js';
import type { Settings } from '../config/settings.js';
import type { Change } from './change.js';
import { commit, type Replacement, staleFile, writablePath } from './commit.js';
import { describeFile, notesOn, type UpdatedFile } from './describe.js';
import { encode } from './encode.js';
import { hiddenCopies, withHiddenOwners } from './hidden.js';
import { ownerOf, viewsOf } from './owner.js';
import { type Edit, fileOf, mergedSplices, planChanges } from './plan.js';
import { Refusal } from './refusal.js';
import { type Compiled, Snapshot } from './snapshot.js';
import { spliced } from './splices.js';
import { checkNoNewFaults, checkReadable, checkValue, sideEffects } from './verify.js';

/** The edits for one brand and theme. */
export interface EditGroup {
  /** Variables to CSS or references. */
  values: ReadonlyMap<string, string>;
  brand?: string;
  theme?: string;
}

export interface Edits extends EditGroup {
  /** Edits for other brands or themes, written together with these. */
  more?: EditGroup[];
  dryRun?: boolean;
}

export interface Rules {
  /** Absolute. */
  writeRoot: string;
  /** Whether a file is other than the sender of the edits saw it. */
  isStale?(path: string, bytes: Uint8Array): boolean;
  /** Why an edit is not allowed, if it is not. */
  objection?(edit: Edit): string | undefined;
}

export interface Applied {
  updated: UpdatedFile[];
  notes: string[];
}

interface Trial {
  planned: Change[];
  /** Those that change something. */
  changes: Change[];
  files: Replacement[];
  after: Compiled;
}

function replacementsFor(changes: Change[], snapshot: Snapshot, rules: Rules): Replacement[] {
  const realPathOf = (path: string): string => writablePath(path, snapshot.file(path).absolute, rules.writeRoot);
  const byFile = [...groupBy(changes, fileOf)];
  // Two paths may be links to one file.
  return [...groupBy(byFile, ([path]) => realPathOf(path))].map(([real, files]) => {
    const [path] = files[0] as (typeof files)[number];
    const { absolute, bytes, document } = snapshot.file(path);
    if (files.some(([each]) => rules.isStale?.(each, bytes))) throw staleFile(path);
    if (!encode(document.text, document.encoding).equals(bytes))
      throw new Refusal(`${path} has bytes that would not survive an edit. Save it as UTF-8.`);
    const text = spliced(document.text, mergedSplices(files.flatMap(([, inFile]) => inFile)));
    return { path, absolute, real, before: bytes, after: encode(text, document.encoding) };
  });
}

/** Writes values to the files that own them, all or none. Throws a `Refusal` with the reason for none. */
export async function applyEdits(settings: Settings, edits: Edits, rules: Rules): Promise<Applied> {
  const { baseFontSize, brands: built } = settings;
  const snapshot = new Snapshot(settings);
  const before = await snapshot.compile();
  checkReadable(before);
  const brands = before.brands.filter(({ name }) => built === 'all' || built.includes(name));
  const groups = [edits, ...(edits.more ?? [])].map(({ values, brand, theme }) => {
    const views = viewsOf(brands, brand, theme);
    return {
      views,
      theme,
      wanted: [...values].map(([variable, css]) => ({ variable, css, owner: ownerOf(views, variable) })),
    };
  });
  const wanted = groups.flatMap((group) => group.wanted);
  for (const edit of wanted) {
    const objection = rules.objection?.(edit);
    if (objection) throw new Refusal(objection);
  }

  const attempt = async (planned: Change[]): Promise<Trial> => {
    const changes = planned.filter(({ splices }) => splices.length > 0);
    const files = replacementsFor(changes, snapshot, rules);
    const after = await snapshot.compile(new Map(files.map(({ real, after: bytes }) => [real, bytes])));
    checkNoNewFaults(before, after, settings.strict);
    return { planned, changes, files, after };
  };
  let trial = await attempt(planChanges(wanted, before, snapshot, baseFontSize));
  const moved = groups.flatMap((group) => withHiddenOwners(group.wanted, group.views, trial.after) ?? group.wanted);
  if (moved.some((edit, i) => edit !== wanted[i]))
    trial = await attempt(planChanges(moved, before, snapshot, baseFontSize));
  const copies = hiddenCopies(trial.changes, trial.after, snapshot, baseFontSize);
  if (copies.length > 0) trial = await attempt([...trial.planned, ...copies]);
  const { planned, changes, files, after } = trial;
  for (const change of planned) checkValue(change, after, baseFontSize);
  const effects = sideEffects(before, after, changes);

  const names = unique(groups.flatMap(({ views }) => views.map((view) => view.brand.name)));
  const brand = names.length === 1 ? names[0] : undefined;
  const updated = [...groupBy(changes, fileOf)].map(([path, inFile]) =>
    describeFile(snapshot.file(path).document, inFile, before, brand),
  );
  const notes = groups.flatMap(({ wanted: inGroup, theme }) => {
    const asked = changes.filter((change) =>
      inGroup.some(({ variable, owner }) => variable === change.variable && owner.state === change.owner.state),
    );
    return notesOn(updated, asked, theme);
  });
  if (!edits.dryRun) commit(files);
  return { updated, notes: [...unique(notes), ...effects] };
}
