/** Facts about Tailwind's own theme and utilities. The tests hold them against the installed Tailwind. */

function scale(namespace: string, values: Record<string, string>): [string, string][] {
  return Object.entries(values).map(([name, value]) => [`${namespace}-${name}`, value]);
}

/** The default keys that a token's variable is likely to share a name with by accident, as a colour `text.base` does. */
export const DEFAULT_THEME: ReadonlyMap<string, string> = new Map([
  ['spacing', '0.25rem'],
  ...scale('container', {
    '3xs': '16rem',
    '2xs': '18rem',
    xs: '20rem',
    sm: '24rem',
    md: '28rem',
    lg: '32rem',
    xl: '36rem',
    '2xl': '42rem',
    '3xl': '48rem',
    '4xl': '56rem',
    '5xl': '64rem',
    '6xl': '72rem',
    '7xl': '80rem',
  }),
  ...scale('text', {
    xs: '0.75rem',
    sm: '0.875rem',
    base: '1rem',
    lg: '1.125rem',
    xl: '1.25rem',
    '2xl': '1.5rem',
    '3xl': '1.875rem',
    '4xl': '2.25rem',
    '5xl': '3rem',
    '6xl': '3.75rem',
    '7xl': '4.5rem',
    '8xl': '6rem',
    '9xl': '8rem',
  }),
  ...scale('font', {
    sans: "-apple-system, BlinkMacSystemFont, 'Segoe UI', Roboto, 'Helvetica Neue', 'Noto Sans', Arial, sans-serif, 'Apple Color Emoji', 'Segoe UI Emoji', 'Segoe UI Symbol', 'Noto Color Emoji'",
    serif: "ui-serif, Georgia, Cambria, 'Times New Roman', Times, serif",
    mono: "ui-monospace, SFMono-Regular, Menlo, Monaco, Consolas, 'Liberation Mono', 'Courier New', monospace",
  }),
  ...scale('radius', {
    xs: '0.125rem',
    sm: '0.25rem',
    md: '0.375rem',
    lg: '0.5rem',
    xl: '0.75rem',
    '2xl': '1rem',
    '3xl': '1.5rem',
    '4xl': '2rem',
  }),
]);

/** The timing that Tailwind gives its own keyframes. */
export const DEFAULT_ANIMATIONS: ReadonlyMap<string, string> = new Map([
  ['spin', '1s linear infinite'],
  ['ping', '1s cubic-bezier(0, 0, 0.2, 1) infinite'],
  ['pulse', '2s cubic-bezier(0.4, 0, 0.6, 1) infinite'],
  ['bounce', '1s infinite'],
]);

export const WIDTH_KEYS = ['width', 'min-width', 'max-width'];
const HEIGHT_KEYS = ['height', 'min-height', 'max-height'];

function each(namespaces: string[], value: string): [string, string][] {
  return namespaces.map((namespace) => [namespace, value]);
}

/** For a spacing name that captures built-in utilities: the namespaces that outrank spacing, and the built-in values. */
export const CAPTURED_BY_SPACING: ReadonlyMap<string, [namespace: string, value: string][]> = new Map([
  ['none', [['leading', '1'], ...each(['max-width', 'max-height'], 'none')]],
  ['full', each([...WIDTH_KEYS, ...HEIGHT_KEYS, 'size', 'inset', 'translate', 'flex-basis'], '100%')],
  ['auto', each(['width', 'min-width', 'height', 'min-height', 'size', 'margin', 'inset', 'flex-basis'], 'auto')],
  ['screen', [...each(WIDTH_KEYS, '100vw'), ...each(HEIGHT_KEYS, '100vh')]],
  ...['min', 'max', 'fit'].map((name): [string, [string, string][]] => [
    name,
    each([...WIDTH_KEYS, ...HEIGHT_KEYS, 'size'], `${name}-content`),
  ]),
]);

