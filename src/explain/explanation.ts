import { append, groupBy, unique } from '../collections.js';
import type { CompiledBrand } from '../compile/compilation.js';
import type { Location } from '../diagnostics/diagnostic.js';
import { classOf, keyOf, variableOf } from '../inspect/names.js';
import { resolvedParts } from '../inspect/parts.js';
import { byProperty, combinedStates, groupByFact, type Place, stateName } from '../inspect/places.js';
import { aliasChain, statesOf } from '../inspect/values.js';
import type { State } from '../model/switches.js';
import { labelOf, locationOf, type Token, type Variant } from '../model/token.js';
import type { Json } from '../values/json.js';
import type { Oracle } from './ask-tailwind.js';

export interface Dependent {
  token: string;
  /** The token through which it depends on this one. Unset if it refers to it directly. */
  via?: string;
  class?: string;
  brands: string[];
}

export interface Explanation extends Pick<Token, 'type' | 'tier' | 'description' | 'deprecated' | 'private'> {
  token: string;
  variable?: string;
  /** The brands that have it. */
  brands: string[];
  /** Lowest layer first, with each value as it is written. */
  definitions: { location: Location; brand?: string; theme?: string; value: Json }[];
  /** By property for a class, keyframes or a text style. `null` where it has no value, or has a fault. */
  values: { property?: string; value: string | null; where: Place[] }[];
  /** The token, and each that it is a plain alias of. */
  aliases: { chain: string[]; where: Place[] }[];
  /** The tokens that its values refer to. */
  references: string[];
  classes: { key?: string; names: string[]; brands: string[] }[];
  dependents: Dependent[];
}

interface Held {
  brand: CompiledBrand;
  token: Token;
}

function definitionsOf(held: Held[]): Explanation['definitions'] {
  const variants = unique(held.flatMap(({ token }) => token.variants)).sort((a, b) => a.order - b.order);
  return variants.map((variant: Variant) => {
    const { file, line, column } = locationOf(variant);
    const { brand, when, definition } = variant;
    return { location: { file, line, column }, brand, theme: when && stateName([when]), value: definition.value };
  });
}

function inEachState<T extends object>(
  held: Held[],
  ask: (held: Held, state: State) => T[],
): (T & { where: Place[] })[] {
  return groupByFact(
    held.flatMap((each) =>
      [...statesOf(each.brand), ...combinedStates(each.token)].flatMap(({ name, state }) =>
        ask(each, state).map((fact) => ({ brand: each.brand.name, themes: [name], fact })),
      ),
    ),
  );
}

function valuesIn({ brand, token }: Held, state: State): { property?: string; value: string | null }[] {
  const parts = [...resolvedParts(brand, token, state)];
  return parts.length > 0 ? parts.map(([property, value]) => ({ property, value })) : [{ value: null }];
}

function referencesOf({ links }: Token): string[] {
  return links.flatMap(({ target }) => (target ? labelOf(target.token) : []));
}

/** Nearest first. */
function dependentsIn({ brand, token: { id } }: Held): Dependent[] {
  const readers = new Map<string, Token[]>();
  for (const token of brand.model.tokens) for (const target of referencesOf(token)) append(readers, target, token);
  const reached = new Set([id]);
  const found: Dependent[] = [];
  for (const step of reached) {
    for (const token of readers.get(step) ?? []) {
      if (reached.has(token.id)) continue;
      reached.add(token.id);
      const via = step === id ? undefined : step;
      found.push({ token: token.id, via, class: classOf(brand, token), brands: [brand.name] });
    }
  }
  return found;
}

function dependentsOf(held: Held[]): Dependent[] {
  return [...groupBy(held.flatMap(dependentsIn), ({ token, via }) => JSON.stringify([token, via])).values()]
    .map((alike) => ({ ...(alike[0] as Dependent), brands: alike.flatMap(({ brands }) => brands) }))
    .sort((a, b) => Number(a.via !== undefined) - Number(b.via !== undefined));
}

async function classesOf(held: Held[], oracle: Oracle): Promise<Explanation['classes']> {
  const classes: Explanation['classes'] = [];
  const groups = groupBy(held, ({ brand, token }) => keyOf(brand, token)?.text ?? classOf(brand, token));
  for (const [name, alike] of groups) {
    if (name === undefined) continue;
    const { brand, token } = alike[0] as Held;
    classes.push({
      key: keyOf(brand, token) && `--${name}`,
      names: await oracle.classesOf(token, brand),
      brands: alike.map((each) => each.brand.name),
    });
  }
  return classes;
}

/** All that is known of a token that at least one of the brands has. */
export async function explainToken(id: string, brands: readonly CompiledBrand[], oracle: Oracle): Promise<Explanation> {
  const held = brands.flatMap((brand) => {
    const token = brand.model.get(id);
    return token ? { brand, token } : [];
  });
  const first = (held[0] as Held).token;
  const aliases = inEachState(held, ({ token }, state) => [
    { chain: aliasChain(token, state).map((step) => step.token.id) },
  ]);
  return {
    token: id,
    type: first.type,
    tier: first.tier,
    description: held.find(({ token }) => token.description)?.token.description,
    deprecated: held.find(({ token }) => token.deprecated)?.token.deprecated,
    private: first.private,
    variable: variableOf(first),
    brands: held.map(({ brand }) => brand.name),
    definitions: definitionsOf(held),
    values: byProperty(inEachState(held, valuesIn)),
    aliases: aliases.filter(({ chain }) => chain.length > 1),
    references: unique(held.flatMap(({ token }) => referencesOf(token))),
    classes: await classesOf(held, oracle),
    dependents: dependentsOf(held),
  };
}
