import { Writable } from 'node:stream';

/** The alternate screen, with no cursor and no wrapping, which would shift rows where a font has other widths. */
const ENTER = '\x1b[?1049h\x1b[?25l\x1b[?7l';
const LEAVE = '\x1b[?7h\x1b[?25h\x1b[?1049l';

/** The terminal while the dashboard has it. It is given back however the process ends. */
export class Terminal {
  private isOpen = true;

  /**
   * Takes whole frames from Ink. Ink's own painting clears the user's scrollback when a frame fills the window,
   * and waits for timers, which do not fire during a build.
   */
  readonly frames = Object.defineProperty(
    new Writable({
      write: (frame: Buffer, _encoding, done): void => {
        this.paint(frame.toString());
        done();
      },
    }),
    'columns',
    { get: () => this.columns },
  ) as NodeJS.WriteStream;

  constructor() {
    process.stdout.write(ENTER);
    process.stdin.setRawMode(true);
    process.once('exit', () => this.restore());
    // Before the command line's own listener, whose message would vanish with the alternate screen.
    process.prependOnceListener('uncaughtException', () => this.restore());
  }

  get columns(): number {
    return process.stdout.columns || 80;
  }

  get rows(): number {
    return process.stdout.rows || 24;
  }

  restore(): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    process.stdout.write(LEAVE);
    // After a hang-up there is no terminal to set, which is reported as an event.
    process.stdin.on('error', () => {}).setRawMode(false);
  }

  private paint(frame: string): void {
    if (!this.isOpen || frame.trim() === '') return;
    const lines = frame.split('\n');
    const rows = Array.from({ length: this.rows }, (_, i) => `\x1b[${i + 1};1H\x1b[2K${lines[i] ?? ''}`);
    // Mode 2026 has the terminal show the frame at once.
    process.stdout.write(`\x1b[?2026h${rows.join('')}\x1b[?2026l`);
  }
}
