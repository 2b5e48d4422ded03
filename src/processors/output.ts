import type { Settings } from '../config/settings.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Decision } from '../model/decision.js';
import type { Switch } from '../model/switches.js';
import type { Token } from '../model/token.js';
import type { TransformedValues } from '../transforms/values.js';
import type { CssNode, Rule } from '../values/css-node.js';

export interface Variable {
  /** With its `--`. */
  name: string;
  /** Undefined where it is unset. */
  value: Decision<string | undefined>;
  /** A `var()` is resolved where it is declared, so it is declared again wherever one of these changes. */
  switches: readonly Switch[];
  comment?: string;
  /** Its declarations, which the emitter works out once for all brands. */
  placement?: unknown;
}

/** The CSS of one token, apart from its theme key. */
export interface TokenOutput {
  variables: Variable[];
  /** Keyframes and utilities. */
  rules?: Rule[];
  /** A rule for `@layer components`. */
  component?: Rule;
  className?: string;
  diagnostics?: Diagnostic[];
}

/**
 * How Tailwind treats a theme key. `inline` puts the value into each utility, so a `var()` in it follows nested
 * themes. `reference` keeps Tailwind from declaring the key, for a name that Synapse declares itself.
 */
export type ThemeMode = 'inline' | 'reference' | 'inline reference';

/** What a theme key adds to `theme.css`. */
export interface KeyOutput {
  mode: ThemeMode;
  entries: CssNode[];
  variables?: Variable[];
  rules?: Rule[];
  diagnostics?: Diagnostic[];
}

export interface Processing {
  settings: Settings;
  values: TransformedValues;
  /** The ids of the tokens whose name a user's processor gave. For a class, it is the class's name. */
  namedByUser: Set<string>;
}

export function commentOf({ description, deprecated }: Token): string | undefined {
  const notice = typeof deprecated === 'string' ? `Deprecated: ${deprecated}` : deprecated && 'Deprecated.';
  return description && notice ? `${description} ${notice}` : description || notice || undefined;
}
