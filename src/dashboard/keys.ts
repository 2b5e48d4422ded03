import type { Key } from 'ink';

const NAMED: [keyof Key, string][] = [
  ['upArrow', 'up'],
  ['downArrow', 'down'],
  ['leftArrow', 'left'],
  ['rightArrow', 'right'],
  ['pageUp', 'pageUp'],
  ['pageDown', 'pageDown'],
  ['home', 'home'],
  ['end', 'end'],
  ['return', 'enter'],
  ['escape', 'escape'],
  ['backspace', 'backspace'],
  // Ink gives this name to the byte that most terminals send for Backspace.
  ['delete', 'backspace'],
];

const CONTROLS = new Map([
  ['\r', 'enter'],
  ['\n', 'enter'],
  ['\b', 'backspace'],
  ['\x7f', 'backspace'],
  ['\x03', 'interrupt'],
  ['\x15', 'clear'],
]);

/** Quick typing and pasting arrive as one piece of input, which holds several keys. */
export function keysOf(input: string, key: Key): string[] {
  const named = NAMED.find(([flag]) => key[flag]);
  if (named) return [named[1]];
  if (key.meta) return [];
  const text = key.ctrl ? String.fromCharCode(input.charCodeAt(0) & 0x1f) : input;
  return [...text].flatMap((each) => CONTROLS.get(each) ?? (/\p{Cc}/u.test(each) ? [] : each));
}
