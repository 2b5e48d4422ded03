import { resolve } from 'node:path';
import type { ErrorPayload, Logger } from 'vite';
import type { Config } from '../config/config.js';
import type { Diagnostic, Location } from '../diagnostics/diagnostic.js';
import { formatDiagnostics, printable } from '../diagnostics/format.js';

export type OverlayError = ErrorPayload['err'];

type Outcome = { diagnostics: Diagnostic[] };

export const NAME = 'synapse';

/** The fault is in the user's files, so a stack trace through Vite would only bury it. */
export function withoutStack(message: string): Error {
  return Object.assign(new Error(message), { stack: '' });
}

/** What made a build fail: its errors, or else the warnings under `strict`. */
function faultsOf({ diagnostics }: Outcome): Diagnostic[] {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  return errors.length > 0 ? errors : diagnostics;
}

export function describeFaults(result: Outcome): string {
  return formatDiagnostics(faultsOf(result), { verbose: true });
}

/** The overlay shows a frame only if it has this shape, with a line end. */
function frameOf({ line, excerpt }: Location): string | undefined {
  if (!excerpt) return undefined;
  const underline = ' '.repeat(excerpt.start) + '^'.repeat(Math.max(1, excerpt.length));
  return `${line} | ${printable(excerpt.text)}\n${' '.repeat(String(line).length)} | ${underline}\n`;
}

/** The overlay links a place to the editor only if its path is absolute. */
function withAbsolutePath(diagnostic: Diagnostic, root: string): Diagnostic {
  const { location } = diagnostic;
  return location ? { ...diagnostic, location: { ...location, file: resolve(root, location.file) } } : diagnostic;
}

/** The first fault fills the overlay's message, file and frame. The others go where a stack trace would. */
export function overlayError(result: Outcome, root: string): OverlayError {
  const [first, ...others] = faultsOf(result).map((fault) => withAbsolutePath(fault, root));
  const { location, ...unplaced } = first as Diagnostic;
  return {
    plugin: NAME,
    message: formatDiagnostics([unplaced]),
    stack: formatDiagnostics(others, { verbose: true }),
    ...(location && {
      id: location.file,
      loc: { file: location.file, line: location.line, column: location.column },
      frame: frameOf(location),
    }),
  };
}

export function logWarnings(logger: Logger, { diagnostics }: Outcome, { quiet, verbose = false }: Config): void {
  const warnings = diagnostics.filter(({ severity }) => severity === 'warning');
  if (warnings.length > 0 && !quiet) logger.warn(`[${NAME}] ${formatDiagnostics(warnings, { verbose })}\n`);
}
