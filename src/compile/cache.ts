import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Settings } from '../config/settings.js';
import { digest, type Observations, stillHolds } from './inputs.js';
import type { BuildResult } from './result.js';

/** A successful build, and all that it depended on. */
export interface CacheEntry {
  /** Synapse's own files, the config's, the tokens and the output. */
  seen: Observations;
  /** As JSON. */
  settings: Settings;
  /** Whether the settings follow from the request and from `seen`, so that the config need not be run to know them. */
  isStatic: boolean;
  result: BuildResult;
}

const MOST_ENTRIES = 100;

/** Never in the output folder, which teams commit. */
function fileOf(root: string, request: string): string {
  const modules = join(root, 'node_modules');
  const folder = existsSync(modules)
    ? join(modules, '.cache')
    : process.env.XDG_CACHE_HOME || join(homedir(), '.cache');
  // Two installs of Synapse must not answer for each other.
  return join(folder, 'synapse-tokens', `${digest(JSON.stringify([dirname(import.meta.url), root, request]))}.json`);
}

/** The last build for this request, if nothing that it depended on has changed. */
export function recall(root: string, request: string): CacheEntry | undefined {
  try {
    const [checksum, body = ''] = readFileSync(fileOf(root, request), 'utf8').split('\n');
    const entry: CacheEntry | undefined = digest(body) === checksum ? JSON.parse(body) : undefined;
    return entry && stillHolds(entry.seen) ? entry : undefined;
  } catch {
    return undefined;
  }
}

function dropOldest(folder: string): void {
  const names = readdirSync(folder);
  if (names.length <= MOST_ENTRIES) return;
  const files = names.map((name) => ({ path: join(folder, name), time: statSync(join(folder, name)).mtimeMs }));
  for (const { path } of files.sort((a, b) => b.time - a.time).slice(MOST_ENTRIES / 2)) rmSync(path, { force: true });
}

export function remember(root: string, request: string, entry: CacheEntry): void {
  try {
    const [file, body] = [fileOf(root, request), JSON.stringify(entry)];
    const temporary = `${file}.${process.pid}.tmp`;
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(temporary, `${digest(body)}\n${body}`);
    renameSync(temporary, file);
    dropOldest(dirname(file));
  } catch {
    // A cache that cannot be written only costs time.
  }
}
