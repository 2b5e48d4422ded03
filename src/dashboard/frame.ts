import { basename } from 'node:path';
import type { Hint, Size } from './screen.js';
import type { Session, Task } from './session.js';
import { ACCENT, BOLD, CHOSEN, clipLine, DIM, fill, type Line, lineWidth, shorten, span, spread } from './text.js';

const SPINNER = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';
const BAR_WIDTH = 24;
const SMALLEST: Size = { width: 38, height: 11 };

export const SPINNER_MS = 80;

function header({ root, settings }: Session, title: string, width: number): Line {
  const left = [
    span('◆ Synapse', CHOSEN),
    span(`  ${shorten(basename(root), 24)}`),
    span(title && ` › ${title}`, BOLD),
  ];
  const source = settings ? (settings.configFile ?? 'no config') : '';
  return spread(left, [span(width >= 60 ? source : '', DIM)], width);
}

function taskLine({ label, progress }: Task): Line {
  const spinner = span(`${SPINNER[Math.floor(Date.now() / SPINNER_MS) % SPINNER.length]} `, ACCENT);
  if (!progress) return [spinner, span(`${label}…`)];
  const { done, total } = progress;
  const filled = Math.round((BAR_WIDTH * done) / Math.max(1, total));
  const bar = [span('█'.repeat(filled), ACCENT), span('░'.repeat(BAR_WIDTH - filled), DIM)];
  return [spinner, ...bar, span(` ${done}/${total}  `, BOLD), span(label)];
}

/** A screen's hints and the ways out, on as many lines as they need. */
function hintLines(hints: Hint[], isHome: boolean, width: number): Line[] {
  const takesEscape = isHome || hints.some(([key]) => key === 'esc');
  const isTyping = hints.some(([key]) => key === 'type');
  const all = [...hints, ...(takesEscape ? [] : [['esc', 'back']]), ...(isTyping ? [] : [['q', 'quit']])];
  const lines: Line[] = [];
  for (const [key = '', does] of all) {
    const hint = [span(key, CHOSEN), span(` ${does}`, DIM)];
    const last = lines.at(-1);
    if (last && lineWidth(last) + 2 + lineWidth(hint) <= width) last.push(span('  '), ...hint);
    else lines.push(hint);
  }
  return lines;
}

/** Every line of the terminal, none wider than it. */
export function frameOf(session: Session, { width, height }: Size): Line[] {
  const screen = session.screens.at(-1);
  if (!screen || width < SMALLEST.width || height < SMALLEST.height)
    return ['Enlarge the window.', 'ctrl-c quits'].slice(0, height).map((text) => clipLine([span(text)], width));
  const { task } = session;
  const isHome = session.screens.length === 1;
  const below = task ? [taskLine(task)] : [];
  const room = height - 3 - below.length;
  let view = screen.view({ width, height: room - 1 });
  const hints = task ? [[span('ctrl-c', CHOSEN), span(' quit', DIM)]] : hintLines(view.hints, isHome, width);
  if (hints.length > 1) view = screen.view({ width, height: room - hints.length });
  const rule = [span('─'.repeat(width), DIM)];
  const body = fill([...view.body.slice(0, room - hints.length), ...below], height - 3 - hints.length);
  return [header(session, view.title, width), rule, ...body, rule, ...hints].map((line) => clipLine(line, width));
}
