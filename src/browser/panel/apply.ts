import { groupBy } from '../../collections.js';
import type { Catalog } from '../../preview/catalog/types.js';
import type { ApplyAnswer, ApplyRequest } from '../../preview/server/api.js';
import type { Edit } from './draft.js';
import type { EditStore } from './store.js';

/** The edits of one brand and theme. */
export interface Batch {
  brand: string;
  theme: string;
  edits: Edit[];
  version: Catalog['version'] | undefined;
  answer: ApplyAnswer;
}

function groupOf({ edits, brand, theme }: Omit<Batch, 'answer'>): ApplyRequest {
  return { tokens: Object.fromEntries(edits.map(({ variable, value }) => [variable, value])), brand, theme };
}

async function post(server: string, body: ApplyRequest): Promise<ApplyAnswer> {
  try {
    const headers = { 'content-type': 'application/json' };
    return await (await fetch(`${server}apply`, { method: 'POST', headers, body: JSON.stringify(body) })).json();
  } catch {
    return { ok: false, error: `${server} does not answer. Is it still running? Your edits are kept.` };
  }
}

/** Asks what would be written. */
export function review({ server = '', version }: EditStore, all: readonly Edit[]): Promise<Batch[]> {
  return Promise.all(
    [...groupBy(all, ({ brand, theme }) => `${brand}\n${theme}`).values()].map(async (edits) => {
      const { brand, theme } = edits[0] as Edit;
      const batch = { brand, theme, edits, version };
      return { ...batch, answer: await post(server, { ...groupOf(batch), version, dryRun: true }) };
    }),
  );
}

/** Writes what was reviewed, all or nothing. After a refusal it gives the batches back, the first with the reason. */
export async function write(store: EditStore, batches: readonly Batch[]): Promise<Batch[]> {
  const [first, ...rest] = batches;
  if (!first) return [];
  const answer = await post(store.server ?? '', { ...groupOf(first), more: rest.map(groupOf), version: first.version });
  if (!answer.ok) return [{ ...first, answer }, ...rest];
  store.settle(batches.flatMap(({ edits }) => edits));
  return [];
}
