import type { Config } from '../../config/config.js';
import { messageOf } from '../../diagnostics/diagnostic.js';
import { LIMITS } from '../../limits.js';
import { isObject, type Json, type JsonObject } from '../../values/json.js';
import { NAMESPACES, type Namespace } from '../../values/key-name.js';
import { kebabCase, propertyName, variableName } from '../../values/names.js';
import { keyOf } from '../css/variables.js';
import { type Findings, type Found, noFindings } from '../found.js';
import { Paths, safeKey } from '../paths.js';
import { fontSettings, keyframesFound } from '../theme-keys.js';
import { typeOfKey } from '../types.js';
import { isMissing, type Script } from './load.js';
import { tableOf, V3Theme, withPresets } from './v3-theme.js';

/** The sections whose namespace in version 4 is not their name in kebab-case. */
const RENAMED = new Map(
  Object.entries({
    colors: 'color',
    screens: 'breakpoint',
    containers: 'container',
    fontFamily: 'font',
    fontSize: 'text',
    letterSpacing: 'tracking',
    lineHeight: 'leading',
    borderRadius: 'radius',
    boxShadow: 'shadow',
    aspectRatio: 'aspect',
    animation: 'animate',
    transitionTimingFunction: 'ease',
  }),
);

const DEFAULT_KEYS = new Map([
  ['transition-duration', 'default-transition-duration'],
  ['ease', 'default-transition-timing-function'],
  ['border-width', 'default-border-width'],
  ['ring-width', 'default-ring-width'],
  ['ring-color', 'default-ring-color'],
]);

/** Version 4 mixes in the opacity itself. */
function withoutAlpha(css: string): string {
  return css.replace(/\s*[/,]\s*<alpha-value>\s*(?=\))/g, '').replaceAll('<alpha-value>', '1');
}

function cssOf(value: unknown): string | undefined {
  if (typeof value === 'string' || Number.isFinite(value)) return withoutAlpha(String(value).trim());
  const items = Array.isArray(value) ? value.flat().map(cssOf) : [];
  return items.length > 0 && !items.includes(undefined) ? items.join(', ') : undefined;
}

