import type { Location } from '../diagnostics/diagnostic.js';
import type { JsonObject } from '../values/json.js';
import { keyframesName } from '../values/key-name.js';
import type { Found } from './found.js';
import { type Paths, safeKey } from './paths.js';

/** Keyframes give no class by themselves: an `--animate-*` key does. */
export function keyframesFound(name: string, value: JsonObject, location: Location, paths: Paths): Found {
  const path = paths.claim(['keyframes', safeKey(name)]);
  const exact = keyframesName(path) === name ? undefined : name;
  return { label: `@keyframes ${name}`, location, path, value, type: 'keyframes', key: false, name: exact };
}

/** Tailwind merges a utility with its own class of that name, which carries what a font token cannot. */
export function fontSettings(
  key: string,
  settings: JsonObject,
  source: Pick<Found, 'label' | 'location'>,
  paths: Paths,
): Found[] {
  const utility: Found = { ...source, path: paths.claim(['utilities', key]), value: settings, type: 'utility' };
  const page = { 'font-sans': 'default', 'font-mono': 'default-mono' }[key];
  // Preflight gives the page these settings.
  const defaults = Object.entries(page ? settings : {}).map(([property, value]): Found => {
    const name = `${page}-${property}`;
    return { ...source, path: paths.claim([name]), value, type: 'string', key: name };
  });
  return [utility, ...defaults];
}
