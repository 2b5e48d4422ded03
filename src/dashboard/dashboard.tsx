import { constants } from 'node:os';
import { render } from 'ink';
import type { ReactElement } from 'react';
import { App } from './app.js';
import { frameOf, SPINNER_MS } from './frame.js';
import { Home } from './screens/home.js';
import { Session } from './session.js';
import { Terminal } from './terminal.js';
import { clean } from './text.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

/** Runs the dashboard until the user leaves it, and gives the exit code. The process is to end then. */
export async function openDashboard(root: string, color: boolean): Promise<number> {
  const terminal = new Terminal();
  // "debug" is Ink's name for handing over every frame whole and at once.
  const ink = render(null, { stdout: terminal.frames, debug: true, exitOnCtrlC: false, patchConsole: false });
  let isLeaving = false;
  let leave: (code: number) => void = () => {};
  const left = new Promise<number>((resolve) => {
    leave = (code: number): void => {
      isLeaving = true;
      resolve(code);
    };
  });
  const session = new Session(root, { color, draw, quit: () => leave(0) });
  session.open(new Home(session));

  function onKeys(keys: string[]): void {
    for (const key of keys) {
      if (key === 'interrupt') leave(128 + constants.signals.SIGINT);
      else if (!isLeaving) session.press(key);
    }
    draw();
  }

  function app(): ReactElement {
    const lines = frameOf(session, { width: terminal.columns - 2, height: terminal.rows });
    return <App lines={lines} color={color} onKeys={onKeys} />;
  }

  function draw(): void {
    ink.rerender(app());
  }

  try {
    for (const signal of SIGNALS) process.once(signal, () => leave(128 + constants.signals[signal]));
    process.stdout.on('resize', draw);
    setInterval(() => session.task && draw(), SPINNER_MS);
    session.reload();
    return await Promise.race([left, ink.waitUntilExit().then(() => 0)]);
  } finally {
    terminal.restore();
    for (const text of session.keepsakes.values()) process.stdout.write(`${text.split('\n').map(clean).join('\n')}\n`);
  }
}
