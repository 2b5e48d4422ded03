import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { ThemeObjects } from '../theme-object.js';
import type { TypesOptions } from '../theme-source.js';
import type { UtilityConflict } from './conflicts.js';
import type { CssVariable } from './css-source.js';
import type { UnresolvedVariable } from './unresolved.js';

/** docs/css-types.md describes each key. */
export interface ResolveThemeOptions extends Omit<TypesOptions, 'generateRuntime'> {
  /** The path of a stylesheet. */
  input?: string;
  /** CSS text, in place of `input`. */
  css?: string;
  /** The folder from which `input`, or the imports of `css`, start. The working directory by default. */
  basePath?: string;
  /** `false` leaves `@import` unread. */
  resolveImports?: boolean;
}

export interface ThemeFindings {
  /** Absolute paths, the entry first. */
  files: string[];
  variables: CssVariable[];
  unresolvedVariables: UnresolvedVariable[];
  cssConflicts: UtilityConflict[];
  /** Warnings only. */
  diagnostics: Diagnostic[];
}

/**
 * The theme of a Tailwind v4 stylesheet. Give it the generated `Tailwind` type for literal types.
 * For bad input it rejects with an error that has `diagnostics`.
 */
export async function resolveTheme<Theme = ThemeObjects>(options: ResolveThemeOptions): Promise<Theme & ThemeFindings> {
  const { resolvedTheme } = await import('./resolved-theme.js');
  return resolvedTheme(options) as unknown as Theme & ThemeFindings;
}
