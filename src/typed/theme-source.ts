export type { NestingOptions, ThemeOverrides, TypesOptions } from '../config/typed-options.js';

export interface ThemeValue {
  /** CSS, with every reference put in that can be. */
  value: string;
  description?: string;
  /** True, or what to use instead. */
  deprecated?: boolean | string;
}

/**
 * Theme keys, without `--`, to their values: `color-primary-500`, `spacing`, `text-sm--line-height`.
 * A key in no namespace of Tailwind's goes under `other`.
 */
export type ThemeValues = ReadonlyMap<string, ThemeValue>;

export interface ThemeLayer {
  values: ThemeValues;
  /** Names to whole `@keyframes` rules. */
  keyframes?: ThemeValues;
}

/** It need hold only what differs: it is laid over the default theme. */
export interface ThemeVariant extends ThemeLayer {
  /** In any spelling, such as `high-contrast`. Its property is the name in camelCase, numbered if that is taken. */
  name: string;
  /** A selector, or an `@media` query. */
  selector: string;
}

/** A theme, whether it came from tokens or from a stylesheet. Its own `values` are those at the root of a page. */
export interface ThemeSource extends ThemeLayer {
  variants: readonly ThemeVariant[];
  /** Tailwind's own theme, from `tailwindDefaults`. The options and `resets` say how much of it is used. */
  defaults?: ThemeLayer;
  /** Keys set to `initial`, without `--`: `*`, `color-*`, `color-lime-*`, `spacing-4`. They remove only defaults. */
  resets?: readonly string[];
  /** Every brand of the project, for the `BrandName` union. */
  brands?: readonly string[];
  /** The paths of the tokens, for the `TokenName` union. Without them it holds the theme's own keys. */
  tokens?: readonly string[];
}
