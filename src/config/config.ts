import type { Tier } from '../values/tier.js';
import type { ContrastConfig } from './contrast.js';
import type { Processors, UserTransform } from './extensions.js';
import type { LintConfig } from './lint-config.js';
import type { PanelConfig } from './panel.js';
import type { TypesOptions } from './typed-options.js';

export interface ThemeConfig {
  /** Globs, relative to the tokens folder, of the files that make up the theme. */
  source?: string | string[];
  /** Replaces `[data-theme="<name>"]`. */
  selector?: string;
  /** A media query under which the theme applies by itself, such as `(prefers-color-scheme: dark)`. */
  media?: string;
  /** Puts the theme on `data-<axis>` instead of `data-theme`. */
  axis?: string;
}

export interface AxisConfig {
  /** A selector in which `{context}` stands for each context's name, such as `.density-{context}`. */
  selector?: string;
  /** A selector or an `@media` query for single contexts. */
  contexts?: Record<string, string>;
  /** The context that also stands at the root. */
  default?: string;
}

/** docs/config.md describes each key. Paths are relative to the project root. */
export interface Config {
  /** `all`, a list, or names separated by commas. */
  brands?: string | string[];
  format?: 'css' | 'tailwind';
  structure?: 'detailed' | 'single' | 'both';
  colorFormat?: 'hex' | 'rgb' | 'hsl' | 'oklch' | 'preserve';
  dimensionUnit?: 'px' | 'rem' | 'em' | 'preserve';
  /** A folder or one file. */
  tokens?: string;
  out?: string;
  hierarchy?: 'error' | 'warn' | 'off';
  /** Warnings fail the build. */
  strict?: boolean;
  minify?: boolean;
  json?: boolean;
  quiet?: boolean;
  verbose?: boolean;
  cache?: boolean;
  /** The same as `cache: false`. */
  noCache?: boolean;
  /** How many px are 1rem. */
  baseFontSize?: number;
  /** Globs, relative to the tokens folder, of files to leave out. */
  exclude?: string[];
  /** Globs of tokens (`palette.**`) or of files, which get no variable: their values are put in where they are used. */
  private?: string[];
  /** File globs to tiers. */
  tiers?: Record<string, Tier>;
  themes?: Record<string, ThemeConfig>;
  /** The name of the theme that stands at the root. */
  defaultTheme?: string;
  /** Theme names to selectors or `@media` queries. */
  themeSelectors?: Record<string, string>;
  /** The resolver modifier, `$themes` group or Figma collection whose contexts are built as brands. */
  brandAxis?: string;
  axes?: Record<string, AxisConfig>;
  componentHandling?: {
    enabled?: boolean;
    /** Starts each component's class. `c-` by default. */
    prefix?: string;
    /** Lets a component's class take variants, as in `md:c-card`. */
    generateUtilities?: boolean;
  };
  utilityGeneration?: { enabled?: boolean; prefix?: string };
  /** Variant names to selectors or conditions, such as `{ hocus: '&:hover, &:focus' }`. */
  customVariants?: Record<string, string>;
  /** Type names, as the tokens write them, to the types that they are processed as. */
  tokenTypeMapping?: Record<string, string>;
  outputOptions?: {
    /** Descriptions and deprecations as comments. */
    showComments?: boolean;
    /** Indented, with a line for each declaration. Otherwise a rule takes one line. */
    formatCSS?: boolean;
    /** Component classes in `@layer components`. Otherwise in no layer. */
    groupByLayer?: boolean;
  };
  /** Starts the stylesheet with `@import 'tailwindcss'`. */
  includeImport?: boolean;
  /** The key of a group's default value, beside which each token is a theme. */
  rootPropertyName?: string;
  transforms?: UserTransform[];
  processors?: Processors;
  /** For `synapse lint`. */
  lint?: LintConfig;
  /** Also writes each brand's `theme.ts` and `tailwind-merge.ts`. */
  types?: boolean | TypesOptions;
  /** What `synapse check` measures, or `false` for nothing. */
  contrast?: ContrastConfig | false;
  /** The editing controls. `false` keeps the Vite plugin from adding the panel to the app. */
  panel?: PanelConfig | false;
  tailwind?: {
    /** Tokens or token globs to theme keys, or to `false` for none. A `*` in the key takes what the glob matched. */
    keys?: Record<string, string | false>;
    /** Removes Tailwind's defaults: all, or those of the listed namespaces. */
    reset?: boolean | string[];
    /** The same as the app's `prefix()`. */
    prefix?: string;
  };
}

/** Gives a config file its types. */
export function defineConfig(config: Config): Config {
  return config;
}
