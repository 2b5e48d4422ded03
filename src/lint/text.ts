import type { Colors } from 'picocolors/types.js';
import { formatLocation, printable } from '../diagnostics/format.js';
import { count } from '../diagnostics/wording.js';
import type { LintResult } from './lint.js';
import type { Finding } from './rules/rule.js';

const CAVEATS = {
  read: '',
  none: ' There are no tokens, so only the patterns were checked.',
  broken: ' The tokens have errors, so only the patterns were checked, and a token may have been missed.',
};

/** A line that editors can follow, and the way out below it. An unused token needs no advice each time. */
export function findingText({ severity, code, message, hint, location }: Finding, colors: Colors): string {
  const mark = severity === 'error' ? colors.red : colors.yellow;
  const place = location ? `${colors.cyan(formatLocation(location))} ` : '';
  const help = code === 'unused-token' ? '' : `  ${colors.green('help:')} ${printable(hint)}\n`;
  return `${place}${mark(`${severity}[${code}]`)} ${printable(message)}\n${help}`;
}

export function summaryText({ ok, findings, fileCount, tokens = 'read' }: LintResult, colors: Colors): string {
  const verdict = findings.length === 0 ? 'no findings' : count(findings.length, 'finding');
  const title = colors.bold(ok ? colors.green('Linted') : colors.red('Linted'));
  return `${title} ${count(fileCount, 'file')}: ${verdict}.${CAVEATS[tokens]}\n`;
}
