import type { Config } from '../config/config.js';
import type { Diagnostic, Location } from '../diagnostics/diagnostic.js';
import { isObject, type Json } from '../values/json.js';
import { referencesIn, replaceReferences } from '../values/references.js';
import type { TokenType } from '../values/token-type.js';

/** A value that a reader found, on its way to being a token. References in it are `{path}` already. */
export interface Found {
  /** What the source calls it: `--ink`, `$ink`, `colors.ink`. */
  label: string;
  location: Location;
  path: string[];
  /** Unset if only themes give it a value. */
  value?: Json;
  themes?: Map<string, Json>;
  /** What the source says that it is. Otherwise the compiler is asked. */
  type?: TokenType;
  /** The theme key that it must have. `harmless` takes its natural one unless that changes one of Tailwind's classes. */
  key?: string | false | 'harmless';
  name?: string;
  inline?: boolean;
  verbatim?: boolean;
  description?: string;
  /** What replaces a reference to it, should it be left out. */
  standIn?: string;
}

export interface LeftOut {
  name: string;
  reason: string;
  location: Location;
}

/** All that a reader makes of a file. With an error among the diagnostics, nothing is imported. */
export interface Findings {
  found: Found[];
  leftOut: LeftOut[];
  /** What the tokens need of the config, beyond what every import does. */
  config: Config;
  diagnostics: Diagnostic[];
}

export function noFindings(diagnostics: Diagnostic[] = []): Findings {
  return { found: [], leftOut: [], config: {}, diagnostics };
}

export function idOf({ path }: Pick<Found, 'path'>): string {
  return path.join('.');
}

export function allValues({ value, themes }: Found): Json[] {
  return [...(value === undefined ? [] : [value]), ...(themes?.values() ?? [])];
}

export function refersToOthers(found: Found): boolean {
  return allValues(found).some((value) => referencesIn(value).length > 0);
}

function mapText(value: Json, replace: (text: string) => string): Json {
  if (typeof value === 'string') return replace(value);
  if (Array.isArray(value)) return value.map((item) => mapText(item, replace));
  if (!isObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, mapText(item as Json, replace)]));
}

/** Rewrites every string in a found value, in all its themes. */
export function rewrite(found: Found, replace: (text: string) => string): void {
  if (found.value !== undefined) found.value = mapText(found.value, replace);
  for (const [theme, value] of found.themes ?? []) found.themes?.set(theme, mapText(value, replace));
}

/** Takes a value out, and mends what referred to it. */
export function leaveOut(findings: Findings, gone: Found, reason: string): void {
  findings.found = findings.found.filter((each) => each !== gone);
  findings.leftOut.push({ name: gone.label, reason, location: gone.location });
  const { standIn } = gone;
  if (standIn === undefined) return;
  for (const each of findings.found)
    rewrite(each, (text) => replaceReferences(text, (path) => (path === idOf(gone) ? standIn : `{${path}}`)));
}
