import { spawn } from '@lydell/node-pty';
import xterm from '@xterm/headless';
import { expect, onTestFinished } from 'vitest';
import { CLI } from './cli.js';

export const KEYS = { up: '\x1b[A', down: '\x1b[B', right: '\x1b[C', left: '\x1b[D', end: '\x1b[F', escape: '\x1b' };

/** Runs the CLI in an 80×24 pseudo-terminal, below a shell that then reports its exit code and the terminal's modes. */
export function openTerminal({ root }: { root: string }, args: string[] = [], env: Record<string, string> = {}) {
  const size = { cols: 80, rows: 24 };
  const terminal = new xterm.Terminal({ ...size, allowProposedApi: true });
  const script = `modes=$(stty -g)
    sh -c 'printf "\\033]0;%s\\007" $$; exec "$@"' sh "$@"
    code=$?; [ "$modes" = "$(stty -g)" ] && echo "exit $code, modes restored" || echo "exit $code, modes changed"
    read -r _`;
  const child = spawn('sh', ['-c', script, 'sh', process.execPath, CLI, ...args], {
    ...size,
    cwd: root,
    name: 'xterm-256color',
    env: { PATH: process.env.PATH ?? '', COLORTERM: 'truecolor', ...env },
  });
  onTestFinished(() => child.kill());
  let raw = '';
  let pid = '';
  terminal.onTitleChange((title) => {
    pid ||= title;
  });
  child.onData((data) => {
    raw += data;
    terminal.write(data);
  });
  const screen = () => {
    const { active } = terminal.buffer;
    const rows = Array.from({ length: terminal.rows }, (_, i) => active.getLine(active.baseY + i));
    // After the window shrinks, a row keeps cells that are out of sight.
    return rows.map((row) => row?.translateToString(true, 0, terminal.cols).trimEnd()).join('\n');
  };
  const sees = (text: string | RegExp) => expect.poll(screen, { timeout: 40_000, interval: 20 }).toMatch(text);
  return {
    screen,
    sees,
    raw: () => raw,
    /** Sends keys, and waits for what they should bring to the screen. */
    press(keys: string, text: string | RegExp) {
      child.write(keys);
      return sees(text);
    },
    resize(cols: number, rows: number) {
      terminal.resize(cols, rows);
      child.resize(cols, rows);
    },
    signal: (name: NodeJS.Signals) => process.kill(Number.parseInt(pid, 10), name),
    async endsWith(code: number) {
      await sees(`exit ${code}, modes restored`);
      expect(terminal.buffer.active.type).toBe('normal');
      expect(terminal.modes.wraparoundMode).toBe(true);
      expect(raw.lastIndexOf('\x1b[?25h')).toBeGreaterThanOrEqual(raw.lastIndexOf('\x1b[?25l'));
    },
  };
}
