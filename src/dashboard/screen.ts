import type { Line } from './text.js';

export interface Size {
  width: number;
  height: number;
}

export type Hint = [key: string, does: string];

export interface View {
  title: string;
  body: Line[];
  hints: Hint[];
}

/** A key is a character, or a name such as `up`, `enter` or `escape`. */
export interface Screen {
  view(size: Size): View;
  /** Gives true if it took the key. Otherwise `q` and `escape` leave the screen. */
  press(key: string): boolean;
}

/** Runs the action that a key has, if any. */
export function dispatch(key: string, actions: Record<string, () => void>): boolean {
  if (!Object.hasOwn(actions, key)) return false;
  actions[key]?.();
  return true;
}

/** A place in a list, and the part of the list that is in sight. */
export class Cursor {
  index = 0;
  private top = 0;
  private height = 1;

  move(key: string, length: number): boolean {
    const by = (step: number) => (): void => {
      this.index = Math.max(0, Math.min(length - 1, this.index + step));
    };
    const pages = { pageUp: by(-this.height), pageDown: by(this.height), home: by(-length), end: by(length) };
    return dispatch(key, { up: by(-1), down: by(1), k: by(-1), j: by(1), ...pages });
  }

  /** Draws only the items in sight, so the length of the list costs nothing. */
  draw<T>(items: readonly T[], height: number, drawItem: (item: T, isOn: boolean) => Line[]): Line[] {
    this.height = Math.max(1, height);
    this.index = Math.max(0, Math.min(this.index, items.length - 1));
    this.top = Math.max(0, this.index - this.height + 1, Math.min(this.top, this.index, items.length - this.height));
    const shown = items.slice(this.top, this.top + this.height);
    return shown.flatMap((item, i) => drawItem(item, this.top + i === this.index));
  }
}

/** The item so many places on, going round at the ends. */
export function cycle<T>(items: readonly T[], current: T, step: number): T {
  return items[(items.indexOf(current) + step + items.length) % items.length] as T;
}
