import { groupBy } from '../../collections.js';
import type { Catalog } from '../../preview/catalog/types.js';
import type { ApplyAnswer, ApplyRequest } from '../../preview/server/api.js';
import type { Edit } from './draft.js';
import type { EditStore } from './store.js';

/** The edits of one brand and theme, which is what one request holds. */
export interface Batch {
  brand: string;
  theme: string;
  edits: Edit[];
  version: Catalog['version'] | undefined;
  answer: ApplyAnswer;
}

const POLL_MS = 100;
const MOST_POLLS = 200;

async function post(server: string, { edits, ...batch }: Omit<Batch, 'answer'>, dryRun: boolean): Promise<ApplyAnswer> {
  const tokens = Object.fromEntries(edits.map(({ variable, value }) => [variable, value]));
  const body: ApplyRequest = { tokens, brand: batch.brand, theme: batch.theme, version: batch.version, dryRun };
  try {
    const headers = { 'content-type': 'application/json' };
    return await (await fetch(`${server}apply`, { method: 'POST', headers, body: JSON.stringify(body) })).json();
  } catch {
    return { ok: false, error: `${server} does not answer. Is it still running? Your edits are kept.` };
  }
}

/** The version that follows a write. Without it, a second write to one file would count as stale. */
async function versionAfter(server: string, old: Batch['version']): Promise<Batch['version']> {
  for (let polls = 0; polls < MOST_POLLS; polls++) {
    const catalog: Catalog | undefined = await fetch(`${server}catalog.json`)
      .then((answer) => answer.json())
      .catch(() => undefined);
    if (catalog?.version !== old) return catalog?.version ?? old;
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
  return old;
}

/** Asks what would be written. */
export function review({ server = '', version }: EditStore, all: readonly Edit[]): Promise<Batch[]> {
  return Promise.all(
    [...groupBy(all, ({ brand, theme }) => `${brand}\n${theme}`).values()].map(async (edits) => {
      const { brand, theme } = edits[0] as Edit;
      const batch = { brand, theme, edits, version };
      return { ...batch, answer: await post(server, batch, true) };
    }),
  );
}

/** Writes what was reviewed, up to the first refusal. Gives the batches that are left, with that refusal. */
export async function write(store: EditStore, batches: readonly Batch[]): Promise<Batch[]> {
  const { server = '' } = store;
  let version = batches[0]?.version;
  for (const [i, batch] of batches.entries()) {
    const answer = await post(server, { ...batch, version }, false);
    if (!answer.ok) return [{ ...batch, answer }, ...batches.slice(i + 1)];
    store.settle(batch.edits);
    if (answer.updated.length > 0 && i + 1 < batches.length) version = await versionAfter(server, version);
  }
  return [];
}