function darkVariant(mode: unknown): string | undefined {
  const [strategy, selector = '.dark'] = [mode].flat() as [unknown, string?];
  if (strategy === 'class') return `&:is(${selector} *)`;
  if (strategy === 'selector') return `&:where(${selector}, ${selector} *)`;
  const selectors = strategy === 'variant' ? [selector].flat() : [];
  return selectors.length > 0 && selectors.every((each) => /^[^@{]*&[^{]*$/.test(each))
    ? selectors.join(', ')
    : undefined;
}

class V3Reader {
  readonly findings: Findings = noFindings();
  readonly variants: Record<string, string> = {};
  private readonly paths = new Paths();

  constructor(private readonly script: Script) {}

  refuse(keys: string[], reason: string): void {
    this.findings.leftOut.push({ name: keys.join('.'), reason, location: this.sourceOf(keys).location });
  }

  visit(value: unknown, keys: string[]): void {
    const [section, name] = keys;
    if (isMissing(value)) this.refuse(keys, 'it comes from a package that is not installed');
    else if (section === 'keyframes' && name && isObject(value))
      this.findings.found.push(keyframesFound(name, value, this.sourceOf(keys).location, this.paths));
    else if (section === 'screens' && name && typeof value === 'object') this.addScreen(value, keys);
    else if (isObject(value) && keys.length < LIMITS.nesting)
      for (const key of Object.keys(value)) this.visit(value[key], [...keys, key]);
    else if (section === 'fontSize' && Array.isArray(value)) this.addTextStyle(value, keys);
    else if (section === 'fontFamily' && Array.isArray(value) && isObject(value[1]))
      this.addFont(value[0], value[1], keys);
    // A colour may be a function of the opacity, which it is given only where a class asks for one.
    else this.add(cssOf(typeof value === 'function' && /colou?r/i.test(section ?? '') ? value({}) : value), keys);
  }

  /** A token must not take the name of a variable that the app declares, and these values read. */
  avoidAppVariables(): void {
    const { found } = this.findings;
    const read = new Set(JSON.stringify(found.map(({ value }) => value)).match(/(?<=var\(\s*--)[\w-]+/g));
    for (const each of found)
      if (read.has(variableName(each.path))) each.path = this.paths.claim(['theme', ...each.path]);
  }

  private sourceOf(keys: string[]): Pick<Found, 'label' | 'location'> {
    const places = [['theme', 'extend'], ['theme'], []].map((above) => this.script.locate([...above, ...keys]));
    const named = places.find(({ excerpt }) =>
      excerpt?.text
        .slice(excerpt.start)
        .replace(/^["']/, '')
        .startsWith(keys.at(-1) ?? ''),
    );
    return { label: keys.join('.'), location: named ?? (places[0] as Found['location']) };
  }

  private add(value: Json | undefined, keys: string[], details: Partial<Found> = {}): Found | undefined {
    const [section = '', ...rest] = keys;
    const namespace = namespaceOf(section);
    const names = rest.filter((each) => each !== 'DEFAULT');
    const spelt = [namespace, ...names].join('-');
    const key = (names.length === 0 && DEFAULT_KEYS.get(namespace)) || keyOf(`--${spelt}`);
    if (value === undefined) this.refuse(keys, 'its value is not CSS');
    else if (spelt === 'border-color')
      this.refuse(keys, 'version 4 has no default border colour; set one in @layer base');
    else if (!key || !/^[\w-]+$/.test(key)) this.refuse(keys, `version 4 has no theme key --${spelt}`);
    else {
      const path = this.paths.claim([details.type === 'typography' ? 'typography' : namespace, ...names.map(safeKey)]);
      // Version 3 puts every value into its class, where a variable is read on the element.
      const inline = typeof value === 'string' && value.includes('var(');
      const found = { ...this.sourceOf(keys), path, value, key, inline, type: typeOfKey(key), ...details };
      this.findings.found.push(found);
      return found;
    }
    return undefined;
  }

  private addTextStyle([size, options]: unknown[], keys: string[]): void {
    const parts = Object.entries({ fontSize: size, ...(isObject(options) ? options : { lineHeight: options }) });
    const value = Object.fromEntries(
      parts.flatMap(([part, each]) => (each === undefined ? [] : [[part, String(each)]])),
    );
    if (Object.keys(value).length > 1) this.add(value, keys, { type: 'typography' });
    else this.add(cssOf(size), keys);
  }

  private addFont(stack: unknown, options: JsonObject, keys: string[]): void {
    const font = this.add(cssOf(stack), keys);
    const settings = Object.fromEntries(Object.entries(options).map(([name, value]) => [propertyName(name), value]));
    if (font?.key) this.findings.found.push(...fontSettings(font.key, settings, this.sourceOf(keys), this.paths));
  }

  /** Only a minimum width is a breakpoint. Any other screen is a variant. */
  private addScreen(value: unknown, keys: string[]): void {
    const ranges = [value].flat().map(tableOf);
    const [{ min, ...others } = {}] = ranges;
    if (ranges.length === 1 && Object.keys(others).length === 0) {
      this.add(cssOf(min), keys);
      return;
    }
    const query = (range: Record<string, unknown>): unknown =>
      range.raw ?? ['min', 'max'].flatMap((end) => (range[end] ? `(${end}-width: ${range[end]})` : [])).join(' and ');
    const name = keys[1] as string;
    if (/^[a-z][a-z\d-]*$/.test(name)) this.variants[name] = `@media ${ranges.map(query).join(', ')}`;
    else this.refuse(keys, 'it is not a minimum width, and its name cannot be that of a variant');
  }
}

function namespaceOf(section: string): string {
  return RENAMED.get(section) ?? kebabCase(section);
}

function readSection(section: string, theme: V3Theme, reader: V3Reader): void {
  if (/^(?:container|typography|data|aria|supports)$/.test(section)) {
    reader.refuse([section], 'it holds settings, not values; write them as CSS');
    return;
  }
  try {
    reader.visit(theme.own(section) ?? {}, [section]);
  } catch (thrown) {
    reader.refuse([section], `its function failed: ${messageOf(thrown)}`);
  }
}

export function readV3Config(config: Record<string, unknown>, script: Script, root: string): Findings {
  const configs = withPresets(config);
  const theme = new V3Theme(configs, root);
  const reader = new V3Reader(script);
  for (const section of theme.sections()) readSection(section, theme, reader);
  reader.avoidAppVariables();

  const { darkMode, plugins, prefix, important } = Object.assign({}, ...configs);
  const dark = darkVariant(darkMode);
  if (dark) reader.variants.dark = dark;
  else if (darkMode && darkMode !== 'media') reader.refuse(['darkMode'], 'write it as a @custom-variant');
  if (plugins?.length > 0) reader.refuse(['plugins'], 'they are not run; load them with @plugin in your stylesheet');
  if (prefix) reader.refuse(['prefix'], 'version 4 writes a prefix as a variant; see "tailwind.prefix" in the config');
  if (important) reader.refuse(['important'], 'add "important" to your @import of tailwindcss');

  const replaced = theme.sections().filter((section) => section !== 'container' && theme.replaces(section));
  const reset = replaced.map(namespaceOf).filter((each): each is Namespace => NAMESPACES.includes(each as Namespace));
  const needs: Config = {
    ...(Object.keys(reader.variants).length > 0 && { customVariants: reader.variants }),
    ...(reset.length > 0 && { tailwind: { reset } }),
  };
  return { ...reader.findings, config: needs };
}
