import type { Settings } from '../config/settings.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { OutputFile } from '../emit/output-file.js';
import type { Compilation } from './compilation.js';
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
export function summarise(brands: BrandSummary[]): BrandSummary[] {
  return brands.map(({ name, tokenCount, themes, entry }) => ({ name, tokenCount, themes, entry }));
}

export function writeCompilation(
  settings: Settings,
  compilation: Compilation,
  onDisk?: WeakSet<OutputFile>,
): BuildResult {
  const out = displayPath(settings);
  if (!compilation.ok) return { ...failedBuild(compilation.diagnostics), out };
  const { diagnostics, ...changes } = writeOutput(settings, { ...compilation, onDisk });
  const ok = diagnostics.length === 0;
  const brands = ok ? summarise(compilation.brands) : [];
  return { ok, diagnostics: [...compilation.diagnostics, ...diagnostics], brands, out, ...changes };
}
