import { type Diagnostic, warning } from '../../diagnostics/diagnostic.js';
import type { Axis, Context } from '../../read/source.js';
import { type CssNode, type Rule, rule, statement } from '../../values/css-node.js';
import { withoutAccents } from '../../values/names.js';
import { splitTopLevel } from '../../values/syntax.js';
import { BUILT_IN_VARIANTS } from './defaults.js';

const VARIANT_NAME = /^[a-z\d](?:[a-z\d_-]*[a-z\d])?$/;

function anyOf(contexts: Context[]): string {
  const selectors = contexts.flatMap((context) => context.selectors);
  return selectors.length === 1 && /^[.[][^\s,>+~]+$/.test(selectors[0] as string)
    ? (selectors[0] as string)
    : `:is(${selectors.join(', ')})`;
}

function within(...ancestors: string[]): string {
  const selector = ancestors.join(' ');
  return `${selector}, ${selector} *`;
}

/** The contexts that end this one on the elements inside them. */
function enders(axis: Axis, context: Context): Context[] {
  const others = axis.contexts.filter((other) => other !== context);
  if (!axis.stacks) return others;
  if (context.name !== axis.default) return others.filter(({ name }) => name === axis.default);
  const opposite = others.filter(({ name }) => name === 'dark' || name === 'light');
  return opposite.length > 0 ? opposite : others;
}

/** A selector cannot ask for the nearest ancestor. This one is right for a theme that is left and entered twice. */
function variant(name: string, axis: Axis, context: Context): CssNode {
  const ending = enders(axis, context);
  const [own, other] = [anyOf([context]), anyOf(ending)];
  const stillInside = `:not(${within(own, other)}), :is(${within(own, other, own)}):not(${within(own, other, own, other)})`;
  const selector = `&:where(${within(own)}):where(${stillInside})`;
  const outside = `&:where(:not(${within(other)}))`;
  const slot = [statement('@slot')];
  if (context.name !== axis.default && !context.media) return statement(`@custom-variant ${name} (${selector})`);
  if (context.name !== axis.default)
    return rule(`@custom-variant ${name}`, [
      rule(selector, slot),
      rule(`@media ${context.media}`, [rule(outside, slot)]),
    ]);
  // The default holds at the root, unless a media query has switched it.
  const atRoot = ending.reduce((inner, { media }) => (media ? negated(media, inner) : inner), rule(outside, slot));
  return rule(`@custom-variant ${name}`, [rule(selector, slot), atRoot]);
}

function negated(media: string, inner: Rule): Rule {
  return media.split(',').reduce((node, each) => {
    const query = each.trim().replace(/^only\s+/, '');
    const opposite = query.startsWith('not ')
      ? query.slice(4)
      : query.startsWith('(')
        ? `not (${query})`
        : `not ${query}`;
    return rule(`@media ${opposite}`, [node]);
  }, inner);
}

/** The variants of a context: its own name where that is free, and `<axis>-<context>` off the theme axis. */
export function variantNames(
  axes: readonly Axis[],
  axis: Axis,
  context: Context,
  isBreakpoint: (name: string) => boolean,
): string[] {
  const name = withoutAccents(context.name);
  const rivals = axes.filter(
    (other) => other !== axis && other.contexts.length > 1 && other.contexts.some((each) => each.name === context.name),
  );
  const isFree = !BUILT_IN_VARIANTS.has(name) && !isBreakpoint(name) && (axis.name === 'theme' || rivals.length === 0);
  const long = `${withoutAccents(axis.name)}-${name}`;
  const names = [...(isFree ? [name] : []), ...(isFree && axis.name === 'theme' ? [] : [long])];
  return names.filter((each) => VARIANT_NAME.test(each) && !BUILT_IN_VARIANTS.has(each));
}

/** A `@custom-variant` for each context, on the selectors that switch its tokens. */
export function customVariants(
  axes: readonly Axis[],
  isBreakpoint: (name: string) => boolean,
  diagnostics: Diagnostic[],
): CssNode[] {
  return axes.flatMap((axis) =>
    axis.contexts.flatMap((context) => {
      if (axis.contexts.length < 2) return [];
      const names = variantNames(axes, axis, context, isBreakpoint);
      const isRenamed =
        axis.name === 'theme' && context.name !== axis.default && names[0] !== withoutAccents(context.name);
      if (isRenamed || names.length === 0) {
        const outcome = names.length > 0 ? `its variant is ${names[0]}:` : 'it has no variant';
        const message = `Tailwind cannot give the name "${context.name}" to a theme's variant, so ${outcome}`;
        diagnostics.push(
          warning('variant-name', message, {
            themes: [context.name],
            hint: 'Rename the theme to choose another name.',
          }),
        );
      }
      return names.map((name) => variant(name, axis, context));
    }),
  );
}

/** Config `customVariants`. Without a `&`, a state is the element's own, and another selector works as a theme's does. */
export function configuredVariants(variants: Record<string, string>): CssNode[] {
  return Object.entries(variants).map(([name, written]) => {
    const text = written.trim();
    if (text.startsWith('@')) return rule(`@custom-variant ${name}`, [rule(text, [statement('@slot')])]);
    const selectors = splitTopLevel(text, ',').map((part) => {
      if (part.includes('&')) return part;
      return /^(?::(?!root)|[>+~])/.test(part) ? `&${part}` : `&:where(${within(part)})`;
    });
    return statement(`@custom-variant ${name} (${selectors.join(', ')})`);
  });
}
