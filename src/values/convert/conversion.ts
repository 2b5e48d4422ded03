import { show } from '../../diagnostics/wording.js';
import { type CssValue, toCss } from '../composite.js';
import type { Json, JsonObject } from '../json.js';
import type { TokenType } from '../token-type.js';

export interface Evaluated {
  css: CssValue;
  /** The value as written, where CSS has lost something of it: `2` for `2px`, `Bold Italic` for `700`. */
  written?: string;
}

/** A token as seen from a value that refers to it, in one run-time state. */
export interface Referent {
  id: string;
  type: TokenType;
  /** What stands for it in CSS: its `var()`, or its value where that is put in. */
  use(): CssValue;
  /** Its own value, with references as they stand in its declaration. */
  own(): CssValue;
  /** Its value with every reference put in. */
  resolved(): Evaluated;
}

/** What turning a written value into CSS needs from the model. */
export interface Conversion {
  /** Whether every reference is put in. */
  isResolving: boolean;
  find(path: string): Referent | undefined;
  /** Converts a part of the value. */
  convert(value: Json, type: TokenType): Evaluated;
  /** The same, with every reference put in. */
  resolve(value: Json, type: TokenType): Evaluated;
  warn(message: string, hint: string): void;
}

/** The value is wrong. `message` completes a sentence that begins with the token's name. */
export class ValueFault {
  constructor(
    readonly message: string,
    readonly hint: string,
  ) {}
}

/** The value needs a token that has no value here. That is reported at the other token. */
export class Unavailable {}

export function referent(path: string, conversion: Conversion): Referent {
  const found = conversion.find(path);
  if (!found) throw new Unavailable();
  return found;
}

export function notA(what: string, value: Json | undefined, hint: string): ValueFault {
  return new ValueFault(`${show(value)} is not ${what}`, hint);
}

/** A value as its author would give it. */
export function writtenForm({ css, written }: Evaluated): string {
  return written ?? toCss(css);
}

/** The fields of a composite value, each under any of its names. Those that nobody asks for are warned about. */
export class Fields {
  private readonly unread: Set<string>;

  constructor(
    private readonly value: JsonObject,
    private readonly conversion: Conversion,
  ) {
    this.unread = new Set(Object.keys(value).filter((key) => !key.startsWith('$')));
  }

  take(...names: string[]): Json | undefined {
    const name = names.find((each) => Object.hasOwn(this.value, each));
    if (name === undefined) return undefined;
    this.unread.delete(name);
    return this.value[name] === '' ? undefined : (this.value[name] ?? undefined);
  }

  css(type: TokenType, ...names: string[]): string | undefined {
    const value = this.take(...names);
    return value === undefined ? undefined : toCss(this.conversion.convert(value, type).css);
  }

  /** The names that have not been taken. */
  rest(): string[] {
    return [...this.unread];
  }

  done(what: string, known: string): void {
    for (const name of this.unread) {
      this.conversion.warn(`${show(name)} is not a part of ${what}, and is left out`, `Its parts are ${known}.`);
    }
  }
}
