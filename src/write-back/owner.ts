import { obtain } from '../collections.js';
import type { CompiledBrand } from '../compile/compilation.js';
import { didYouMean, listSome, show } from '../diagnostics/wording.js';
import { variableOf } from '../inspect/names.js';
import { ROOT_STATE, statesOf } from '../inspect/values.js';
import { chooserFor, type State } from '../model/switches.js';
import { type Token, type Variant, variantIn } from '../model/token.js';
import type { Definition } from '../read/source.js';
import { Refusal } from './refusal.js';

/** A brand in the state that was asked for. */
export interface View {
  brand: CompiledBrand;
  state: State;
}

/** The definition that a variable gets its value from. */
export interface Owner extends View {
  token: Token;
  variant: Variant;
  /** The CSS property, where the variable is one part of a text style. */
  part?: string;
}

const namesByBrand = new WeakMap<CompiledBrand, Map<string, Token>>();

/** Tokens by variable and by theme key. A variable beats a key of the same name. */
export function namesOf(brand: CompiledBrand): Map<string, Token> {
  return obtain(namesByBrand, brand, () => {
    const names = new Map([...(brand.theme?.keys ?? [])].map(([key, { token }]) => [`--${key}`, token]));
    for (const token of brand.model.tokens) {
      const variable = variableOf(token);
      if (variable) names.set(variable, token);
    }
    return names;
  });
}

export function named(brand: CompiledBrand, variable: string): Pick<Owner, 'token' | 'part'> | undefined {
  const names = namesOf(brand);
  const token = names.get(variable);
  if (token) return { token };
  const [, whole = '', part] = /^(--.+)--([a-z]+(?:-[a-z]+)*)$/.exec(variable) ?? [];
  const style = names.get(whole);
  return style?.type === 'typography' ? { token: style, part } : undefined;
}

/** The same for every definition that is read from one place in one file. */
export function placeOf({ file, valuePointer }: Definition): string {
  return JSON.stringify([file.path, ...valuePointer]);
}

function stateNamed({ model }: CompiledBrand, theme: string): State | undefined {
  const state = theme.split(' + ').map((name) => {
    const [, axis = 'theme', context = ''] = /^(?:([^=]*)=)?(.*)$/s.exec(name) ?? [];
    const isKnown = model.axes.some((each) => each.name === axis && each.contexts.some((one) => one.name === context));
    return isKnown ? { axis, context } : undefined;
  });
  return state.includes(undefined) ? undefined : (state as State);
}

/** The brands that a request is about, each in its theme. */
export function viewsOf(brands: CompiledBrand[], brandName?: string, theme = ROOT_STATE.name): View[] {
  const chosen = brands.filter(({ name }) => (brandName ?? name) === name);
  if (chosen.length === 0)
    throw new Refusal(
      `There is no brand ${show(brandName)}. The brands are ${listSome(
        brands.map(({ name }) => name),
        20,
      )}.`,
    );
  const views = chosen.flatMap((brand) => {
    const state = theme === ROOT_STATE.name ? [] : stateNamed(brand, theme);
    return state ? { brand, state } : [];
  });
  if (views.length > 0) return views;
  const themes = new Set(chosen.flatMap(statesOf).map(({ name }) => name));
  throw new Refusal(`There is no theme ${show(theme)}. The themes are ${listSome([...themes], 20)}.`);
}

function ownerIn(view: View, variable: string): Owner | undefined {
  const found = named(view.brand, variable);
  const variant = found && variantIn(found.token, chooserFor(view.state));
  return variant && { ...view, ...found, variant };
}

function unknown(views: View[], variable: string): Refusal {
  if (views.some(({ brand }) => named(brand, variable)))
    return new Refusal(`${variable} has a value only in other themes. Name one with "theme".`);
  const guess = variable.length > 200 ? '' : didYouMean(variable, namesOf((views[0] as View).brand).keys());
  return new Refusal(`Unknown variable ${show(variable)}. ${guess}Name a token's variable or its theme key.`);
}

/** The one definition that holds in all the views. */
export function ownerOf(views: View[], variable: string): Owner {
  const owners = views.map((view) => ownerIn(view, variable));
  const first = owners.find(Boolean);
  if (!first) throw unknown(views, variable);
  const place = placeOf(first.variant.definition);
  if (owners.every((owner) => owner && placeOf(owner.variant.definition) === place)) return first;
  const names = listSome(
    views.map(({ brand }) => brand.name),
    20,
  );
  throw new Refusal(`The brands do not share one definition of ${variable}. Name one with "brand": ${names}.`);
}
