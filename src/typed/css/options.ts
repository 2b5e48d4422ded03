import { either, type Fault, faultsOf, fields, flag, listOf, oneOf, type Rule, text } from '../../config/rules.js';
import { TYPES_RULES } from '../../config/typed-rules.js';
import { type Diagnostic, error } from '../../diagnostics/diagnostic.js';
import type { TypesOptions } from '../theme-source.js';
import { REPORTS, type ReportName } from './reports.js';
import type { ResolveThemeOptions } from './resolve-theme.js';

/** docs/css-types.md describes each key. */
export interface StylesheetOptions extends TypesOptions {
  /** The stylesheet whose theme is typed. */
  input: string;
  /** A folder for `theme.ts`, or a `.ts` file. The config's `out` by default. */
  outputDir?: string;
  /** `false` leaves `@import` unread. */
  resolveImports?: boolean;
  /** Which reports are written, when they have something to say. Both by default. */
  reports?: boolean | ReportName[];
}

const { generateRuntime, ...VALUE_RULES } = TYPES_RULES;
const SHARED = { ...VALUE_RULES, input: text('the path of a stylesheet'), resolveImports: flag };
const STYLESHEET_RULES: Record<keyof StylesheetOptions, Rule> = {
  ...SHARED,
  generateRuntime,
  outputDir: text('the path of a folder or of a .ts file'),
  reports: either(flag, listOf(oneOf(REPORTS), 'a list of reports')),
};
const RESOLVE = fields<ResolveThemeOptions>(
  {
    ...SHARED,
    css: { expected: 'CSS text', fits: (value) => typeof value === 'string' },
    basePath: text('the path of a folder'),
  },
  { debug: 'Remove it, and read "diagnostics" in the result.' },
);

function toDiagnostic({ message, hint }: Fault): Diagnostic {
  return error('invalid-config', message, { hint });
}

export function checkStylesheetOptions(options: StylesheetOptions): Diagnostic[] {
  const faults = faultsOf(fields(STYLESHEET_RULES), options).map(toDiagnostic);
  if (options.input !== undefined) return faults;
  const message = `${Object.keys(options).join(', ')} can only be given with "input".`;
  return [error('invalid-config', message, { hint: 'Name a stylesheet in "input". For tokens, use "types".' })];
}

export function checkResolveOptions(options: ResolveThemeOptions): Diagnostic[] {
  const faults = faultsOf(RESOLVE, options).map(toDiagnostic);
  if (faults.length > 0 || (options.input === undefined) !== (options.css === undefined)) return faults;
  const hint = 'Give the path of a stylesheet as "input", or its text as "css".';
  return [error('invalid-usage', 'resolveTheme needs one of "input" and "css".', { hint })];
}

/** Parts the options of a stylesheet from the others. */
export function splitOptions<T extends object>(all: T): [Partial<StylesheetOptions>, Omit<T, keyof StylesheetOptions>] {
  const entries = Object.entries(all);
  const own = entries.filter(([key, value]) => Object.hasOwn(STYLESHEET_RULES, key) && value !== undefined);
  const others = entries.filter(([key]) => !Object.hasOwn(STYLESHEET_RULES, key));
  return [Object.fromEntries(own), Object.fromEntries(others) as T];
}
