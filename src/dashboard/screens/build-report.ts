import { posix } from 'node:path';
import type { BuildResult } from '../../compile/build.js';
import { hasErrors } from '../../diagnostics/diagnostic.js';
import { count } from '../../diagnostics/wording.js';
import { errorsFirst } from '../survey.js';
import { ACCENT, BAD, BOLD, DIM, GOOD, type Line, span, WARN, widthOf, wrap } from '../text.js';
import { faultRow, faultTally } from './faults.js';

/** Breaks between flags with a backslash, so that what is copied from the screen runs as it is. */
export function commandLines(command: string[] | undefined, width: number, picked: string[]): Line[] {
  if (picked.length === 0) return [[span('No brand is picked.', WARN)]];
  if (!command)
    return wrap('--brands cannot name one of these brands. Save as config, then run "synapse build".', width, WARN);
  const rows: string[] = [];
  for (const part of command) {
    const joined = `${rows.at(-1)} ${part}`;
    if (rows.length > 0 && widthOf(joined) + 2 <= width) rows[rows.length - 1] = joined;
    else rows.push(`${rows.length > 0 ? '    ' : '  '}${part}`);
  }
  const isCut = rows.some((row) => widthOf(row) + 2 > width);
  const mark = process.platform === 'win32' ? '' : ' \\';
  return [
    [span('Command line', BOLD), span(isCut ? '  cut short here, and printed whole when you quit' : '', DIM)],
    ...rows.map((row, i) => [span(i < rows.length - 1 ? row + mark : row, ACCENT)]),
  ];
}

export function resultLines(result: BuildResult, width: number): Line[] {
  const { ok, diagnostics, brands, out = '.' } = result;
  const faults = errorsFirst(diagnostics)
    .slice(0, 3)
    .map((fault) => faultRow(fault));
  const tally = diagnostics.length > 0 ? [span('  '), ...faultTally(diagnostics)] : [];
  if (!ok) {
    const why = hasErrors(diagnostics) ? '' : ', because strict is on';
    const state = result.written.length + result.removed.length === 0 ? ' Nothing was written.' : '';
    return [[span(`Build failed${why}.${state}`, { ...BAD, bold: true }), ...tally], ...faults];
  }
  const changes = (['written', 'unchanged', 'removed'] as const).filter((change) => result[change].length > 0);
  return [
    [span(`✓ Built ${count(brands.length, 'brand')} in ${out}`, { ...GOOD, bold: true }), ...tally],
    [span(`  ${changes.map((change) => `${count(result[change].length, 'file')} ${change}`).join(', ')}`, DIM)],
    ...brands.slice(0, 1).flatMap(({ entry }) => wrap(`  Import ${posix.join(out, entry)} in your CSS.`, width)),
    ...faults,
  ];
}

export function manualLines(path: string, lines: string[], width: number): Line[] {
  return [
    ...wrap(`${path} was not changed, because an edit might lose some of what it holds.`, width, WARN),
    [],
    ...wrap('Set these keys in it yourself. They are printed again when you quit.', width),
    [],
    ...lines.flatMap((line) => wrap(`  ${line}`, width, ACCENT)),
  ];
}
