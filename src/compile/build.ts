import { loadSettings, type Options } from '../config/load-settings.js';
import type { Settings } from '../config/settings.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { OutputFile } from '../emit/output-file.js';
import { disk } from '../read/disk.js';
import { compileProject } from './compile-project.js';
import { displayPath } from './plan-output.js';
import { writeOutput } from './write-output.js';

export interface BrandSummary {
  name: string;
  tokenCount: number;
  themes: string[];
  /** The file that an app imports, relative to the output folder. */
  entry: string;
}

interface Result {
  /** False if there are errors, or warnings under `strict`. */
  ok: boolean;
  diagnostics: Diagnostic[];
  /** The brands that were built. Empty unless `ok`. */
  brands: BrandSummary[];
}

export interface CompileResult extends Result {
  /** Empty unless `ok`. */
  files: OutputFile[];
}

/** The lists of files are relative to the output folder. */
export interface BuildResult extends Result {
  /** The output folder, relative to the project root. Unset if the config has errors. */
  out?: string;
  written: string[];
  unchanged: string[];
  removed: string[];
}

export function failedBuild(diagnostics: Diagnostic[]): BuildResult {
  return { ok: false, diagnostics, brands: [], written: [], unchanged: [], removed: [] };
}

/** Field by field, because a compilation also carries the model, which is not public. */
function summarise(brands: BrandSummary[]): BrandSummary[] {
  return brands.map(({ name, tokenCount, themes, entry }) => ({ name, tokenCount, themes, entry }));
}

export async function buildProject(settings: Settings): Promise<BuildResult> {
  const compilation = await compileProject(settings, disk);
  const out = displayPath(settings);
  if (!compilation.ok) return { ...failedBuild(compilation.diagnostics), out };
  const { diagnostics, ...changes } = writeOutput(settings, compilation);
  const ok = diagnostics.length === 0;
  const brands = ok ? summarise(compilation.brands) : [];
  return { ok, diagnostics: [...compilation.diagnostics, ...diagnostics], brands, out, ...changes };
}

/** Builds the tokens to the output folder. Faults come back as diagnostics: nothing is thrown or printed. */
export async function build(options: Options = {}): Promise<BuildResult> {
  const { settings, diagnostics } = await loadSettings(options);
  return settings ? buildProject(settings) : failedBuild(diagnostics);
}

/** Gives the files that `build` would write, and writes none. */
export async function compile(options: Options = {}): Promise<CompileResult> {
  const loaded = await loadSettings(options);
  if (!loaded.settings) return { ok: false, diagnostics: loaded.diagnostics, brands: [], files: [] };
  const { ok, diagnostics, brands, files } = await compileProject(loaded.settings, disk);
  return { ok, diagnostics, brands: ok ? summarise(brands) : [], files };
}
