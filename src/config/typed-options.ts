/** The properties of a typed theme that Tailwind documents a namespace for. Every theme has them, if only empty. */
export const MAIN_SECTIONS = {
  colors: 'color',
  spacing: 'spacing',
  fonts: 'font',
  fontSize: 'text',
  fontWeight: 'font-weight',
  tracking: 'tracking',
  leading: 'leading',
  breakpoints: 'breakpoint',
  containers: 'container',
  radius: 'radius',
  shadows: 'shadow',
  insetShadows: 'inset-shadow',
  dropShadows: 'drop-shadow',
  textShadows: 'text-shadow',
  blur: 'blur',
  perspective: 'perspective',
  aspect: 'aspect',
  ease: 'ease',
  animations: 'animate',
  defaults: 'default',
} as const;

/** The further namespaces that Tailwind's utilities read. */
const FURTHER_NAMESPACES = `accent-color backdrop-blur backdrop-brightness backdrop-contrast backdrop-grayscale
  backdrop-hue-rotate backdrop-invert backdrop-opacity backdrop-saturate backdrop-sepia background-color background-image
  border-color border-spacing border-width box-shadow-color brightness caret-color columns content contrast cursor
  divide-color divide-width drop-shadow-color fill flex-basis gap gradient-color-stop-positions grayscale
  grid-auto-columns grid-auto-rows grid-column grid-column-end grid-column-start grid-row grid-row-end grid-row-start
  grid-template-columns grid-template-rows height hue-rotate inset invert line-clamp list-style-image list-style-type
  margin max-height max-width min-height min-width object-position opacity order outline-color outline-offset
  outline-width padding perspective-origin placeholder-color ring-color ring-offset-color ring-offset-width ring-width
  rotate saturate scale scroll-margin scroll-padding sepia size skew space stroke stroke-width text-color
  text-decoration-color text-decoration-thickness text-indent text-shadow-color text-underline-offset transform-origin
  transition-delay transition-duration transition-property translate width z-index other`.split(/\s+/);

/** Each namespace and its property. `other` holds what is in none of Tailwind's. */
export function sectionsByNamespace(): Map<string, string> {
  return new Map([
    ...Object.entries(MAIN_SECTIONS).map(([section, namespace]) => [namespace, section] as const),
    ...FURTHER_NAMESPACES.map((each) => [each, each.replace(/-(.)/g, (_, first) => first.toUpperCase())] as const),
  ]);
}

/** Any other namespace is a property under its own name in camelCase, such as `zIndex`. */
export type SectionName = keyof typeof MAIN_SECTIONS | 'keyframes' | (string & {});

export interface NestingOptions {
  /** How many groups a value may stand in. The rest of its name is one key. No limit by default. */
  maxDepth?: number;
  /** How that key is spelled: `skyLight50` by default, or `sky-light-50`. */
  flattenMode?: 'camelcase' | 'literal';
  /** What `button--primary` becomes: `['button-'].primary` by default, `button.primary`, `buttonPrimary` or nothing. */
  consecutiveDashes?: 'literal' | 'nest' | 'camelcase' | 'exclude';
}

/** Paths to values, as `{ 'colors.primary.500': '#00f' }` or `{ colors: { primary: { 500: '#00f' } } }`. */
export interface ThemeOverrides {
  [path: string]: string | number | ThemeOverrides;
}

/** docs/typed-theme.md describes each key. */
export interface TypesOptions {
  /** Tailwind's default theme: all of it (the default), none, or all but the properties that are `false` here. */
  includeDefaults?: boolean | { [Name in SectionName]?: boolean };
  /** For each property, or under `default` for all. */
  nesting?: { [Name in SectionName | 'default']?: NestingOptions };
  /** For each theme, by its name or its selector, for `default`, or under `*` for all. */
  overrides?: Record<string, ThemeOverrides>;
  /** `false` writes types only. */
  generateRuntime?: boolean;
}
