import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { formatDiagnostics } from '../../diagnostics/format.js';
import { count } from '../../diagnostics/wording.js';
import { Cursor, dispatch, type Screen, type Size, type View } from '../screen.js';
import type { Session } from '../session.js';
import { BAD, CHOSEN, DIM, figure, fill, GOOD, type Line, pointer, span, spread, WARN, wrap } from '../text.js';
import { Page } from './page.js';

export function faultTally(faults: Diagnostic[]): Line {
  const errors = faults.filter(({ severity }) => severity === 'error').length;
  const warnings = faults.length - errors;
  if (faults.length === 0) return [span('✓ No faults', GOOD)];
  return [
    span(errors > 0 ? `✗ ${count(errors, 'error')}  ` : '', BAD),
    span(warnings > 0 ? `! ${count(warnings, 'warning')}` : '', WARN),
  ];
}

export function faultRow({ severity, message }: Diagnostic, isOn = false): Line {
  return [pointer(isOn), severity === 'error' ? span('✗ ', BAD) : span('! ', WARN), span(message, isOn ? CHOSEN : {})];
}

/** A fault as the command line prints it. Its code frame is not wrapped, which would part it from its underline. */
export function faultLines(fault: Diagnostic, width: number): Line[] {
  const [first = '', ...rest] = formatDiagnostics([fault]).split('\n');
  return [
    ...wrap(first, width, { ...(fault.severity === 'error' ? BAD : WARN), bold: true }),
    ...rest.flatMap((line) => (/^ +\d* \|/.test(line) ? [[span(line)]] : wrap(line, width))),
  ];
}

export class Faults implements Screen {
  private readonly cursor = new Cursor();

  constructor(
    private readonly session: Session,
    private readonly faults: Diagnostic[],
  ) {}

  view({ width, height }: Size): View {
    const { faults, cursor } = this;
    const fault = faults[cursor.index];
    if (!fault) return { title: 'Faults', body: [faultTally(faults)], hints: [] };
    const rows = Math.min(faults.length, Math.max(1, Math.floor((height - 2) * 0.4)));
    const place = span(`${figure(cursor.index + 1)} of ${figure(faults.length)}`, DIM);
    const list = fill(
      cursor.draw(faults, rows, (each, isOn) => [faultRow(each, isOn)]),
      rows,
    );
    return {
      title: 'Faults',
      body: [spread(faultTally(faults), [place], width), ...list, [], ...faultLines(fault, width)],
      hints: [
        ['↑↓', 'move'],
        ['enter', 'read in full'],
      ],
    };
  }

  press(key: string): boolean {
    const fault = this.faults[this.cursor.index];
    const enter = (): void => fault && this.session.open(new Page('Fault', (width) => faultLines(fault, width)));
    return this.cursor.move(key, this.faults.length) || dispatch(key, { enter });
  }
}
