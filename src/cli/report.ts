import type { Colors } from 'picocolors/types.js';
import type { Config } from '../config/config.js';
import { type Diagnostic, isUsageError } from '../diagnostics/diagnostic.js';
import { formatDiagnostics } from '../diagnostics/format.js';
import { count } from '../diagnostics/wording.js';
import { picocolors } from '../libraries.js';

export type Reporting = Pick<Config, 'json' | 'quiet' | 'verbose'>;

export type { Colors };

export interface Outcome {
  ok: boolean;
  diagnostics: Diagnostic[];
}

export function colorsFor(stream: NodeJS.WriteStream): Colors {
  return picocolors().createColors(stream.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== 'dumb');
}

function errorsOf({ diagnostics }: Outcome): Diagnostic[] {
  return diagnostics.filter(({ severity }) => severity === 'error');
}

export function exitCodeOf(outcome: Outcome): number {
  if (outcome.ok) return 0;
  return errorsOf(outcome).some(isUsageError) ? 2 : 1;
}

/** `2 errors and 1 warning`. */
export function tally(outcome: Outcome): string {
  const errors = errorsOf(outcome).length;
  const warnings = outcome.diagnostics.length - errors;
  return [errors && count(errors, 'error'), warnings && count(warnings, 'warning')].filter(Boolean).join(' and ');
}

export function printJson(document: object): void {
  process.stdout.write(`${JSON.stringify(document, null, 2)}\n`);
}

/** To standard error. `quiet` keeps only what made the run fail: its errors, or else the warnings under `strict`. */
export function printDiagnostics(outcome: Outcome, { quiet, verbose = false }: Reporting): void {
  const errors = errorsOf(outcome);
  const shown = quiet && (outcome.ok || errors.length > 0) ? errors : outcome.diagnostics;
  if (shown.length === 0) return;
  const color = colorsFor(process.stderr).isColorSupported;
  process.stderr.write(`${formatDiagnostics(shown, { color, verbose })}\n\n`);
}
