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
  [path: string]: string | number | boolean | ThemeOverrides;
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
