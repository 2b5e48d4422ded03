import type { CompiledBrand } from '../compile/compilation.js';
import { compileProject } from '../compile/compile-project.js';
import { overlay, type Settings } from '../config/settings.js';
import { type Diagnostic, mergeDiagnostics } from '../diagnostics/diagnostic.js';
import { selectBrands } from '../read/brands.js';
import { disk } from '../read/disk.js';
import type { Choices } from './choices.js';

/** What the project holds. */
export interface Survey {
  names: string[];
  /** Lacks the brands that could not be read. */
  brands: Map<string, CompiledBrand>;
  /** Errors first. */
  faults: Diagnostic[];
}

export function errorsFirst(faults: Diagnostic[]): Diagnostic[] {
  return faults.toSorted((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
}

export function emptySurvey(faults: Diagnostic[] = []): Survey {
  return { names: [], brands: new Map(), faults };
}

/** Compiles every brand, picked or not, in memory. */
export async function surveyOf(settings: Settings, choices: Choices): Promise<Survey> {
  const all = overlay(settings, { ...choices, brands: 'all', minify: false });
  const { allBrands, brands, diagnostics } = await compileProject(all, disk);
  const faults = [...diagnostics];
  if (allBrands.length > 0) selectBrands(allBrands, settings.brands, faults);
  return {
    names: allBrands,
    brands: new Map(brands.map((brand) => [brand.name, brand])),
    faults: errorsFirst(mergeDiagnostics(faults)),
  };
}
