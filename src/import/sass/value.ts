import type { Location } from '../../diagnostics/diagnostic.js';
import { formatQuantity, parseQuantity, type Quantity } from '../../values/quantity.js';

/** A Sass or Less value, worked out. */
export interface Value {
  css: string;
  /** The same, with a mark for each variable that CSS could still read. */
  live: string;
  /** The members of a map or a list. */
  map?: Map<string, Value>;
  items?: Value[];
}

/** One assignment to a variable, or one member of a map that is assigned. */
export interface Binding {
  label: string;
  keys: string[];
  value: Value;
  location: Location;
  description?: string;
}

/** Says why a value cannot be worked out. */
export class Unworkable extends Error {}

export function literal(css: string): Value {
  return { css, live: css };
}

export function joined(items: Value[], separator: string): Value {
  if (items.length === 1) return items[0] as Value;
  return {
    css: items.map(({ css }) => css).join(separator),
    live: items.map(({ live }) => live).join(separator),
    items,
  };
}

export function unquoted(text: string): string {
  return text.replace(/^(["'])(.*)\1$/s, '$2');
}

/** Stands for a binding until paths are known. It is valid CSS, so that it passes through a stylesheet. */
export function markOf(index: number): string {
  return `var(--synapse-binding-${index})`;
}

export const MARK = /var\(--synapse-binding-(\d+)\)/g;

export function quantityOf({ css }: Value): Quantity {
  const quantity = parseQuantity(css);
  if (!quantity) throw new Unworkable(`${css} is not a number`);
  return quantity;
}

export function fromQuantity(quantity: Quantity): Value {
  if (!Number.isFinite(quantity.value)) throw new Unworkable('it does not come to a number');
  return literal(formatQuantity(quantity));
}

function unitOf(operator: string, a: Quantity, b: Quantity): string | undefined {
  if (!a.unit || !b.unit) return operator === '/' && b.unit ? undefined : a.unit || b.unit;
  if (a.unit !== b.unit || operator === '*') return undefined;
  return operator === '/' ? '' : a.unit;
}

/** Where CSS would come to the same, the sum keeps its references in a `calc()`. */
export function operate(operator: string, left: Value, right: Value): Value {
  const [a, b] = [quantityOf(left), quantityOf(right)];
  const unit = unitOf(operator, a, b);
  if (unit === undefined) throw new Unworkable(`the units of ${left.css} ${operator} ${right.css} do not go together`);
  const results = { '+': a.value + b.value, '-': a.value - b.value, '*': a.value * b.value, '/': a.value / b.value };
  const { css } = fromQuantity({ value: results[operator as keyof typeof results] ?? a.value % b.value, unit });
  const isSound = unit !== '' && (/[*/]/.test(operator) || (operator !== '%' && a.unit === b.unit));
  if (!isSound || (left.live === left.css && right.live === right.css)) return literal(css);
  const [one, other] = [left, right].map(({ live }) => live.replace(/^calc(?=\()/, ''));
  return { css, live: `calc(${one} ${operator} ${other})` };
}
