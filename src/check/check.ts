import { compileProject } from '../compile/compile-project.js';
import type { Settings } from '../config/settings.js';
import { checkContrast } from '../contrast/check-contrast.js';
import { type Diagnostic, hasErrors } from '../diagnostics/diagnostic.js';
import { disk } from '../read/disk.js';
import { prove } from './prove.js';
import { findStale, type StaleFiles } from './stale.js';

export interface CheckOptions {
  /** The format to prove. The output on disk is held against that of the settings. */
  format: Settings['format'];
  stale: boolean;
}

export interface CheckResult {
  /** False if there are errors, or warnings under `strict`. */
  ok: boolean;
  diagnostics: Diagnostic[];
  /** Empty if the tokens have errors. `classCount` is how many tokens have a class that was proved to work. */
  brands: { name: string; tokenCount: number; classCount: number; themes: string[] }[];
  /** Variables that tokens read and the app must declare. */
  external: string[];
  stale?: StaleFiles;
}

export function failedCheck(diagnostics: Diagnostic[]): CheckResult {
  return { ok: false, diagnostics, brands: [], external: [] };
}

/** Compiles in memory, and proves the output with real Tailwind. It writes nothing. */
export async function checkProject(settings: Settings, { format, stale }: CheckOptions): Promise<CheckResult> {
  // Under `strict` a warning would leave no output to prove.
  const asBuilt = { ...settings, strict: false, cache: false };
  const asProved = { ...asBuilt, format };
  const compilation = await compileProject(asProved, disk);
  if (!compilation.ok) return failedCheck(compilation.diagnostics);

  const proof = await prove(compilation, asProved);
  const output = stale && format !== settings.format ? await compileProject(asBuilt, disk) : compilation;
  const onDisk = stale && output.ok ? findStale(settings, output) : undefined;
  const diagnostics = [
    ...compilation.diagnostics,
    ...proof.diagnostics,
    ...(settings.contrast ? checkContrast(compilation.brands, compilation.allBrands, settings.contrast) : []),
    ...(onDisk?.diagnostics ?? (output.ok ? [] : output.diagnostics)),
  ];
  return {
    ok: settings.strict ? diagnostics.length === 0 : !hasErrors(diagnostics),
    diagnostics,
    brands: compilation.brands.map(({ name, tokenCount, themes }) => ({
      name,
      tokenCount,
      classCount: proof.classes.get(name) ?? 0,
      themes,
    })),
    external: proof.external,
    ...(onDisk && { stale: onDisk.stale }),
  };
}
