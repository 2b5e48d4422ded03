import type { Config } from '../config/config.js';
import { faultsOf, fields, type Rule } from '../config/rules.js';
import { RULES } from '../config/schema.js';
import { error } from '../diagnostics/diagnostic.js';
import { formatDiagnostics } from '../diagnostics/format.js';

export const VALUE_KEYS = ['colorFormat', 'dimensionUnit', 'baseFontSize'] as const;

export const PLUGIN_KEYS = [
  'themeSelectors',
  'componentHandling',
  'utilityGeneration',
  'customVariants',
  'tokenTypeMapping',
  'outputOptions',
  'includeImport',
  'rootPropertyName',
  'transforms',
  'processors',
  'defaultTheme',
  'private',
  'tailwind',
  'minify',
  ...VALUE_KEYS,
] as const;

/** The config keys that do not concern files, which are Style Dictionary's business. */
export type PluginOptions = Pick<Config, (typeof PLUGIN_KEYS)[number]>;

export type TransformHookOptions = Pick<Config, (typeof VALUE_KEYS)[number]>;

/** Options of sd-tailwindv4 that are said in another way here. */
const MOVED = {
  themeSelector: 'Give each theme its selector in "themeSelectors", as in { dark: ".dark" }.',
  themePattern: 'Remove it. Any group with a "_" token has themes.',
  generateCustomVariants: 'Remove it. Every theme has a variant.',
  createComponentClasses: 'Use componentHandling.enabled.',
  tokenTypeMap: 'Use "tokenTypeMapping".',
  importPath: 'Set includeImport to false, and write the import in your own stylesheet.',
};

/** Throws one error that lists all that is wrong with the options. */
export function checkOptions(options: unknown, keys: readonly (keyof Config)[]): void {
  const rules = Object.fromEntries(keys.map((key) => [key, RULES[key]]));
  const faults = faultsOf(fields<Record<string, Rule>>(rules, MOVED), options);
  const diagnostics = faults.map(({ message, hint }) => error('invalid-config', message, { hint }));
  if (diagnostics.length > 0) throw new Error(formatDiagnostics(diagnostics));
}
