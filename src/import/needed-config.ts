import type { Config } from '../config/config.js';
import type { Settings } from '../config/settings.js';
import { isObject } from '../values/json.js';

/** Any conversion would change what `var()` reads, and rem into px what a page with another font size computes. */
export const ALWAYS: Config = { format: 'tailwind', colorFormat: 'preserve', dimensionUnit: 'preserve' };

function holds(present: unknown, wanted: unknown): boolean {
  if (!isObject(wanted) || !isObject(present)) return JSON.stringify(present) === JSON.stringify(wanted);
  return Object.entries(wanted).every(([key, value]) => holds(present[key], value));
}

/** The part of `needed` that the project's config does not say already. */
export function missingFrom(settings: Settings, needed: Config): Config {
  return Object.fromEntries(
    Object.entries(needed).filter(([key, value]) => !holds(settings[key as keyof Settings], value)),
  );
}
