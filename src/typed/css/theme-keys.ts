import type { Stylesheet, Variable } from '../../stylesheet/stylesheet.js';

/** What the `@theme` blocks come to. Keys have no `--`. */
export interface ThemeKeys {
  /** Tailwind's defaults are among them. */
  entries: Map<string, Variable>;
  resets: string[];
}

/** Namespaces that only look like part of a shorter one, whose reset spares them. */
const SPARED = new Map([
  ['font', /^font-(?:weight|size)/],
  ['inset', /^inset-(?:shadow|ring)/],
  ['text', /^text-(?:color|decoration-color|decoration-thickness|indent|shadow|underline-offset)/],
  ['grid-column', /^grid-column-(?:start|end)/],
  ['grid-row', /^grid-row-(?:start|end)/],
]);

export function hasMode({ scopes }: Variable, mode?: string): boolean {
  return scopes.some((scope) => scope.kind === '@theme' && (mode === undefined || scope.modes.includes(mode)));
}

function isReset(key: string, reset: string): boolean {
  if (!reset.endsWith('*')) return key === reset;
  const namespace = reset.slice(0, -2);
  return key.startsWith(namespace) && !SPARED.get(namespace)?.test(key);
}

export function themeKeys({ defaults, variables }: Stylesheet): ThemeKeys {
  const entries = new Map<string, Variable>();
  const resets: string[] = [];
  for (const variable of [...defaults, ...variables].filter((each) => hasMode(each))) {
    const key = variable.name.slice(2);
    const known = entries.get(key);
    if (variable.value === 'initial') {
      resets.push(key);
      for (const each of entries.keys()) if (isReset(each, key)) entries.delete(each);
    } else if (!key.endsWith('*') && (!known || hasMode(known, 'default') || !hasMode(variable, 'default')))
      entries.set(key, variable);
  }
  return { entries, resets };
}

/** The variable that Tailwind declares for a key. */
export function variableOf(key: string, { prefix }: Stylesheet): string {
  return prefix ? `--${prefix}-${key}` : `--${key}`;
}
