// What pages are told of a project. This file imports only plain types, so that browser code can use it.
import type { Control, Editing } from '../controls/types.js';

export interface CatalogLocation {
  /** Relative to the project root. */
  file: string;
  line: number;
  column: number;
  excerpt?: { text: string; start: number; length: number };
}

export interface CatalogDiagnostic {
  severity: 'error' | 'warning';
  code: string;
  message: string;
  hint: string;
  token?: string;
  location?: CatalogLocation;
  related?: { label: string; location?: CatalogLocation }[];
  trace?: { label: string; location?: CatalogLocation }[];
  brands?: string[];
  themes?: string[];
}

export interface CatalogContext {
  name: string;
  /** The name of the state that has only this context: `default`, `dark`, `density=compact`. */
  state: string;
  selectors: string[];
  /** A media query under which the root has this context. */
  media?: string;
}

export interface CatalogAxis {
  name: string;
  default: string;
  /** Whether a context inside another leaves it in force, as `compact` leaves `dark`. */
  stacks: boolean;
  contexts: CatalogContext[];
}

/** `catalog.json`: the small index. */
export interface Catalog {
  version: string | number;
  /** False while the tokens have errors. The brands are then those of the last good build, if there was one. */
  ok: boolean;
  brands: { name: string; tokenCount: number }[];
  /** With the contexts of every brand. */
  axes: CatalogAxis[];
  diagnostics: CatalogDiagnostic[];
}

export interface CatalogSource {
  file: string;
  line: number;
  /** Whether other brands use the file too. */
  shared: boolean;
}

/** A token in one state. */
export interface CatalogValue {
  /** `default`, `dark`, `density=compact`, or several axes at once: `dark + density=compact`. */
  state: string;
  /** As in the file, with references as `{a.b}`. JSON, unless it is a string. */
  written: string;
  /** With every reference put in. Unset where the token has no value. */
  css?: string;
  /** What its variable is declared as, with references as `var()`. Unset where that is `css`. */
  live?: string;
  /** The ids of the tokens that it is an alias of, nearest first. */
  chain?: string[];
  /** A text style, a class or keyframes, property by property. */
  parts?: [property: string, css: string][];
  /** WCAG ratios of a colour: against white, against black, and on its `ground`. */
  contrast?: { white: number; black: number; ground?: number };
  source: CatalogSource;
}

export interface CatalogToken {
  id: string;
  /** With its `--`. Classes have none. */
  variable?: string;
  /** Its Tailwind theme key, with its `--`. */
  key?: string;
  class?: string;
  tier: 'shared' | 'core' | 'semantic' | 'component';
  type: string;
  description?: string;
  deprecated?: boolean | string;
  /** The id of the colour that its name says it stands on. */
  ground?: string;
  /** The root first, then the states in which it differs. `valueIn` in states.ts picks one. */
  values: CatalogValue[];
  control?: Control;
}

/** `brands/<name>.json`. Private tokens are left out. */
export interface BrandCatalog {
  name: string;
  axes: CatalogAxis[];
  tokens: CatalogToken[];
  editing: Editing;
  css: {
    /** For one element, whose `data-stage` attribute lists its states, whatever selectors an app uses for them. */
    variables: string;
    /** Keyframes, components and utilities, as plain CSS. */
    rules: string;
  };
}
