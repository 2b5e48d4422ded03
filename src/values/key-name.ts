import { withoutAccents } from './names.js';
import { nameWithoutTier } from './path-role.js';
import type { TokenType } from './token-type.js';

/** Words that gather several scales, and so say nothing before the name of one: `layout.z-index.modal`. */
const GATHERING =
  '(?:(?:sizes?|sizing|dimensions?|layout|animations?|motion|transitions?|fonts?|typography|type|text|effects?|shapes?|borders?)-)*?';

/** Tailwind's namespaces, and the words in a path that only name each. */
const NAMESPACE_WORDS = {
  color: 'colou?rs?',
  'background-image': 'background-images?|(?:colou?rs?-)?gradients?',
  spacing: 'spacings?|spaces?|spacers?',
  radius: '(?:border-?|corner-)?(?:radius|radii)|rounded',
  'border-width': '(?:border|stroke)-?widths?',
  breakpoint: 'breakpoints?|screens?',
  container: 'containers?',
  blur: 'blurs?',
  perspective: 'perspectives?',
  text: '(?:font|text|typography)-?sizes?|sizes?-(?:font|text)|text-styles?|typography(?=-(?!font-?size))|(?:text|fonts?)(?=$|-(?!size))',
  tracking: 'letter-?spacings?|tracking',
  leading: 'line-?heights?|leading',
  opacity: 'opacity|opacities',
  'z-index': 'z-?(?:index|indices|indexes)|z',
  aspect: 'aspect(?:-?ratios?)?',
  'transition-duration': 'durations?',
  'transition-delay': 'delays?',
  font: '(?:font-?)?famil(?:y|ies)|typefaces?|font-?stacks?|fonts?(?=$|-(?!famil|stack))',
  'font-weight': '(?:font-?)?weights?',
  shadow: '(?:box-?)?shadows?',
  'inset-shadow': '(?:inset|inner)-shadows?',
  'drop-shadow': 'drop-shadows?',
  'text-shadow': 'text-shadows?',
  ease: 'easings?|ease|timing(?:-functions?)?',
  animate: 'keyframes?|animate|animations?(?=$|-(?!keyframe))',
} as const;

export type Namespace = keyof typeof NAMESPACE_WORDS;

export const NAMESPACES = Object.keys(NAMESPACE_WORDS) as Namespace[];

const LEADING_WORDS = new Map(
  NAMESPACES.map((namespace) => [
    namespace,
    new RegExp(`^${namespace === 'color' ? '' : GATHERING}(?:${NAMESPACE_WORDS[namespace]})(?:-|$)`),
  ]),
);

const NAMESPACE_OF: Partial<Record<TokenType, Namespace>> = {
  color: 'color',
  gradient: 'background-image',
  dimension: 'spacing',
  spacing: 'spacing',
  radius: 'radius',
  borderWidth: 'border-width',
  breakpoint: 'breakpoint',
  container: 'container',
  blur: 'blur',
  perspective: 'perspective',
  fontSize: 'text',
  typography: 'text',
  letterSpacing: 'tracking',
  lineHeight: 'leading',
  opacity: 'opacity',
  zIndex: 'z-index',
  aspect: 'aspect',
  duration: 'transition-duration',
  fontFamily: 'font',
  fontWeight: 'font-weight',
  shadow: 'shadow',
  cubicBezier: 'ease',
  animation: 'animate',
  keyframes: 'animate',
};

/** Where a type has several namespaces, the path picks. */
const ALTERNATIVES: Partial<Record<Namespace, Namespace[]>> = {
  shadow: ['inset-shadow', 'drop-shadow', 'text-shadow'],
  'transition-duration': ['transition-delay'],
};

/** A Tailwind theme key: `--<namespace>-<name>`. The name is empty for a bare key such as `--radius`. */
export interface ThemeKey {
  namespace: string;
  name: string;
}

export function keyText({ namespace, name }: ThemeKey): string {
  return name ? `${namespace}-${name}` : namespace;
}

/** Splits a key such as `font-weight-bold`. One that is in none of our namespaces is split at its last dash. */
export function parseKey(text: string): ThemeKey {
  const known = NAMESPACES.filter((namespace) => text === namespace || text.startsWith(`${namespace}-`));
  const namespace = known.sort((a, b) => b.length - a.length)[0] ?? text.replace(/-[^-]*$/, '');
  return { namespace, name: text.slice(namespace.length + 1) };
}

/** The key that a token's type and path give it, if Tailwind has a namespace for its type. */
export function naturalKey(type: TokenType, path: readonly string[]): ThemeKey | undefined {
  const usual = NAMESPACE_OF[type];
  if (!usual) return undefined;
  const full = withoutAccents(nameWithoutTier(path));
  const namespace = ALTERNATIVES[usual]?.find((other) => LEADING_WORDS.get(other)?.test(full)) ?? usual;
  const name = full.replace(LEADING_WORDS.get(namespace) as RegExp, '');
  const mayBeBare = /^(?:radius|shadow|blur)$/.test(namespace) || full === 'spacing';
  return { namespace, name: name || (mayBeBare ? '' : full) };
}

/** The name of a token's `@keyframes` rule. */
export function keyframesName(path: readonly string[]): string {
  const name = naturalKey('keyframes', path)?.name ?? '';
  // The `animation` shorthand would read these as a number or a keyword.
  const isTaken =
    /^(?:-?\d|-?$)|^(?:none|default|inherit|initial|unset|revert(?:-layer)?|linear|ease(?:-in)?(?:-out)?|infinite|normal|reverse|alternate|forwards|backwards|both|running|paused|auto)$/;
  return isTaken.test(name) ? `keyframes-${name}` : name;
}
