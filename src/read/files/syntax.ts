import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { count, show } from '../../diagnostics/wording.js';
import { LIMITS } from '../../limits.js';
import type { Json, JsonObject } from '../../values/json.js';

/** Offsets in the decoded text. */
export interface Span {
  start: number;
  end: number;
}

/** Where a value and its key stand. */
export interface Outline {
  key?: Span;
  value: Span;
  child(key: string): Outline | undefined;
}

export interface Fault extends Pick<Diagnostic, 'severity' | 'code' | 'message' | 'hint' | 'token'> {
  span: Span;
}

/** What each parser gives. */
export interface Parsed {
  /** Undefined if the text is empty or cannot be read. */
  data?: Json;
  faults: Fault[];
  /** Parses again, so that no syntax tree is kept for files that have no fault. */
  outline?: () => Outline | undefined;
}

export function at(offset: number, length = 1): Span {
  return { start: offset, end: offset + length };
}

export function syntaxFault(message: string, hint: string, span: Span): Fault {
  return { severity: 'error', code: 'syntax', message, hint, span };
}

export function limitFault(message: string, hint: string, offset: number): Fault {
  return { severity: 'error', code: 'limit', message, hint, span: at(offset) };
}

export function tooDeep(offset: number): Fault {
  return limitFault(`The file nests deeper than ${LIMITS.nesting} levels`, 'Flatten its groups.', offset);
}

export function tooManyValues(most: number, offset: number): Fault {
  return limitFault(
    `The file holds more than ${count(most, 'value')}`,
    'Split it, or leave it out with "exclude".',
    offset,
  );
}

export function repeatedKey(key: string, span: Span): Fault {
  const hint = 'Only the last one counts. Rename one, or merge them.';
  return { severity: 'warning', code: 'repeated-key', message: `The key ${show(key)} is repeated`, hint, span };
}

/** Assigning to `__proto__` would set the prototype instead of a member. */
export function setMember(object: JsonObject, key: string, value: Json): void {
  if (key !== '__proto__') object[key] = value;
  else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}

export function once<T>(create: () => T): () => T {
  let made: { value: T } | undefined;
  return () => {
    made ??= { value: create() };
    return made.value;
  };
}
