/** Codes are stable: scripts may match on them. docs/diagnostics.md explains each. */
export type DiagnosticCode =
  | 'invalid-config'
  | 'invalid-usage'
  | 'unknown-brand'
  | 'unused-config'
  | 'no-tokens'
  | 'unreadable-file'
  | 'ignored-file'
  | 'encoding'
  | 'syntax'
  | 'repeated-key'
  | 'limit'
  | 'invalid-name'
  | 'invalid-token'
  | 'ignored-property'
  | 'invalid-extends'
  | 'invalid-resolver'
  | 'invalid-themes'
  | 'remote-reference'
  | 'stale-alias'
  | 'conflicting-values'
  | 'broken-reference'
  | 'circular-reference'
  | 'deprecated-reference'
  | 'hierarchy'
  | 'unplaced-file'
  | 'invalid-value'
  | 'doubtful-value'
  | 'missing-in-theme'
  | 'variable-collision'
  | 'key-collision'
  | 'class-collision'
  | 'class-name'
  | 'empty-class'
  | 'captured-utility'
  | 'static-key'
  | 'variant-name'
  | 'out-of-gamut'
  | 'low-contrast'
  | 'hook-failed'
  | 'missing-class'
  | 'wrong-class'
  | 'undeclared-variable'
  | 'tailwind-failed'
  | 'stale-output'
  | 'unknown-name'
  | 'old-fault'
  | 'missing-import'
  | 'circular-import'
  | 'unresolved-variable'
  | 'overridden-utility'
  | 'ignored-css'
  | 'foreign-file'
  | 'write-failed'
  | 'internal-error';

export interface Location {
  /** Relative to the project root, with forward slashes. */
  file: string;
  line: number;
  column: number;
  /** The source line, cropped if it is long, and the stretch of it to underline. */
  excerpt?: { text: string; start: number; length: number };
}

/** Another place that a diagnostic is about, or one step of a trace. */
export interface Mention {
  label: string;
  location?: Location;
}

export interface Diagnostic {
  severity: 'error' | 'warning';
  code: DiagnosticCode;
  message: string;
  /** The way out. */
  hint: string;
  token?: string;
  location?: Location;
  related?: Mention[];
  /** A chain of references, token by token. */
  trace?: Mention[];
  brands?: string[];
  themes?: string[];
}

type Details = Omit<Diagnostic, 'severity' | 'code' | 'message'>;

export function error(code: DiagnosticCode, message: string, details: Details): Diagnostic {
  return { severity: 'error', code, message, ...details };
}

export function warning(code: DiagnosticCode, message: string, details: Details): Diagnostic {
  return { severity: 'warning', code, message, ...details };
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === 'error');
}

const USAGE_CODES: DiagnosticCode[] = [
  'invalid-config',
  'invalid-usage',
  'unknown-brand',
  'foreign-file',
  'write-failed',
];

/** Whether the fault lies in how Synapse was called or configured, not in the tokens. */
export function isUsageError({ code }: Diagnostic): boolean {
  return USAGE_CODES.includes(code);
}

/** Reports a fault that several brands or themes share once, naming them all. */
export function mergeDiagnostics(diagnostics: Iterable<Diagnostic>): Diagnostic[] {
  const merged = new Map<string, Diagnostic>();
  for (const diagnostic of diagnostics) {
    const { code, message, location } = diagnostic;
    const key = [code, message, location?.file, location?.line, location?.column].join('\n');
    const first = merged.get(key);
    if (!first) {
      merged.set(key, { ...diagnostic });
      continue;
    }
    for (const field of ['brands', 'themes'] as const) {
      const [known, more] = [first[field], diagnostic[field]];
      if (known && more) first[field] = [...new Set([...known, ...more])];
      else delete first[field];
    }
  }
  return [...merged.values()];
}

/** The message of whatever was thrown. */
export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
