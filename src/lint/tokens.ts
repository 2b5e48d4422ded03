import { resolve } from 'node:path';
import { compileProject } from '../compile/compile-project.js';
import { DEFAULTS } from '../config/choices.js';
import type { Settings } from '../config/settings.js';
import { type Diagnostic, error, messageOf } from '../diagnostics/diagnostic.js';
import { disk } from '../read/disk.js';
import { loadDesignSystem } from '../tailwind/load.js';
import { Design } from './design.js';
import { NearestTokens } from './nearest-token.js';

export interface Tokens {
  state: 'read' | 'none' | 'broken';
  /** For a broken project, as far as it could be read. */
  design?: Design;
  nearest?: NearestTokens;
  diagnostics: Diagnostic[];
}

/** The project's tokens and their errors. Their warnings are for `build` and `check` to report. */
export async function loadTokens(given: Settings, areNeeded: boolean): Promise<Tokens> {
  const settings: Settings = { ...given, format: 'tailwind', strict: false, cache: false };
  const mayLack = !areNeeded && settings.tokens === DEFAULTS.tokens;
  if (mayLack && !disk.stat(resolve(settings.root, settings.tokens))) return { state: 'none', diagnostics: [] };
  const { brands, diagnostics } = await compileProject(settings, disk);
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  if (errors.length > 0 && errors.every(({ code }) => code === 'no-tokens')) {
    return { state: 'none', diagnostics: mayLack ? [] : errors.map((each) => ({ ...each, code: 'invalid-usage' })) };
  }
  try {
    const design = brands.length > 0 ? await Design.load(brands, settings) : undefined;
    if (!design || errors.length > 0) return { state: 'broken', design, diagnostics: errors };
    const plain = await loadDesignSystem('@import "tailwindcss/theme.css";', settings.root);
    return { state: 'read', design, nearest: new NearestTokens(design, plain, settings.baseFontSize), diagnostics: [] };
  } catch (thrown) {
    const refusal = error('tailwind-failed', `Tailwind refuses the theme: ${messageOf(thrown)}`, {
      hint: 'Run "synapse check" to see which token it is.',
    });
    return { state: 'broken', diagnostics: errors.length > 0 ? errors : [refusal] };
  }
}
