import type { Colors } from 'picocolors/types.js';
import { groupBy } from '../collections.js';
import { picocolors } from '../libraries.js';
import type { Diagnostic, Location, Mention } from './diagnostic.js';
import { count, listSome } from './wording.js';

export interface FormatOptions {
  color?: boolean;
  /** Print every warning, not the first few of each code. */
  verbose?: boolean;
}

const WARNINGS_PER_CODE = 3;
const TRACE_STEPS = 24;

/** Users' text must not move the cursor or recolour the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

export function formatLocation({ file, line, column }: Location): string {
  return `${printable(file)}:${line}:${column}`;
}

function codeFrame({ line, excerpt }: Location, mark: (text: string) => string, colors: Colors): string[] {
  if (!excerpt) return [];
  const underline = ' '.repeat(excerpt.start) + mark('^'.repeat(Math.max(1, excerpt.length)));
  return [
    `  ${colors.dim(`${line} |`)} ${printable(excerpt.text)}`,
    `  ${colors.dim(`${' '.repeat(String(line).length)} |`)} ${underline}`,
  ];
}

function mention({ label, location }: Mention, colors: Colors): string {
  return printable(label) + (location ? `  ${colors.cyan(formatLocation(location))}` : '');
}

function traceLines(trace: Mention[], colors: Colors): string[] {
  const lines = trace.map((step, i) => `  ${i === 0 ? ' ' : colors.dim('→')} ${mention(step, colors)}`);
  if (lines.length <= TRACE_STEPS) return lines;
  return [...lines.slice(0, TRACE_STEPS - 2), `    … ${lines.length - TRACE_STEPS} more`, ...lines.slice(-2)];
}

function formatOne(diagnostic: Diagnostic, colors: Colors): string {
  const { severity, code, message, hint, location, related = [], trace = [], brands = [], themes = [] } = diagnostic;
  const mark = severity === 'error' ? colors.red : colors.yellow;
  const lines = [`${colors.bold(mark(`${severity}[${code}]`))} ${colors.bold(printable(message))}`];
  if (location) lines.push(`  ${colors.cyan(formatLocation(location))}`, ...codeFrame(location, mark, colors));
  lines.push(...traceLines(trace, colors), ...related.map((other) => `  ${mention(other, colors)}`));
  const where = [
    brands.length > 0 && `${brands.length === 1 ? 'brand' : 'brands'}: ${listSome(brands)}`,
    themes.length > 0 && `${themes.length === 1 ? 'theme' : 'themes'}: ${listSome(themes)}`,
  ].filter(Boolean);
  if (where.length > 0) lines.push(`  ${colors.dim(printable(where.join('; ')))}`);
  lines.push(`  ${colors.green('help:')} ${printable(hint)}`);
  return lines.join('\n');
}

/** Diagnostics as text for a terminal: warnings grouped by code, then every error, nearest the prompt. */
export function formatDiagnostics(diagnostics: readonly Diagnostic[], options: FormatOptions = {}): string {
  const colors = picocolors().createColors(options.color ?? false);
  const blocks: string[] = [];
  const warnings = diagnostics.filter(({ severity }) => severity === 'warning');
  for (const [code, group] of groupBy(warnings, (each) => each.code)) {
    const shown = options.verbose || group.length <= WARNINGS_PER_CODE + 1 ? group : group.slice(0, WARNINGS_PER_CODE);
    for (const each of shown) blocks.push(formatOne(each, colors));
    const hidden = group.length - shown.length;
    if (hidden > 0)
      blocks.push(colors.yellow(`… and ${count(hidden, `more ${code} warning`)}; --verbose prints them all.`));
  }
  for (const each of diagnostics) if (each.severity === 'error') blocks.push(formatOne(each, colors));
  return blocks.join('\n\n');
}
