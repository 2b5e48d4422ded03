// The panel and the server judge bounds alike, so this file has no imports that a browser lacks.

export interface Bounds {
  min?: number | string;
  max?: number | string;
}

export interface Amount {
  value: number;
  unit: string;
}

export function amountOf(text: string): Amount | undefined {
  const [, value, unit = ''] = /^([+-]?(?:\d+\.?\d*|\.\d+))([a-z]*|%)$/i.exec(text.trim()) ?? [];
  return value === undefined ? undefined : { value: Number(value), unit: unit.toLowerCase() };
}

/** In px, in ms or as a plain number, where the unit is a multiple of one. */
function inBaseUnit({ value, unit }: Amount, remSize: number): Amount {
  if (unit === 'rem') return { value: value * remSize, unit: 'px' };
  if (unit === 's') return { value: value * 1000, unit: 'ms' };
  return unit === '%' ? { value: value / 100, unit: '' } : { value, unit };
}

/** The same amount in another unit, if one is a fixed multiple of the other. */
export function amountIn(unit: string, amount: Amount, remSize: number): number | undefined {
  const [from, one] = [inBaseUnit(amount, remSize), inBaseUnit({ value: 1, unit }, remSize)];
  return from.unit === one.unit || amount.value === 0 ? Number((from.value / one.value).toPrecision(10)) : undefined;
}

/** A limit in the unit of the value that it limits. A bare number is in that unit's base. */
export function limitIn(unit: string, limit: number | string, remSize: number): number | undefined {
  const amount = typeof limit === 'number' ? { value: limit, unit: '' } : amountOf(limit);
  const base = inBaseUnit({ value: 1, unit }, remSize).unit;
  return amount && amountIn(unit, { value: amount.value, unit: amount.unit || base }, remSize);
}

export function boundsFault(
  css: string,
  { min, max }: Bounds,
  remSize: number,
): 'below' | 'above' | 'unlike' | undefined {
  if (min === undefined && max === undefined) return undefined;
  const amount = amountOf(css);
  if (!amount) return 'unlike';
  const inUnit = (limit: number | string): number | undefined =>
    limitIn(amount.value === 0 ? (amountOf(String(limit))?.unit ?? '') : amount.unit, limit, remSize);
  const [least, most] = [inUnit(min ?? -Infinity), inUnit(max ?? Infinity)];
  if (least === undefined || most === undefined) return 'unlike';
  return amount.value < least ? 'below' : amount.value > most ? 'above' : undefined;
}

/** Completes "must be". */
export function describeBounds({ min, max }: Bounds): string {
  return min === undefined ? `at most ${max}` : max === undefined ? `at least ${min}` : `from ${min} to ${max}`;
}
