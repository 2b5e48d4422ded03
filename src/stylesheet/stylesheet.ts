import type { AtRule, Rule } from 'postcss';
import type { Diagnostic, Location } from '../diagnostics/diagnostic.js';

/** One thing that a theme asks of the page: a class, an attribute or a media query. */
export interface Mark {
  /** `dark` for `.dark`, `[data-theme="dark"]` and `(prefers-color-scheme: dark)`. Empty for a bare `[data-theme]`. */
  name: string;
  kind: 'class' | 'attribute' | 'media';
  /** As CSS. */
  text: string;
  attribute?: string;
}

/** When a selector matches, with the media queries around it. */
export interface Match {
  /** All of these must hold. */
  marks: Mark[];
  /** None of these sets may hold. */
  unless: Mark[][];
  /** `root` for `:root`, `html` and `:host`; `inside` for `body` or a descendant; `any` for a bare `.dark`. */
  element: 'root' | 'inside' | 'any';
}

export interface Selected extends Match {
  /** One selector of the list, with its nesting undone. */
  selector: string;
  specificity: number;
}

export type Scope =
  /** `modes` holds words such as `inline`, `static`, `reference` and `default`. */
  | { kind: '@theme'; modes: string[] }
  | ({ kind: 'root' } & Selected)
  | ({ kind: 'theme'; name: string } & Selected)
  /** A component, a utility, a state: anything that is not the whole page. */
  | { kind: 'local'; selector: string };

/** What stands around a rule or a declaration. */
export interface Surroundings {
  /** Dotted, as in `base.reset`. Empty outside any layer. */
  layer: string;
  /** The conditions that are no theme, such as `@media (width >= 40rem)` and `@supports (color: oklch(0 0 0))`. */
  conditions: string[];
}

export interface Declaration {
  /** With escapes undone: `--spacing-1\.5` is `--spacing-1.5`. */
  name: string;
  /** On one line, without comments. */
  value: string;
  important: boolean;
  location: Location;
}

/** A declaration of a custom property. `--color-*: initial` is one too. */
export interface Variable extends Declaration, Surroundings {
  /** One for each selector of a list: `:root, .light` gives the root and a theme. */
  scopes: Scope[];
  /** The comment beside it, or else the one above it. */
  comment?: string;
}

/** The ordinary declarations of a rule. A nested rule is one of its own. */
export interface StyleRule extends Surroundings {
  /** With nesting undone. */
  selectors: string[];
  /** The media queries around it that are themes. */
  media: Mark[];
  scopes: Scope[];
  declarations: Declaration[];
  /** The name of the `@utility` that it stands in. */
  utility?: string;
  location: Location;
  node: Rule | AtRule;
}

/** An at-rule, with postcss's node for what it holds. */
export interface Block {
  /** Without the `@`. */
  keyword: string;
  params: string;
  /** Whether it stands in `@theme`. */
  inTheme: boolean;
  location: Location;
  node: AtRule;
}

export interface Theme {
  /** Its marks' names, joined by dashes: `dark`, `theme-blue-dark`, `density-compact`. */
  name: string;
  /** Every selector that turns it on. Empty if only a media query does. */
  selectors: string[];
  /** The media query that turns it on, or that its selectors need. */
  media?: string;
  marks: Mark[];
}

/** A stylesheet with its imports put in. Lists are in the order of the source. */
export interface Stylesheet {
  /** Absolute paths, the entry first. Tailwind's own files are not among them. */
  files: string[];
  /** The files that Synapse wrote, named as in a location. */
  generated: string[];
  /** Set if Tailwind itself is imported. */
  tailwind?: { location: Location };
  /** From `prefix(ui)`. Empty if there is none. */
  prefix: string;
  variables: Variable[];
  /** The `@theme` variables of Tailwind itself, whether or not it is imported. */
  defaults: Variable[];
  themes: Theme[];
  /** From the weakest to the strongest. */
  layers: string[];
  keyframes: Block[];
  utilities: Block[];
  /** `@custom-variant`, `@property`, `@font-face`, `@plugin`, `@config`, `@apply` and the like. */
  atRules: Block[];
  rules: StyleRule[];
  /** Imports of URLs, which are never fetched. */
  remote: { url: string; location: Location }[];
  /** With any error, the rest is incomplete. */
  diagnostics: Diagnostic[];
}
