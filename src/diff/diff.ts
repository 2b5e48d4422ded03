import { append, unique } from '../collections.js';
import type { Compilation, CompiledBrand } from '../compile/compilation.js';
import { compileProject } from '../compile/compile-project.js';
import type { Config } from '../config/config.js';
import type { Settings } from '../config/settings.js';
import { type Diagnostic, hasErrors } from '../diagnostics/diagnostic.js';
import type { Extent } from '../inspect/places.js';
import { statesOf } from '../inspect/values.js';
import { DEFAULT_BRAND, selectBrands } from '../read/brands.js';
import { disk } from '../read/disk.js';
import { compileOld } from './old-side.js';
import { type BrandPair, type TokenChange, tokenChanges } from './token-changes.js';

export interface ThemeChange {
  name: string;
  brands: string[];
}

export interface Diff {
  /** Whether the two sides could be compared. */
  ok: boolean;
  diagnostics: Diagnostic[];
  /** The ref or folder, as it was given. */
  base: string;
  /** Whether a class, a variable, a brand or a theme was removed. */
  breaking: boolean;
  brands: { added: string[]; removed: string[] };
  themes: { added: ThemeChange[]; removed: ThemeChange[] };
  tokens: TokenChange[];
  extent: Extent;
}

export function failedDiff(base: string, diagnostics: Diagnostic[]): Diff {
  const [brands, themes] = [
    { added: [], removed: [] },
    { added: [], removed: [] },
  ];
  return { ok: false, diagnostics, base, breaking: false, brands, themes, tokens: [], extent: new Map() };
}

/** A brand that only one side has is a change, and no fault. */
function errorsOf({ diagnostics }: Compilation): Diagnostic[] {
  return diagnostics.filter(({ severity, code }) => severity === 'error' && code !== 'unknown-brand');
}

function pairUp(old: CompiledBrand[], now: CompiledBrand[]): BrandPair[] {
  // Where a project gets its first brands, each is held against what the project was.
  const unbranded = old.length === 1 && old[0]?.name === DEFAULT_BRAND && now.length > 0 ? old[0] : undefined;
  return unique([...now, ...(unbranded ? [] : old)].map(({ name }) => name)).map((name) => {
    const before = unbranded ?? old.find((brand) => brand.name === name);
    const after = now.find((brand) => brand.name === name);
    const states = [after, before].flatMap((brand) => (brand ? statesOf(brand) : []));
    return { name, before, after, states: [...new Map(states.map((state) => [state.name, state])).values()] };
  });
}

function brandsOnlyIn(brands: CompiledBrand[], others: CompiledBrand[]): string[] {
  return brands.map(({ name }) => name).filter((name) => !others.some((other) => other.name === name));
}

function themesOnlyIn(pairs: BrandPair[], side: 'before' | 'after'): ThemeChange[] {
  const other = side === 'before' ? 'after' : 'before';
  const anywhere = pairs.flatMap((pair) => pair[other]?.themes ?? []);
  const found = new Map<string, string[]>();
  for (const pair of pairs) {
    const kept = pair[other]?.themes ?? anywhere;
    for (const theme of pair[side]?.themes ?? []) if (!kept.includes(theme)) append(found, theme, pair.name);
  }
  return [...found].map(([name, brands]) => ({ name, brands }));
}

/** A change that mends the tokens must be comparable too, so the old side's errors only warn. */
function asOldFault(base: string, fault: Diagnostic): Diagnostic {
  const { message, location } = fault;
  return {
    severity: 'warning',
    code: 'old-fault',
    message: `In ${base}: ${message}`,
    hint: 'What this fault hides shows as added, or as having had no value.',
    ...(location && { related: [{ label: `in ${base}`, location }] }),
  };
}

/** Compares the tokens on disk with those of a git ref or a folder. `flags` also apply to the old side's own config. */
export async function diffProject(base: string, settings: Settings, flags: Config): Promise<Diff> {
  const old = await compileOld(base, settings, flags);
  if ('severity' in old) return failedDiff(base, [old]);
  const before = old.compilation;
  const after = await compileProject({ ...settings, strict: false, cache: false }, disk);
  const errors = errorsOf(after);
  if (errors.length === 0) selectBrands(unique([...after.allBrands, ...before.allBrands]), settings.brands, errors);
  if (hasErrors(errors)) return failedDiff(base, errors);
  const oldErrors = errorsOf(before);
  if (before.brands.length === 0 && oldErrors.length > 0) {
    const inBase = oldErrors.map((fault) => ({ ...fault, message: `In ${base}: ${fault.message}` }));
    return failedDiff(base, inBase);
  }

  const pairs = pairUp(before.brands, after.brands);
  const brands = {
    added: brandsOnlyIn(after.brands, before.brands),
    removed: brandsOnlyIn(before.brands, after.brands),
  };
  const themes = { added: themesOnlyIn(pairs, 'after'), removed: themesOnlyIn(pairs, 'before') };
  const tokens = tokenChanges(pairs);
  return {
    ok: true,
    diagnostics: [...old.notes, ...oldErrors.map((fault) => asOldFault(base, fault))],
    base,
    breaking: brands.removed.length + themes.removed.length > 0 || tokens.some(({ breaking }) => breaking),
    brands,
    themes,
    tokens,
    extent: new Map(pairs.map(({ name, states }) => [name, states.map((state) => state.name)])),
  };
}
