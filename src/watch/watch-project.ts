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
import type { FileSystem } from '../read/file-system.js';
import { rerunOnChange, type Watcher } from './rerun.js';

export interface WatchEvent {
  result: BuildResult;
  /** Unset while the config has errors. */
  settings?: Settings;
  compilation?: Compilation;
}

export type { Watcher };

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

async function buildOnce({ session, diagnostics }: Configured, fs: FileSystem): Promise<WatchEvent> {
  if (!session) return { result: failedBuild(diagnostics) };
  try {
    return { settings: session.settings, ...(await session.build(fs)) };
  } catch (thrown) {
    const hint = 'This is a fault in Synapse. Run synapse build --verbose, and report it with the tokens.';
    return { settings: session.settings, result: failedBuild([error('internal-error', messageOf(thrown), { hint })]) };
  }
}

/** Builds, and builds again whenever a token file, the config or what it imports changes. Resolves after the first build. */
export function watchProject(
  options: Options,
  onBuild: (event: WatchEvent) => void,
  defaults?: Config,
): Promise<Watcher> {
  let configured: Configured | undefined;
  return rerunOnChange(async (fs, seen) => {
    if (!configured || !stillHolds(configured.seen)) configured = await configure(options, defaults);
    Object.assign(seen, configured.seen);
    onBuild(await buildOnce(configured, fs));
  });
}
