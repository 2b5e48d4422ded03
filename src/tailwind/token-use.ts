import type { CompiledBrand } from '../compile/compilation.js';
import { culori } from '../libraries.js';
import { leavesOf, rootValue } from '../model/decision.js';
import { valuesOf } from '../model/evaluate.js';
import { keyframesOf, type Value } from '../model/token.js';
import { inlineValue, queryLength } from '../processors/tailwind/theme-key.js';
import type { Claim } from '../processors/tailwind/wanted-key.js';
import { toCss } from '../values/composite.js';
import { parseQuantity } from '../values/quantity.js';
import { splitTopLevel } from '../values/syntax.js';
import { cssOfClass, type DesignSystem } from './load.js';

const COLOR_KEYWORDS = new Map([
  ['transparent', 'transparent'],
  ['current', 'currentcolor'],
  ['inherit', 'inherit'],
]);

function readsVariable(css: string, name: string): boolean {
  return [')', ',', '--'].some((end) => css.includes(`var(--${name}${end}`));
}

/** Tailwind wraps each colour in a variable of its own, and only box shadows have a spread. */
function holdsShadow(css: string, shadow: string): boolean {
  return splitTopLevel(shadow, ',').every((layer) => {
    const words = splitTopLevel(layer, ' ').filter((word) => word !== 'inset');
    const lengths = words.filter((word) => parseQuantity(word));
    const others = words.filter((word) => !lengths.includes(word));
    const geometry = lengths.slice(0, 3).join(' ');
    const startsLayer = [': ', ', ', '(', 'inset '].some((before) => css.includes(before + geometry));
    return startsLayer && others.every((word) => css.includes(word));
  });
}

/** `bg-transparent`, `bg-current` and `bg-inherit` never read the theme, which is harmless if the token agrees. */
function isSameKeyword({ name, token }: Claim, css: string): boolean {
  const keyword = COLOR_KEYWORDS.get(name);
  const agrees = (value: Value | undefined): boolean => {
    const color = value ? toCss(value.css).toLowerCase() : '';
    return color === keyword || (keyword === 'transparent' && culori().parse(color)?.alpha === 0);
  };
  return keyword !== undefined && css.includes(keyword) && leavesOf(valuesOf(token, 'resolved')).every(agrees);
}

/** Whether a class's CSS reads a token's variable, or holds its value where Tailwind can only take a literal. */
export function usesToken(css: string, claim: Claim, { outputs: { processing } }: CompiledBrand): boolean {
  const { token, namespace } = claim;
  if (readsVariable(css, token.name)) return true;
  const inlined = inlineValue(token, processing);
  if (inlined !== undefined && css.includes(inlined)) return true;
  if (namespace === 'color') return isSameKeyword(claim, css);
  if (namespace === 'breakpoint' || namespace === 'container') {
    const length = queryLength(claim, processing);
    return length !== undefined && css.includes(` ${length}`);
  }
  if (token.type === 'keyframes') return css.includes(`animation: ${keyframesOf(token)} `);
  const shadow = token.type === 'shadow' && rootValue(processing.values.of(token, 'flat'));
  return shadow ? holdsShadow(css, toCss(shadow)) : false;
}

/** A key's name as classes spell it: `0.5` for `--spacing-0_5`. */
export function spelling({ name }: Claim): string {
  return name.replace(/(?<=\d)_(?=\d)/g, '.');
}

/** Every class that Tailwind lists and that uses a key. The list is slow to make for a whole theme: load an excerpt. */
export function classesUsing(system: DesignSystem, claim: Claim, brand: CompiledBrand): string[] {
  const { prefix } = brand.outputs.processing.settings.tailwind;
  // A key that the user chose may be in a namespace of several words that only Tailwind knows, such as `min-height`.
  const ending = `-${spelling(claim).split('-').at(-1)}`;
  return system
    .getClassList()
    .filter(([name]) => name.endsWith(ending))
    .map(([name]) => (prefix ? `${prefix}:${name}` : name))
    .filter((name) => usesToken(cssOfClass(system, name) ?? '', claim, brand));
}
