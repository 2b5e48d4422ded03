import { toCss } from '../composite.js';
import type { Expression, Operator } from '../maths.js';
import { formatQuantity, isKnownUnit, isLengthUnit, isTimeUnit, parseQuantity } from '../quantity.js';
import { fitsAnyType, functionName, splitTopLevel } from '../syntax.js';
import { isLengthType, type TokenType } from '../token-type.js';
import { type Conversion, type Referent, referent, ValueFault } from './conversion.js';
import { interpolate } from './text.js';

/** A value in the middle of a sum. */
export interface Term {
  /** Known unless only the browser can work it out. */
  value?: number;
  /** Empty for a bare number. */
  unit: string;
  /** The unit was never written, only implied by a type, so the term can also serve as a bare number. */
  soft: boolean;
  /** Set where the term must stay CSS: it follows a variable, or has no known value. */
  css?: string;
  /** The outermost operation of `css`, which then needs `calc()` around it. */
  operation?: 'sum' | 'product';
}

const UNKNOWN_UNIT = '?';

function fault(cause: string): ValueFault {
  return new ValueFault(`its maths ${cause}`, 'Check the operands: their values and their units.');
}

function constant(value: number, unit = '', soft = unit === ''): Term {
  if (!Number.isFinite(value)) throw fault('gives no finite number');
  return { value, unit, soft };
}

function text(term: Term): string {
  return term.css ?? formatQuantity({ value: term.value ?? 0, unit: term.unit });
}

function factor(term: Term): string {
  return term.operation ? `(${text(term)})` : text(term);
}

export function termCss(term: Term): string {
  return term.operation ? `calc(${text(term)})` : text(term);
}

/** A term as a number without its unit. It no longer follows variables, so it is worked out for each theme. */
function bare(term: Term): Term {
  if (term.unit === '' || term.value === undefined) return term;
  return term.unit === '%' && !term.soft ? constant(term.value / 100) : constant(term.value);
}

function combine(left: Term, operator: Operator, right: Term, result: Term): Term {
  if (result.value !== undefined && left.css === undefined && right.css === undefined) return result;
  if (operator === '+' || operator === '-') {
    return {
      ...result,
      css: `${text(left)} ${operator} ${right.operation === 'sum' ? factor(right) : text(right)}`,
      operation: 'sum',
    };
  }
  return {
    ...result,
    css: `${left.operation === 'sum' ? factor(left) : text(left)} ${operator} ${factor(right)}`,
    operation: 'product',
  };
}

function result(value: number | undefined, unit: string, soft: boolean): Term {
  return value === undefined ? { unit, soft } : constant(value, unit, soft);
}

/** In `{size} * 50%` the percentage is a share of the size. In `{ratio} * 100%` and `{n}%` it only gives a unit. */
function isShareOf(share: Term, whole: Term): boolean {
  if (share.unit !== '%' || share.value === undefined) return false;
  return !whole.soft || (share.value !== 1 && share.value !== 100);
}

/** Of two factors with units, whether the first is the one that counts as a bare number. */
function givesWay(left: Term, right: Term): boolean {
  if (left.value === undefined || right.value === undefined) return right.value === undefined;
  if (left.unit === '%' && right.unit === '%') return !right.soft;
  if (isShareOf(left, right) || isShareOf(right, left)) return left.unit === '%';
  return left.soft && !right.soft;
}

export function multiply(first: Term, second: Term): Term {
  let [left, right] = [first, second];
  if (left.unit !== '' && right.unit !== '') {
    if (givesWay(left, right)) left = bare(left);
    else right = bare(right);
  }
  const value = left.value === undefined || right.value === undefined ? undefined : left.value * right.value;
  return combine(left, '*', right, result(value, left.unit || right.unit, left.soft && right.soft));
}

function divide(dividend: Term, divisor: Term): Term {
  if (divisor.value === 0) throw fault('divides by zero');
  const isRatio = !divisor.soft && divisor.unit !== '%' && divisor.value !== undefined;
  if (isRatio && dividend.unit !== divisor.unit && !dividend.soft)
    throw fault(`divides by ${text(divisor)}, which has another unit`);
  const [left, right] = [isRatio ? bare(dividend) : dividend, bare(divisor)];
  const value = left.value === undefined || right.value === undefined ? undefined : left.value / right.value;
  const quotient = combine(left, '/', right, result(value, left.unit, left.soft));
  // `24 / 16rem` is how a size is turned into rem, not a ratio of two lengths.
  const keepsUnit = isRatio && dividend.soft && divisor.unit !== '' && !/^(?:px|ms)$/.test(divisor.unit);
  return keepsUnit ? multiply(quotient, constant(1, divisor.unit)) : quotient;
}

/** Where a type has two ways to write a share, as `0.5` and `50%`, the one in which this term can join the others. */
function onOneScale(term: Term, all: Term[], type: TokenType): Term {
  const has = (unit: string): boolean => all.some((each) => each.unit === unit);
  if (type === 'opacity' && term.unit === '' && has('%') && Math.abs(term.value ?? 0) <= 1)
    return multiply(term, constant(100, '%'));
  if (term.unit !== '%' || term.value === undefined) return term;
  if ((type === 'lineHeight' || type === 'number') && has('')) return bare(term);
  return type === 'letterSpacing' && !all.every(({ unit }) => unit === '%' || unit === '')
    ? constant(term.value / 100, 'em')
    : term;
}

