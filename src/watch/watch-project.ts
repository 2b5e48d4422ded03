import { resolve } from 'node:path';
import type { Compilation } from '../compile/compilation.js';
import { type Observations, observedDisk, stillHolds } from '../compile/inputs.js';
import { type BuildResult, failedBuild } from '../compile/result.js';
import { Session } from '../compile/session.js';
import type { Config } from '../config/config.js';
import { configSources } from '../config/config-sources.js';
import { loadSettings, type Options } from '../config/load-settings.js';
import type { Settings } from '../config/settings.js';
import { type Diagnostic, error, messageOf } from '../diagnostics/diagnostic.js';
import { watchFolders } from './folder-watcher.js';

export interface WatchEvent {
  result: BuildResult;
  /** Unset while the config has errors. */
  settings?: Settings;
  compilation?: Compilation;
}

export interface Watcher {
  /** Waits for a build that is under way. */
  close(): Promise<void>;
}

/** Long enough for the several events of one save to arrive. */
const SETTLE_MS = 12;

interface Configured {
  seen: Observations;
  session?: Session;
  diagnostics: Diagnostic[];
}

async function configure(options: Options, defaults?: Config): Promise<Configured> {
  const seen: Observations = {};
  configSources(resolve(options.cwd ?? '.'), options.config, observedDisk(seen));
  const { settings, diagnostics } = await loadSettings(options, defaults);
  return { seen, diagnostics, session: settings && new Session(settings) };
}

async function buildOnce({ session, diagnostics }: Configured, seen: Observations): Promise<WatchEvent> {
  if (!session) return { result: failedBuild(diagnostics) };
  try {
    return { settings: session.settings, ...(await session.build(observedDisk(seen))) };
  } catch (thrown) {
    const hint = 'This is a fault in Synapse. Run synapse build --verbose, and report it with the tokens.';
    return { settings: session.settings, result: failedBuild([error('internal-error', messageOf(thrown), { hint })]) };
  }
}

/** Builds, and builds again whenever a token file, the config or what it imports changes. Resolves after the first build. */
export async function watchProject(
  options: Options,
  onBuild: (event: WatchEvent) => void,
  defaults?: Config,
): Promise<Watcher> {
  let configured: Configured | undefined;
  let seen: Observations = {};
  let unwatch = (): void => {};
  let timer: NodeJS.Timeout | undefined;
  let running = Promise.resolve();
  let isClosed = false;

  const check = (): void => {
    if (isClosed || timer) return;
    timer = setTimeout(() => {
      timer = undefined;
      running = running.then(() => (isClosed || stillHolds(seen) ? undefined : rebuild()));
    }, SETTLE_MS);
  };

  const rebuild = async (): Promise<void> => {
    if (!configured || !stillHolds(configured.seen)) configured = await configure(options, defaults);
    seen = { ...configured.seen };
    const event = await buildOnce(configured, seen);
    const stopOld = unwatch;
    unwatch = watchFolders(seen, check);
    stopOld();
    // Something may have changed during the build, in a folder that was not watched yet.
    check();
    onBuild(event);
  };

  running = rebuild();
  await running;
  return {
    async close() {
      isClosed = true;
      clearTimeout(timer);
      await running;
      unwatch();
    },
  };
}
