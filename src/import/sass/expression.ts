import { LIMITS } from '../../limits.js';
import { parseQuantity } from '../../values/quantity.js';
import { callFunction } from './functions.js';
import { joined, literal, operate, Unworkable, unquoted, type Value } from './value.js';

export interface Environment {
  isLess: boolean;
  /** Takes a name without its `$` or `@`, or `module.name`. Throws if there is none. */
  get(name: string): Value;
}

interface Word {
  text: string;
  /** White space stands before it. */
  spaced: boolean;
}

const WORD =
  /(\s*)(url\(\s*[^\s"'$@)][^)]*\)|~?"(?:\\.|[^"\\])*"|~?'(?:\\.|[^'\\])*'|(?:\d*\.)?\d+(?:e[-+]?\d+)?(?:[a-z]+|%)?(?![\w.])|(?:[\w-]+\.)?[$@][\w-]+(?:\[[@$]?[\w-]+\])*|(?:#|-{0,2})(?:[\p{L}_]|(?<=#)\d)[\p{L}\d_-]*(?:\.[a-z][\w-]*)?\(?|\d[\w-]*|\S)/giu;
const COMMENT = /("(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|url\([^)]*\))|\/\*.*?\*\/|\/\/[^\n]*/gs;
const INTERPOLATION = /#\{([^{}]*)\}|@\{([\w-]+)\}/g;

/** Puts in each `#{…}` and `@{…}`. Inside a word or a string only the value will do. */
export function interpolate(text: string, environment: Environment, form: 'css' | 'live' = 'css'): string {
  return text.replace(INTERPOLATION, (whole, sass: string | undefined, less: string, at: number) => {
    const value = sass === undefined ? environment.get(less) : evaluate(sass, environment);
    const standsAlone = /(?:^|[\s,(])$/.test(text.slice(0, at)) && /^(?:$|[\s,)])/.test(text.slice(at + whole.length));
    const isString = unquoted(value.css) !== value.css && !value.items;
    if (isString) return /inspect\(/.test(whole) ? value.css : unquoted(value.css);
    return standsAlone && !/["']|url\(/.test(text.replace(INTERPOLATION, '')) ? value[form] : value.css;
  });
}

class Parser {
  private at = 0;
  private depth = 0;
  private inCalc = false;

  constructor(
    private readonly words: Word[],
    private readonly environment: Environment,
  ) {}

  all(): Value {
    const value = this.commaList(false);
    if (this.next) throw new Unworkable(`"${this.next}" in it cannot be worked out`);
    return value;
  }

  private get next(): string | undefined {
    return this.words[this.at]?.text;
  }

  private take(text: string): boolean {
    if (this.next !== text) return false;
    this.at++;
    return true;
  }

  private commaList(divides: boolean): Value {
    const items = [this.spaceList(divides)];
    while (this.take(',') && this.next && this.next !== ')') items.push(this.spaceList(divides));
    return joined(items, ', ');
  }

  private spaceList(divides: boolean): Value {
    const items = [this.sum(divides)];
    while (this.next && !/^[,):]$/.test(this.next)) items.push(this.sum(divides));
    return joined(items, ' ');
  }

  private sum(divides: boolean): Value {
    let value = this.product(divides);
    // `1 -2` is two values, and `1 - 2` one.
    while (/^[+-]$/.test(this.next ?? '') && (!this.words[this.at]?.spaced || this.words[this.at + 1]?.spaced)) {
      const operator = this.words[this.at++]?.text as string;
      value = this.combine(operator, value, this.product(divides));
    }
    return value;
  }

  private product(divides: boolean): Value {
    const first = this.next ?? '';
    let value = this.single();
    let isComputed = /[$(]/.test(first);
    while (/^[*/%]$/.test(this.next ?? '')) {
      const operator = this.words[this.at++]?.text as string;
      isComputed ||= operator !== '/' || /[$(]/.test(this.next ?? '');
      const right = this.single();
      // `16 / 9` and `12px/1.5` are CSS. Sass divides where a variable takes part, and both do in brackets.
      const isSum =
        (divides || (isComputed && !this.environment.isLess)) && parseQuantity(value.css) && parseQuantity(right.css);
      value =
        operator === '/' && !isSum
          ? { ...joined([value, right], ' / '), items: undefined }
          : this.combine(operator, value, right);
    }
    return value;
  }

  private combine(operator: string, left: Value, right: Value): Value {
    return this.inCalc
      ? { ...joined([left, right], ` ${operator} `), items: undefined }
      : operate(operator, left, right);
  }

  private single(): Value {
    const text = this.words[this.at++]?.text;
    if (text === undefined) throw new Unworkable('its value is incomplete');
    if (text === '+') return this.single();
    if (text === '-')
      return /^[\d.]/.test(this.next ?? '')
        ? literal(`-${this.single().css}`)
        : this.combine('*', this.single(), literal('-1'));
    if (text.endsWith('(')) return this.bracketed(text.slice(0, -1));
    if (/^~?["']|^url\(/i.test(text)) return literal(text.startsWith('~') ? unquoted(text.slice(1)) : text);
    if (/^[^$@]*[$@]./.test(text)) return this.variable(text);
    if (/^[^\p{L}\d]$/u.test(text)) throw new Unworkable(`"${text}" in it cannot be worked out`);
    return literal(text);
  }

  private variable(text: string): Value {
    const [name = '', ...keys] = text.replace(/[$@\]]/g, '').split('[');
    return keys.reduce((value, key) => {
      const member = value.map?.get(key);
      if (!member) throw new Unworkable(`${text} is not defined`);
      return member;
    }, this.environment.get(name));
  }

  private bracketed(name: string): Value {
    if (++this.depth > LIMITS.nesting) throw new Unworkable('its brackets nest too deeply');
    const outer = this.inCalc;
    if (name) this.inCalc = /^(?:calc|clamp|min|max)$/i.test(name);
    const value = name ? this.call(name) : this.group();
    if (!this.take(')')) throw new Unworkable('a bracket in it is not closed');
    this.inCalc = outer;
    this.depth--;
    return value;
  }

  private group(): Value {
    if (this.next === ')') return { ...literal(''), map: new Map() };
    const first = this.commaList(true);
    if (this.next !== ':') return this.inCalc ? { css: `(${first.css})`, live: `(${first.live})` } : first;
    const map = new Map<string, Value>();
    for (let key = first; this.take(':'); key = this.spaceList(true)) {
      map.set(unquoted(key.css), this.spaceList(true));
      if (!this.take(',') || this.words[this.at]?.text === ')') break;
    }
    return { ...literal(''), map };
  }

  private call(name: string): Value {
    const [args, named] = [[] as Value[], new Map<string, Value>()];
    while (this.next && this.next !== ')') {
      const keyword = this.words[this.at + 1]?.text === ':' ? this.next.slice(1) : undefined;
      if (keyword) this.at += 2;
      const value = this.spaceList(false);
      if (keyword) named.set(keyword, value);
      else args.push(value);
      if (!this.take(',')) break;
    }
    return callFunction(name, { args, named, isLess: this.environment.isLess });
  }
}

/** Works out a Sass or Less expression. Throws `Unworkable`. */
export function evaluate(source: string, environment: Environment): Value {
  const text = source.replace(COMMENT, (_, kept: string | undefined) => kept ?? ' ').trim();
  const read = (form: 'css' | 'live'): Value => {
    const words = [...interpolate(text, environment, form).matchAll(WORD)].map(([, space, word]) => ({
      text: word as string,
      spaced: space !== '',
    }));
    return new Parser(words, environment).all();
  };
  const value = read('css');
  if (value.css.length > LIMITS.valueLength) throw new Unworkable('its value is too long');
  // An interpolation in `calc()` is how older Sass refers to a variable.
  return /^calc\(.*#\{/s.test(text) ? { ...value, live: read('live').live } : value;
}
