import { obtain } from '../collections.js';
import { segmentName } from './names.js';
import type { TokenType } from './token-type.js';

export const TIER_WORD = /^(?:shared|core|semantic|components?)$/;

/** What words in a path say of a token. Earlier entries win within one place, so `letter-spacing` is not spacing. */
const ROLES: [string, TokenType][] = [
  ['letter-?spacings?|tracking', 'letterSpacing'],
  ['line-?heights?|leading|lh', 'lineHeight'],
  ['(?:font|text|type)-?sizes?|sizes?-(?:font|text)|type-?scale|font-scale|typography-(?:sizes?|scale)', 'fontSize'],
  [
    '(?:head(?:ing|line)|(?:sub)?title|body|caption|label|h[1-6])(?:-(?:\\d|x*[sl]|sm|md|lg|small|medium|large))?-size$',
    'fontSize',
  ],
  ['(?:font-?)?weights?', 'fontWeight'],
  ['(?:font-?)?famil(?:y|ies)|typefaces?|font-?stacks?', 'fontFamily'],
  ['(?:border-?|corner-)?(?:radius|radii)|rounded|rounding|corners?', 'radius'],
  ['(?:border|stroke)-?(?:widths?|sizes?|thickness|weights?)', 'borderWidth'],
  ['z-?(?:index|indices|indexes)', 'zIndex'],
  ['opacity|opacities|alpha', 'opacity'],
  ['breakpoints?', 'breakpoint'],
  ['aspect(?:-?ratios?)?', 'aspect'],
  ['blurs?', 'blur'],
  ['perspectives?', 'perspective'],
  ['durations?|delays?', 'duration'],
  ['easings?|ease|timing-functions?', 'cubicBezier'],
  ['shadows?|elevations?', 'shadow'],
  ['spacings?|spaces?|spacers?|gaps?|paddings?|margins?|gutters?|insets?|offsets?|indent', 'spacing'],
  ['sizes?|sizing|widths?|heights?|dimensions?|thickness', 'dimension'],
];

const ANY_ROLE = new RegExp(`(?<![a-z])(?:${ROLES.map(([pattern]) => `(${pattern})`).join('|')})(?![a-z])`, 'g');

/** Words that say what a token is only when its path starts with them. */
const LEADING_ROLES: [RegExp, TokenType][] = [
  [/^(?:text|fonts?|typography)-/, 'fontSize'],
  [/^(?:layout-|size-)?screens?-/, 'breakpoint'],
  [/^(?:layout-|sizes?-)?containers?-/, 'container'],
  [/^(?:layout-)?(?:z|layers?)-/, 'zIndex'],
];

/** Each brand that redoes a token asks again, with the same array. */
const SHORT_NAMES = new WeakMap<readonly string[], string>();

/** A path in kebab-case, without the tier words that lead it. */
export function nameWithoutTier(path: readonly string[]): string {
  return obtain(SHORT_NAMES, path, () => shortName(path));
}

function shortName(path: readonly string[]): string {
  const segments = path.map(segmentName).filter(Boolean);
  let start = 0;
  while (start < segments.length - 1 && TIER_WORD.test(segments[start] as string)) start++;
  return (start === 0 ? segments : segments.slice(start)).join('-');
}

/**
 * The types that a path suggests, likeliest first. A word that leads the path names the whole scale
 * (`radius.size.sm`); otherwise the innermost word is the most telling (`button.text.padding`).
 */
export function rolesOf(name: string): TokenType[] {
  const roles: TokenType[] = [];
  let leading: TokenType | undefined;
  for (const match of name.matchAll(ANY_ROLE)) {
    const role = (ROLES[match.findIndex((group, i) => i > 0 && group !== undefined) - 1] as [string, TokenType])[1];
    // `breakpoint.md.gutter` is a gutter.
    if (match.index === 0 && role !== 'dimension' && role !== 'breakpoint') leading = role;
    roles.unshift(role);
  }
  const weak = LEADING_ROLES.find(([pattern]) => pattern.test(name))?.[1];
  // `container.md` is a container, but `container.header.height` and `text.max-width` are plain lengths.
  const isMeasure = /-(?:width|height|thickness)(?:-|$)/.test(name) && !/^containers?-(?:max-)?width/.test(name);
  const specific = roles.filter((role) => role !== 'dimension');
  const ordered = [
    leading,
    ...specific,
    isMeasure ? undefined : weak,
    roles.includes('dimension') ? 'dimension' : undefined,
  ];
  return ordered.filter((role): role is TokenType => role !== undefined);
}

/** Whether a path ends in a word that makes a number a plain number, whatever stands before it. */
export function namesPlainNumber(name: string): boolean {
  return /(?:^|-)(?:scale|(?<!aspect-)ratio|factor|multiplier|count|columns|steps)$/.test(name);
}

const NO_LENGTH =
  /(?:^|-)(?:lines|line-clamp|level|order|version|rotat(?:e|ion)|angle|hue|percent(?:age)?|smoothing)$|gradient.*-offset|^font-(?:width|stretch)/;

/** Whether a path names something that is counted, or measured in anything but lengths. */
export function namesNoLength(name: string): boolean {
  return NO_LENGTH.test(name);
}

/** Words that are as often those of a colour or a composite, and so tell only of a bare number. */
const NUMBER_ROLES: [RegExp, TokenType][] = [
  [/^(?:stroke|border|outline)s?-[^-]+$|(?:^|-)(?:stroke|border|outline)$/, 'borderWidth'],
  [/(?:shadow|elevation).*-(?:x|y|spread)$/, 'dimension'],
  [/^shapes?-(?!sides|points)[^-]+$/, 'radius'],
  [/^(?:transition|timing)s?-[^-]+$/, 'duration'],
];

export function numberRoleOf(name: string): TokenType | undefined {
  return NUMBER_ROLES.find(([pattern]) => pattern.test(name))?.[1];
}
