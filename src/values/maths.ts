import { LIMITS } from '../limits.js';
import { parseQuantity, type Quantity } from './quantity.js';

export type Operator = '+' | '-' | '*' | '/' | '^';

export type Expression =
  | { kind: 'quantity'; quantity: Quantity }
  | { kind: 'reference'; path: string }
  /** A keyword, or one of CSS's own functions, which is left alone. */
  | { kind: 'css'; text: string }
  | { kind: 'operation'; operator: Operator; left: Expression; right: Expression }
  | { kind: 'call'; name: string; args: Expression[] };

/** The functions that maths knows, and how many arguments each takes. */
const ARITY = new Map<string, [number, number]>([
  ['min', [1, Infinity]],
  ['max', [1, Infinity]],
  ['round', [1, 1]],
  ['roundto', [1, 2]],
  ['floor', [1, 1]],
  ['ceil', [1, 1]],
  ['trunc', [1, 1]],
  ['abs', [1, 1]],
  ['sqrt', [1, 1]],
  ['pow', [2, 2]],
]);

const PRECEDENCE: Record<Operator, number> = { '+': 1, '-': 1, '*': 2, '/': 2, '^': 4 };
const NEGATION = 3;
const NUMBER = /(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?(?:[a-z]+|%)?/iy;
const REFERENCE = /\{([^{};\n]+)\}([a-z]+|%)?/iy;
const WORD = /[a-z][\w-]*/iy;

class NotMaths extends Error {}

function times(left: Expression, value: number, unit = ''): Expression {
  return { kind: 'operation', operator: '*', left, right: { kind: 'quantity', quantity: { value, unit } } };
}

/** A precedence-climbing parser. It only builds a tree: nothing in a token is ever run as code. */
class Parser {
  private at = 0;
  private terms = 0;
  private depth = 0;

  constructor(
    private readonly text: string,
    private readonly readsCalc: boolean,
  ) {}

  list(): Expression[] {
    const items = [this.expression(0)];
    while (this.at < this.text.length) {
      if (!/\s/.test(this.text[this.at] as string)) throw new NotMaths();
      items.push(this.expression(0));
    }
    return items;
  }

  private afterSpace(): number {
    let at = this.at;
    while (/\s/.test(this.text[at] ?? '')) at++;
    return at;
  }

  private eat(char: string): boolean {
    const at = this.afterSpace();
    if (this.text[at] === char) this.at = at + 1;
    return this.text[at] === char;
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  private expression(lowest: number): Expression {
    if (++this.terms > LIMITS.mathsTerms) throw new NotMaths();
    let left = this.operand();
    for (;;) {
      const at = this.afterSpace();
      const operator = this.text[at] as Operator;
      if (!Object.hasOwn(PRECEDENCE, operator) || PRECEDENCE[operator] < lowest) return left;
      // As in CSS, "8 -4" is two values and "8 - 4" is one.
      const isSign = PRECEDENCE[operator] === 1 && at > this.at && /\S/.test(this.text[at + 1] ?? '');
      if (isSign && this.depth === 0) return left;
      this.at = at + 1;
      left = {
        kind: 'operation',
        operator,
        left,
        right: this.expression(PRECEDENCE[operator] + (operator === '^' ? 0 : 1)),
      };
    }
  }

  private operand(): Expression {
    if (this.eat('-')) {
      const inner = this.expression(NEGATION);
      if (inner.kind !== 'quantity') return times(inner, -1);
      return { kind: 'quantity', quantity: { ...inner.quantity, value: -inner.quantity.value } };
    }
    if (this.eat('+')) return this.expression(NEGATION);
    if (this.eat('(')) return this.args(1, 1)[0] as Expression;
    this.at = this.afterSpace();
    const quantity = parseQuantity(this.match(NUMBER)?.[0] ?? '');
    if (quantity) return { kind: 'quantity', quantity };
    const reference = this.match(REFERENCE);
    if (!reference) return this.word();
    const target: Expression = { kind: 'reference', path: (reference[1] as string).trim() };
    return reference[2] ? times(target, 1, reference[2].toLowerCase()) : target;
  }

  private word(): Expression {
    const start = this.at;
    const name = this.match(WORD)?.[0].toLowerCase();
    if (!name) throw new NotMaths();
    if (this.text[this.at] !== '(') return { kind: 'css', text: this.text.slice(start, this.at) };
    this.at++;
    const arity = ARITY.get(name);
    if (arity) return { kind: 'call', name, args: this.args(...arity) };
    if (name === 'calc' && this.readsCalc) return this.args(1, 1)[0] as Expression;
    for (let open = 1; open > 0; this.at++) {
      const char = this.text[this.at];
      if (char === undefined) throw new NotMaths();
      if (char === '(') open++;
      if (char === ')') open--;
    }
    return { kind: 'css', text: this.text.slice(start, this.at) };
  }

  private args(least: number, most: number): Expression[] {
    this.depth++;
    const args = [this.expression(0)];
    while (this.eat(',')) args.push(this.expression(0));
    if (!this.eat(')') || args.length < least || args.length > most) throw new NotMaths();
    this.depth--;
    return args;
  }
}

/**
 * Reads a list of expressions, such as `{space.2} * 2 auto`. Undefined if the text is something else.
 * With `readsCalc`, `calc()` counts as brackets instead of being left alone.
 */
export function parseMaths(text: string, readsCalc = false): Expression[] | undefined {
  try {
    return new Parser(text.trim(), readsCalc).list();
  } catch (thrown) {
    if (thrown instanceof NotMaths) return undefined;
    throw thrown;
  }
}
