import { didYouMean, show } from '../diagnostics/wording.js';
import { isObject, type Pointer } from '../values/json.js';

export interface Fault {
  pointer: Pointer;
  part: 'key' | 'value';
  message: string;
  hint: string;
}

/** What one place in the config may hold. */
export interface Rule {
  /** Completes "must be". */
  expected: string;
  /** Whether the value is of the right kind, by which `either` picks a rule. */
  fits(value: unknown): boolean;
  /** Faults within a value of the right kind. */
  inspect?(value: never, pointer: Pointer): Fault[];
}

/** `tailwind.keys["color.*"]`. */
export function nameOf(pointer: Pointer): string {
  const steps = pointer.map((key) => (/^[a-z$_][\w$]*$/i.test(String(key)) ? `.${key}` : `[${show(key)}]`));
  return steps.join('').replace(/^\./, '') || 'The config';
}

function describe(value: unknown): string {
  if (typeof value === 'number' || value === undefined) return String(value);
  if (Array.isArray(value)) return 'a list';
  if (isRecord(value)) return 'an object';
  if (typeof value === 'object' && value !== null) return `a ${value.constructor?.name ?? 'class instance'}`;
  return typeof value === 'function' ? 'a function' : show(value);
}

function mismatch(value: unknown, pointer: Pointer, expected: string, hint: string): Fault {
  return { pointer, part: 'value', message: `${nameOf(pointer)} must be ${expected}, not ${describe(value)}.`, hint };
}

/** A Map or a RegExp would pass for an empty object. */
function isRecord(value: unknown): boolean {
  return isObject(value) && /Object|Module/.test(Object.prototype.toString.call(value));
}

export function faultsOf(rule: Rule, value: unknown, pointer: Pointer = []): Fault[] {
  if (rule.fits(value)) return rule.inspect?.(value as never, pointer) ?? [];
  return [mismatch(value, pointer, rule.expected, `Change it to ${rule.expected}, or remove it.`)];
}

export const flag: Rule = { expected: 'true or false', fits: (value) => typeof value === 'boolean' };

export const off: Rule = { expected: 'false', fits: (value) => value === false };

export const positiveNumber: Rule = {
  expected: 'a number above 0',
  fits: (value) => typeof value === 'number' && Number.isFinite(value) && value > 0,
};

/** A string, for which `objection` gives a hint if it will not do. */
export function string(expected: string, objection: (value: string) => string | undefined): Rule {
  return {
    expected,
    fits: (value) => typeof value === 'string',
    inspect(value: string, pointer: Pointer): Fault[] {
      const hint = objection(value);
      return hint === undefined ? [] : [mismatch(value, pointer, expected, hint)];
    },
  };
}

export function matching(pattern: RegExp, expected: string, hint: string): Rule {
  return string(expected, (value) => (pattern.test(value) ? undefined : hint));
}

export function text(expected: string): Rule {
  return matching(/^(?=\s*\S)[^\0]*$/, expected, `Change it to ${expected}, or remove it.`);
}

export function oneOf(choices: readonly string[], expected = `one of ${choices.join(', ')}`): Rule {
  return string(expected, (value) =>
    choices.includes(value) ? undefined : `${didYouMean(value, choices)}The choices are ${choices.join(', ')}.`,
  );
}

export function either(...rules: Rule[]): Rule {
  const pick = (value: unknown): Rule | undefined => rules.find((rule) => rule.fits(value));
  return {
    expected: rules.map((rule) => rule.expected).join(', or '),
    fits: (value) => pick(value) !== undefined,
    inspect: (value: unknown, pointer) => faultsOf(pick(value) as Rule, value, pointer),
  };
}

export function listOf(item: Rule, expected: string, least = 0): Rule {
  return {
    expected,
    fits: (value) => Array.isArray(value),
    inspect(items: unknown[], pointer: Pointer): Fault[] {
      if (items.length >= least) return [...items].flatMap((each, i) => faultsOf(item, each, [...pointer, i]));
      return [{ pointer, part: 'value', message: `${nameOf(pointer)} is empty.`, hint: 'Add to it, or remove it.' }];
    },
  };
}

/** An object whose keys the user chooses. */
export function recordOf(item: Rule, expected: string): Rule {
  return {
    expected,
    fits: isRecord,
    inspect: (record: object, pointer) =>
      Object.entries(record).flatMap(([key, value]): Fault[] => {
        if (key.trim()) return faultsOf(item, value, [...pointer, key]);
        const message = `${nameOf(pointer)} has an empty key.`;
        return [{ pointer: [...pointer, key], part: 'key', message, hint: `It must be ${expected}.` }];
      }),
  };
}

/** An object with known keys, all optional. `moved` gives hints for keys that people carry over from elsewhere. */
export function fields<T>(rules: Record<keyof T, Rule>, moved: Record<string, string> = {}): Rule {
  const known = new Map<string, Rule>(Object.entries(rules));
  const unknownKey = (key: string, pointer: Pointer): Fault => {
    const names = [...known.keys()];
    const advice = Object.hasOwn(moved, key) ? moved[key] : didYouMean(key, names).trim();
    const hint = advice || `Remove it. The keys here are ${names.join(', ')}.`;
    return { pointer, part: 'key', message: `Unknown key ${nameOf(pointer)}.`, hint };
  };
  return {
    expected: 'an object',
    fits: isRecord,
    inspect: (record: object, pointer) =>
      Object.entries(record).flatMap(([key, value]) => {
        const rule = known.get(key);
        if (!rule) return [unknownKey(key, [...pointer, key])];
        return value === undefined ? [] : faultsOf(rule, value, [...pointer, key]);
      }),
  };
}
