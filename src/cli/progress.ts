import { clearLine, cursorTo } from 'node:readline';
import type { OnProgress } from '../compile/compiler.js';
import { printable } from '../diagnostics/format.js';

const BAR_WIDTH = 20;

/** One line on standard error, in a terminal only, which `end` wipes. */
export function startProgress(): { onProgress?: OnProgress; end(): void } {
  const { stderr, env } = process;
  if (!stderr.isTTY || env.CI || env.TERM === 'dumb') return { end() {} };
  const draw = (text: string): void => {
    cursorTo(stderr, 0);
    clearLine(stderr, 0);
    // A line that wraps could not be wiped.
    stderr.write(text.slice(0, Math.min(50, (stderr.columns || 80) - 1)));
  };
  draw('Reading tokens…');
  return {
    onProgress(done, total, brand) {
      const bar = '█'.repeat(Math.round((done / total) * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
      draw(`${bar} ${done + 1}/${total} ${printable(brand)}`);
    },
    end: () => draw(''),
  };
}
