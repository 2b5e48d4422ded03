import { partsOf } from './sections.js';
import type { ThemeSource, ThemeValue, ThemeValues, TypesOptions } from './theme-source.js';

/** Namespaces that start like another, and that Tailwind spares when that one is reset. */
const SPARED = new Map([
  ['font-*', 'font-weight'],
  ['inset-*', 'inset-shadow'],
  ['text-*', 'text-shadow'],
]);

function removes(reset: string, key: string): boolean {
  if (!reset.endsWith('*')) return key === reset || key.startsWith(`${reset}--`);
  const spared = SPARED.get(reset);
  return key.startsWith(reset.replace(/-?\*$/, '')) && !(spared && key.startsWith(spared));
}

function isIncluded(section: string, { includeDefaults = true }: TypesOptions): boolean {
  return typeof includeDefaults === 'boolean' ? includeDefaults : includeDefaults[section] !== false;
}

/** Tailwind's own values that are still in force in the app. */
export function defaultsInForce({ defaults, resets = [] }: ThemeSource): Map<string, ThemeValue> {
  return new Map([...(defaults?.values ?? [])].filter(([key]) => !resets.some((reset) => removes(reset, key))));
}

export function includedDefaults(inForce: ThemeValues, options: TypesOptions): [string, ThemeValue][] {
  return [...inForce].filter(([key]) => isIncluded(partsOf(key).section, options));
}

/** Tailwind keeps its keyframes for as long as an animation names them. */
export function includedKeyframes(
  { defaults, values }: ThemeSource,
  inForce: ThemeValues,
  options: TypesOptions,
): [string, ThemeValue][] {
  if (!isIncluded('keyframes', options)) return [];
  const animations = [...inForce, ...values].filter(([key]) => key.startsWith('animate-'));
  const words = new Set(animations.flatMap(([, { value }]) => value.split(/[\s,]+/)));
  return [...(defaults?.keyframes ?? [])].filter(([name]) => words.has(name));
}

/** Gives `--theme(--font-sans, initial)` its value, or drops it where there is none. */
export function followThemeCalls(values: Map<string, ThemeValue>, inForce: ThemeValues): void {
  for (const [key, entry] of inForce) {
    const target = values.get(key) === entry && /^--theme\(--([\w-]+), initial\)$/.exec(entry.value)?.[1];
    if (!target) continue;
    const found = values.get(target) ?? inForce.get(target);
    if (found) values.set(key, { value: found.value });
    else values.delete(key);
  }
}
