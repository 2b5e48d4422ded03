import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { configSources } from '../config/config-sources.js';
import { processorsOf } from '../config/extensions.js';
import { loadSettings, type Options } from '../config/load-settings.js';
import type { Settings } from '../config/settings.js';
import type { OutputFile } from '../emit/output-file.js';
import { disk } from '../read/disk.js';
import { borrowBytes } from './bytes.js';
import { recall, remember } from './cache.js';
import { compileProject } from './compile-project.js';
import type { OnProgress } from './compiler.js';
import { digest, type Observations, observe, observedDisk } from './inputs.js';
import { foldersOf } from './plan-output.js';
import { type BuildResult, failedBuild, writeCompilation } from './result.js';

export interface BuildRequest {
  onProgress?: OnProgress;
  /** Text from which the options follow, such as a command line. `recall` then finds the build without them. */
  request?: string;
}

/** The version, and the entry files, whose imports name every other file of Synapse by its content. */
function observeSelf(seen: Observations): void {
  const manifest = createRequire(import.meta.url).resolve('synapse-tokens/package.json');
  for (const file of ['package.json', 'dist/cli.js', 'dist/build.js', 'dist/replay.js', 'dist/index.js'])
    observe('read', join(dirname(manifest), file), seen);
}

/** The files as they were made, and the folders in which one that is left over would turn up. */
function observeOutput({ root, out }: Settings, files: readonly OutputFile[], seen: Observations): void {
  for (const { path, content } of files) seen[`read ${resolve(root, out, path)}`] = digest(borrowBytes(content));
  for (const folder of new Set(['components', ...files.flatMap(({ path }) => foldersOf(path))]))
    observe('list', resolve(root, out, folder), seen);
}

/** Builds, unless the settings, the tokens and the output are as the last build left them. */
export async function cachedBuild(
  options: Options,
  { onProgress, request }: BuildRequest = {},
): Promise<{ result: BuildResult; settings?: Settings }> {
  // Before the config is loaded, so that an edit in between spoils the entry instead of hiding in it.
  const seen: Observations = {};
  const isStatic =
    request !== undefined && configSources(resolve(options.cwd ?? '.'), options.config, observedDisk(seen)).isStatic;
  const { settings, diagnostics } = await loadSettings(options);
  if (!settings) return { result: failedBuild(diagnostics) };
  // There is no telling what a function depends on.
  if (!settings.cache || settings.transforms.length > 0 || processorsOf(settings.processors).length > 0) {
    return { settings, result: writeCompilation(settings, await compileProject(settings, disk, onProgress)) };
  }

  const text = JSON.stringify(settings);
  const known = recall(settings.root, request ?? text);
  if (known && JSON.stringify(known.settings) === text) return { settings, result: known.result };
  observeSelf(seen);
  if (settings.types) observe('read', (await import('../typed/defaults.js')).defaultsFile(settings.root), seen);
  const compilation = await compileProject(settings, observedDisk(seen), onProgress);
  const result = writeCompilation(settings, compilation);
  if (result.ok) {
    observeOutput(settings, compilation.files, seen);
    const idle = { ...result, written: [], removed: [], unchanged: compilation.files.map(({ path }) => path) };
    remember(settings.root, request ?? text, { seen, settings, isStatic, result: idle });
  }
  return { settings, result };
}