/** Defaults that are no classes, and so outlive a reset. */
export const DEFAULT_TRANSITION: ReadonlyMap<string, string> = new Map([
  ['default-transition-duration', '150ms'],
  ['default-transition-timing-function', 'cubic-bezier(0.4, 0, 0.2, 1)'],
]);

export const DEFAULT_WEIGHTS = 'thin extralight light normal medium semibold bold extrabold black'.split(' ');

function joined(namespace: string, utility: string, names: string): [string, string][] {
  return names.split(' ').map((name) => [`${namespace}-${name}`, `${utility}-${name}`]);
}

const TEXT_WORDS = 'left center right justify start end wrap nowrap balance pretty ellipsis clip';
const BORDER_WORDS = 'solid dashed dotted double hidden collapse separate';
const BACKGROUND_WORDS = 'cover contain fixed local scroll top bottom repeat radial conic';

/** Keys whose class is also a built-in with another purpose. Tailwind applies both, and no theme key parts them. */
export const SHARED_CLASSES: ReadonlyMap<string, string> = new Map([
  ...joined('spacing', 'inline', 'block flex grid table'),
  ...joined('color', 'text', TEXT_WORDS),
  ...joined('color', 'border', BORDER_WORDS),
  ...joined('color', 'bg', BACKGROUND_WORDS),
  ...joined('text', 'text', TEXT_WORDS),
  ...joined('border-width', 'border', `${BORDER_WORDS} x y s e t r b l`),
  ...joined('background-image', 'bg', BACKGROUND_WORDS),
  ...joined('radius', 'rounded', 's e t r b l'),
]);

/** Sizes named `s` and `l` meet Tailwind's classes for the start and left sides, which set these properties. */
export const SIDE_PROPERTIES: ReadonlyMap<string, string[]> = new Map([
  ['radius-s', ['border-start-start-radius', 'border-end-start-radius']],
  ['radius-l', ['border-top-left-radius', 'border-bottom-left-radius']],
  ['border-width-s', ['border-inline-start-width']],
  ['border-width-l', ['border-left-width']],
]);

/** Built-in variants that a theme might be named after. `dark` is meant to be replaced. */
export const BUILT_IN_VARIANTS: ReadonlySet<string> = new Set(
  `sm md lg xl 2xl min max print portrait landscape ltr rtl motion-safe motion-reduce contrast-more contrast-less
  forced-colors inverted-colors pointer-fine pointer-coarse pointer-none noscript starting default hover focus active
  visited target open checked indeterminate enabled disabled inert optional required valid invalid read-only autofill
  empty first last only odd even before after placeholder selection marker file backdrop not group peer in has aria data
  nth nth-last nth-of-type nth-last-of-type supports first-letter first-line details-content first-of-type last-of-type
  only-of-type placeholder-shown user-valid user-invalid in-range out-of-range focus-within focus-visible
  any-pointer-none any-pointer-coarse any-pointer-fine`.split(/\s+/),
);

/** The words that Tailwind's namespaces start with. A key that starts with another gives no class. */
export const NAMESPACE_STARTS: ReadonlySet<string> = new Set(
  `accent animate aspect backdrop background blur border box breakpoint brightness caret color columns container content
  contrast cursor default divide drop ease fill flex font gap gradient grayscale grid height hue inset invert leading line
  list margin max min object opacity order outline padding perspective placeholder radius ring rotate saturate scale
  scroll sepia shadow size skew space spacing stroke text tracking transform transition translate width z`.split(/\s+/),
);

/** A utility that reads each namespace. */
export const UTILITY_OF: Readonly<Record<string, string>> = {
  color: 'bg',
  'background-image': 'bg',
  spacing: 'p',
  radius: 'rounded',
  'border-width': 'border',
  container: 'max-w',
  'z-index': 'z',
  'transition-duration': 'duration',
  'transition-delay': 'delay',
  'font-weight': 'font',
};
