import type { CompiledBrand } from '../compile/compilation.js';
import type { Settings } from '../config/settings.js';
import { variableOf } from '../inspect/names.js';
import { resolvedValue } from '../inspect/values.js';
import type { State } from '../model/switches.js';
import type { Token } from '../model/token.js';
import { KeyTable } from '../processors/tailwind/key-table.js';
import { queryLength, themeKey } from '../processors/tailwind/theme-key.js';
import { type Claim, WantedKeys } from '../processors/tailwind/wanted-key.js';
import { withColorFormat, withUnit } from '../transforms/hooks.js';
import { toCss } from '../values/composite.js';
import { keyframesName } from '../values/key-name.js';
import { isBlockType } from '../values/token-type.js';
import { variantStates } from './brand-states.js';
import { partsOf } from './sections.js';
import type { ThemeLayer, ThemeSource, ThemeValue, ThemeValues } from './theme-source.js';

type Entry = [key: string, css: string | undefined];

function isQuery(namespace: string): boolean {
  return namespace === 'breakpoint' || namespace === 'container';
}

/** The animation that Tailwind is given for keyframes, as it is when no `duration-*` or `ease-*` class changes it. */
function animationOf(claim: Claim, { outputs }: CompiledBrand): string | undefined {
  const [entry] = themeKey(claim, false, outputs).entries;
  return entry?.kind === 'declaration' ? entry.value.replace(/var\(--tw-[a-z]+, ([^()]+)\)/g, '$1') : undefined;
}

function entriesOf(brand: CompiledBrand, token: Token, claim: Claim | undefined, state: State): Entry[] {
  const value = resolvedValue(brand, token, state);
  if (value === undefined) return [];
  if (!claim) return variableOf(token) && !isBlockType(token.type) ? [[`other-${token.name}`, toCss(value)]] : [];
  const { text, namespace } = claim;
  if (isQuery(namespace)) return [[text, queryLength(claim, brand.outputs.processing) ?? toCss(value)]];
  if (token.type === 'keyframes' && namespace === 'animate') return [[text, animationOf(claim, brand)]];
  if (token.type !== 'typography' || namespace !== 'text') return [[text, toCss(value)]];
  const parts = typeof value === 'object' && value.kind === 'typography' ? Object.entries(value.parts) : [];
  if (parts.length === 0) return [[`${text}--font`, toCss(value)]];
  return parts.map(([property, css]) => [property === 'font-size' ? text : `${text}--${property}`, css]);
}

function layerOf(
  brand: CompiledBrand,
  tokens: readonly Token[],
  claims: Map<Token, Claim>,
  state: State,
): Record<keyof ThemeLayer, Map<string, ThemeValue>> {
  const values = new Map<string, ThemeValue>();
  const keyframes = new Map<string, ThemeValue>();
  for (const token of tokens) {
    const { description, deprecated } = token;
    for (const [key, value] of entriesOf(brand, token, claims.get(token), state))
      if (value !== undefined) values.set(key, { value, description, deprecated });
    const body = token.type === 'keyframes' && resolvedValue(brand, token, state);
    if (typeof body !== 'object' || body.kind !== 'block') continue;
    const name = keyframesName(token.path);
    const value = `@keyframes ${name} { ${toCss({ kind: 'block', nodes: body.nodes })} }`;
    keyframes.set(name, { value, description, deprecated });
  }
  return { values, keyframes };
}

function differing(values: ThemeValues, root: ThemeValues): ThemeValues {
  return new Map([...values].filter(([key, { value }]) => root.get(key)?.value !== value));
}

/** A full reset leaves the `--default-*` values, as the CSS does. */
function resetsOf({ tailwind: { reset } }: Settings, defaults: ThemeLayer): string[] {
  if (reset !== true) return (reset || []).map((namespace) => `${namespace}-*`);
  return [...defaults.values.keys()].filter((key) => !key.startsWith('default-'));
}

/** Tailwind's defaults in the colour format and the unit that the tokens have. */
export function convertDefaults({ values, keyframes }: ThemeLayer, settings: Settings): ThemeLayer {
  const converted = [...values].map(([key, entry]): [string, ThemeValue] => {
    const { namespace } = partsOf(key);
    if (isQuery(namespace) || namespace === 'default') return [key, entry];
    return [key, { value: toCss(withUnit(withColorFormat(entry.value, namespace, settings), settings)) }];
  });
  return { values: new Map(converted), keyframes };
}

/** A brand's tokens under the keys that the `tailwind` format gives them, whichever format was built. */
export function brandSource(brand: CompiledBrand, allBrands: readonly string[], defaults: ThemeLayer): ThemeSource {
  const { settings } = brand.outputs.processing;
  const keys = brand.theme?.keys.values() ?? KeyTable.of(brand.model, new WantedKeys(settings.tailwind.keys)).claims;
  const claims = new Map([...keys].map((claim) => [claim.token, claim]));
  const tokens = brand.model.tokens.filter(({ pinned }) => !pinned);
  const shown = tokens.filter((token) => !token.private || token.type === 'keyframes');
  const root = layerOf(brand, shown, claims, []);
  // The CSS keeps `p-0` where the multiplier is gone.
  const { reset } = settings.tailwind;
  const lacksUnit = reset === true || (reset !== false && reset.includes('spacing'));
  if (lacksUnit && !root.values.has('spacing-0')) root.values.set('spacing-0', { value: '0px' });
  const switched = shown.filter(({ switches }) => switches.length > 0);
  const variants = variantStates(brand).map(({ name, selector, state }) => {
    const { values, keyframes } = layerOf(brand, switched, claims, state);
    return { name, selector, values: differing(values, root.values), keyframes: differing(keyframes, root.keyframes) };
  });
  return {
    ...root,
    variants,
    defaults,
    resets: resetsOf(settings, defaults),
    brands: allBrands,
    tokens: tokens.filter((token) => !token.private).map(({ id }) => id),
  };
}
