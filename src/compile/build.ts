import { loadSettings, type Options } from '../config/load-settings.js';
import type { Settings } from '../config/settings.js';
import { disk } from '../read/disk.js';
import { cachedBuild } from './cached-build.js';
import { compileProject } from './compile-project.js';
import type { OnProgress } from './compiler.js';
import {
  type BrandSummary,
  type BuildResult,
  type CompileResult,
  failedBuild,
  summarise,
  writeCompilation,
} from './result.js';

export { type BrandSummary, type BuildResult, type CompileResult, failedBuild };

export async function buildProject(
  settings: Settings,
  { onProgress }: { onProgress?: OnProgress } = {},
): Promise<BuildResult> {
  return writeCompilation(settings, await compileProject(settings, disk, onProgress));
}

/** Builds the tokens to the output folder. Faults come back as diagnostics: nothing is thrown or printed. */
export async function build(options: Options = {}): Promise<BuildResult> {
  return (await cachedBuild(options)).result;
}

/** Gives the files that `build` would write, and writes none. */
export async function compile(options: Options = {}): Promise<CompileResult> {
  const loaded = await loadSettings(options);
  if (!loaded.settings) return { ok: false, diagnostics: loaded.diagnostics, brands: [], files: [] };
  const { ok, diagnostics, brands, files } = await compileProject(loaded.settings, disk);
  return { ok, diagnostics, brands: ok ? summarise(brands) : [], files };
}