function kindOf(unit: string): string {
  if (isLengthUnit(unit)) return 'a length';
  if (isTimeUnit(unit)) return 'a time';
  return /^(?:deg|g?rad|turn)$/.test(unit) ? 'an angle' : unit;
}

/** Terms that are added or compared. A bare number among them takes the unit of the others. */
function alike(given: Term[], type: TokenType): { terms: Term[]; unit: string; soft: boolean; values?: number[] } {
  const terms = given.map((term) => onOneScale(term, given, type));
  const units = [...new Set(terms.map(({ unit }) => unit))].filter(Boolean);
  const known = units.filter((unit) => unit !== UNKNOWN_UNIT);
  const kinds = [...new Set(known.map(kindOf))];
  if (kinds.length > 1) throw fault(`mixes ${kinds[0]} with ${kinds[1]}`);
  const one = constant(1, known[0] ?? 'px', true);
  const all = terms.map((term) => (term.unit === '' && units.length > 0 ? multiply(term, one) : term));
  const values = all.flatMap(({ value }) => value ?? []);
  const isKnown = units.length <= 1 && values.length === all.length;
  const unit = units.length > 1 ? UNKNOWN_UNIT : (units[0] ?? '');
  return { terms: all, unit, soft: terms.every(({ soft }) => soft), values: isKnown ? values : undefined };
}

function add(left: Term, operator: '+' | '-', right: Term, type: TokenType): Term {
  const { terms, unit, soft, values } = alike([left, right], type);
  const value = values && (values[0] as number) + (operator === '+' ? 1 : -1) * (values[1] as number);
  return combine(terms[0] as Term, operator, terms[1] as Term, result(value, unit, soft));
}

function power(base: Term, exponent: Term): Term {
  if (base.value === undefined || exponent.value === undefined)
    throw fault('raises a value that only the browser knows to a power');
  return constant(base.value ** exponent.value, base.unit, base.soft);
}

const ROUNDING: Record<string, [(value: number) => number, string]> = {
  round: [Math.round, 'nearest'],
  roundto: [Math.round, 'nearest'],
  floor: [Math.floor, 'down'],
  ceil: [Math.ceil, 'up'],
  trunc: [Math.trunc, 'to-zero'],
};

function call(name: string, args: Term[], type: TokenType): Term {
  const [first, second] = args as [Term, Term | undefined];
  if (name === 'pow' || name === 'sqrt') return power(first, second ?? constant(0.5));
  if (name === 'abs') {
    if (first.value !== undefined) return constant(Math.abs(first.value), first.unit, first.soft);
    return { unit: first.unit, soft: false, css: `abs(${text(first)})` };
  }
  const rounding = ROUNDING[name];
  if (rounding) {
    const scale = 10 ** (second?.value ?? 0);
    // Without the nudge 0.1 * 30 would round up to 4.
    if (first.value !== undefined)
      return constant(rounding[0](Number((first.value * scale).toPrecision(12))) / scale, first.unit, first.soft);
    return {
      unit: first.unit,
      soft: false,
      css: `round(${rounding[1]}, ${text(first)}, ${1 / scale}${first.unit && 'px'})`,
    };
  }
  const { terms, unit, soft, values } = alike(args, type);
  const folded = result(values && (name === 'min' ? Math.min(...values) : Math.max(...values)), unit, soft);
  if (values && terms.every(({ css }) => css === undefined)) return folded;
  return { ...folded, css: `${name}(${terms.map(text).join(', ')})` };
}

export function referenceTerm(target: Referent): Term {
  const { css, written } = target.resolved();
  const [literal, used] = [toCss(css), toCss(target.use())];
  const quantity = parseQuantity(literal);
  if (!quantity) {
    const isNumber =
      /^(?:calc|clamp|min|max|round|mod|rem|abs)$/.test(functionName(literal) ?? '') || fitsAnyType(literal);
    if (!isNumber || splitTopLevel(literal, ' ').length > 1)
      throw fault(`uses ${target.id}, which is ${literal} and not one number`);
    return { unit: isLengthType(target.type) || /\d[a-z%]/i.test(literal) ? UNKNOWN_UNIT : '', soft: false, css: used };
  }
  const asWritten = parseQuantity(written ?? literal);
  const soft = asWritten?.unit === '';
  if (soft && !['', 'px', 'ms'].includes(quantity.unit)) return constant(asWritten.value);
  return { ...quantity, soft, css: used === literal ? undefined : used };
}

/** Works an expression out, and keeps it as CSS too as long as it follows a variable. */
export function calculate(expression: Expression, type: TokenType, conversion: Conversion): Term {
  switch (expression.kind) {
    case 'quantity': {
      const { value, unit } = expression.quantity;
      if (unit !== '' && !isKnownUnit(unit)) throw fault(`uses "${unit}", which is not a unit`);
      return constant(value, unit);
    }
    case 'reference':
      return referenceTerm(referent(expression.path, conversion));
    case 'css':
      if (!expression.text.includes('(')) throw fault(`uses "${expression.text}", which is not a number`);
      return { unit: UNKNOWN_UNIT, soft: false, css: interpolate(expression.text, conversion).css };
    case 'call':
      return call(
        expression.name,
        expression.args.map((arg) => calculate(arg, type, conversion)),
        type,
      );
    case 'operation': {
      const { operator } = expression;
      const [left, right] = [
        calculate(expression.left, type, conversion),
        calculate(expression.right, type, conversion),
      ];
      if (operator === '+' || operator === '-') return add(left, operator, right, type);
      return { '*': multiply, '/': divide, '^': power }[operator](left, right);
    }
  }
}
