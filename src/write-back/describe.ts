import { unique } from '../collections.js';
import { listSome } from '../diagnostics/wording.js';
import type { TokenDocument } from '../read/files/document.js';
import type { Change } from './change.js';
import type { Compiled } from './snapshot.js';
import { spanAt, spliced } from './splices.js';

export interface UpdatedFile {
  file: string;
  changed: string[];
  shared: string[];
  edits: { variable: string; token: string; line: number; before: string; after: string }[];
}

function editOf({ variable, owner, pointer, splices }: Change, document: TokenDocument): UpdatedFile['edits'][number] {
  const value = spanAt(document, pointer);
  const spans = value ? [value, ...splices] : splices;
  const span = { start: Math.min(...spans.map(({ start }) => start)), end: Math.max(...spans.map(({ end }) => end)) };
  return {
    variable,
    token: owner.token.id,
    line: document.file.locate(pointer, 'value').line,
    before: document.text.slice(span.start, span.end).trim(),
    after: spliced(document.text, splices, span).trim(),
  };
}

/** `brand` is the one that the edit was made for, if it was made for one. */
export function describeFile(
  document: TokenDocument,
  changes: Change[],
  { source }: Compiled,
  brand?: string,
): UpdatedFile {
  const file = document.file.path;
  const layers = source.layers.filter(({ definitions }) => definitions.some((each) => each.file.path === file));
  const users = source.allBrands.filter((name) => layers.some((layer) => (layer.brand ?? name) === name));
  return {
    file,
    changed: unique(changes.map(({ variable }) => variable)),
    shared: users.filter((name) => name !== brand),
    edits: changes.map((change) => editOf(change, document)),
  };
}

/** Sentences on what the edits reach beyond the brand and theme that they were made for. */
export function notesOn(updated: UpdatedFile[], changes: Change[], theme?: string): string[] {
  const isThemed = ({ owner: { brand, state } }: Change): boolean =>
    state.some(({ axis, context }) => brand.model.axes.find(({ name }) => name === axis)?.default !== context);
  const base = changes.filter((change) => isThemed(change) && !change.owner.variant.when);
  return [
    ...updated
      .filter(({ shared }) => shared.length > 0)
      .map(({ file, shared }) => `${file} is shared with ${listSome(shared)}.`),
    ...base.map(
      ({ variable }) =>
        `${variable} has no value of its own in ${theme}, so the edit is to its base value, which other themes use too.`,
    ),
  ];
}
