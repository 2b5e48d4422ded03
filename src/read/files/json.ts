import type { JSONScanner } from 'jsonc-parser';
import { obtain } from '../../collections.js';
import { jsonc } from '../../libraries.js';
import { LIMITS } from '../../limits.js';
import type { Json, JsonObject } from '../../values/json.js';
import { parseJson5 } from './json5.js';
import { closerOf, scan } from './scan.js';
import {
  at,
  type Fault,
  limitFault,
  type Outline,
  once,
  type Parsed,
  repeatedKey,
  type Span,
  setMember,
  syntaxFault,
  tooDeep,
  tooManyValues,
} from './syntax.js';

const ERRORS: Record<string, [message: string, hint: string]> = {
  CommaExpected: ['A comma is missing', 'Add one after the value before this.'],
  ColonExpected: ['A colon is missing', 'Write "key": value.'],
  ValueExpected: ['A value is missing', 'Add one, or remove the extra comma.'],
  PropertyNameExpected: ['A key is missing', 'Write "key": value, or remove the extra comma.'],
  CloseBraceExpected: ['A "}" is missing', 'Close the object. The file may have been cut short.'],
  CloseBracketExpected: ['A "]" is missing', 'Close the array. The file may have been cut short.'],
  EndOfFileExpected: ['There is text after the end of the JSON', 'Look for one "}" too many before this.'],
  UnexpectedEndOfString: ['A string is not closed', 'End it with a quote on the same line.'],
  UnexpectedEndOfComment: ['A comment is not closed', 'End it with "*/".'],
  InvalidEscapeCharacter: ['A string holds an unknown escape', 'Write a backslash as "\\\\".'],
  InvalidCharacter: ['A string holds a control character', 'Remove it, or write it as an escape such as "\\t".'],
};

function describe(name: string, text: string, span: Span): Fault {
  if (/^(?:<{7}|={7}|>{7})/.test(text.slice(span.start, span.start + 7)))
    return syntaxFault('The file holds a merge conflict', 'Resolve it and remove the markers.', span);
  const [message, hint] = ERRORS[name] ?? [
    'This is not valid JSON',
    'Put text in straight double quotes: "#fff", "4px".',
  ];
  return syntaxFault(message, hint, span);
}

function countKeys(value: Json | undefined): number {
  if (typeof value !== 'object' || value === null) return 0;
  let keys = 0;
  if (Array.isArray(value)) for (const item of value) keys += countKeys(item);
  else for (const key in value) keys += 1 + countKeys(value[key]);
  return keys;
}

/** Reads comments and trailing commas, and gives faults a place. Stops at the first error: the rest follow from it. */
function parseJsonc(text: string): Parsed {
  const faults: Fault[] = [];
  const top: Json[] = [];
  const open: (JsonObject | Json[])[] = [top];
  let key = '';
  const add = (value: Json): void => {
    const parent = open.at(-1) as JsonObject | Json[];
    if (Array.isArray(parent)) parent.push(value);
    else setMember(parent, key, value);
  };
  const begin = (value: JsonObject | Json[], offset: number): void => {
    add(value);
    if (open.push(value) > LIMITS.nesting + 1) throw tooDeep(offset);
  };
  try {
    jsonc().visit(
      text,
      {
        onObjectBegin: (offset) => begin({}, offset),
        onArrayBegin: (offset) => begin([], offset),
        onObjectEnd: () => void open.pop(),
        onArrayEnd: () => void open.pop(),
        onLiteralValue: add,
        onObjectProperty: (name, offset, length) => {
          key = name;
          if (Object.hasOwn(open.at(-1) as JsonObject, name)) faults.push(repeatedKey(name, at(offset, length)));
        },
        onError: (error, offset, length) => {
          throw describe(jsonc().printParseErrorCode(error), text, at(offset, length));
        },
      },
      { allowTrailingComma: true, allowEmptyContent: true },
    );
  } catch (thrown) {
    if (thrown instanceof Error) throw thrown;
    return { faults: [thrown as Fault] };
  }
  return { data: top[0], faults };
}

/** Moves a scanner from the first token of a value to the value's end. */
function skipValue(scanner: JSONScanner, text: string): void {
  const start = scanner.getTokenOffset();
  if (text[start] === '{' || text[start] === '[') scanner.setPosition(closerOf(text, start) + 1);
}

function scannerAt(text: string, offset: number): JSONScanner {
  const scanner = jsonc().createScanner(text, true);
  scanner.setPosition(offset);
  scanner.scan();
  return scanner;
}

/** Where each member of an object or an array starts. Offsets alone keep the index of a huge object small. */
function indexMembers(text: string, { start, end }: Span): Map<string, number> {
  const offsets = new Map<string, number>();
  if (text[start] !== '{' && text[start] !== '[') return offsets;
  for (const scanner = scannerAt(text, start + 1); scanner.getTokenOffset() < end - 1; scanner.scan()) {
    if (text[scanner.getTokenOffset()] === ',') continue;
    offsets.set(text[start] === '{' ? scanner.getTokenValue() : String(offsets.size), scanner.getTokenOffset());
    if (text[start] === '{') skipKey(scanner);
    skipValue(scanner, text);
  }
  return offsets;
}

function skipKey(scanner: JSONScanner): Span {
  const span = at(scanner.getTokenOffset(), scanner.getTokenLength());
  scanner.scan();
  scanner.scan();
  return span;
}

/** Only the objects on the way to a fault are ever indexed. */
function outlineAt(text: string, offset: number, hasKey: boolean): Outline {
  const scanner = scannerAt(text, offset);
  const key = hasKey ? skipKey(scanner) : undefined;
  const start = scanner.getTokenOffset();
  skipValue(scanner, text);
  const value = { start, end: scanner.getPosition() };
  const offsets = once(() => indexMembers(text, value));
  const children = new Map<string, Outline>();
  const child = (name: string): Outline | undefined => {
    const found = offsets().get(name);
    return found === undefined ? undefined : obtain(children, name, () => outlineAt(text, found, text[start] === '{'));
  };
  return { key, value, child };
}

function parseStrict(text: string): Json | undefined {
  try {
    return JSON.parse(text) as Json;
  } catch {
    return undefined;
  }
}

/** Any of JSON, JSONC and JSON5, by the cheapest parser that can read it. The extension only picks whose error is shown. */
export function parseJson(text: string, isJson5: boolean): Parsed {
  const { keys, values, fault } = scan(text);
  if (fault) return { faults: [fault] };
  const outline = (): Outline => outlineAt(text, 0, false);
  const data = parseStrict(text);
  if (data !== undefined && countKeys(data) === keys) return { data, faults: [], outline };
  const lenient = parseJsonc(text);
  if (!lenient.faults.some(({ code }) => code === 'syntax')) return { ...lenient, outline };
  if (text.length > LIMITS.treeBytes) {
    const message = `The file is larger than ${LIMITS.treeBytes / 2 ** 20} MB, the limit for JSON5`;
    return isJson5 ? { faults: [limitFault(message, 'Split it, or save it as JSON.', 0)] } : lenient;
  }
  if (values > LIMITS.treeValues) return isJson5 ? { faults: [tooManyValues(LIMITS.treeValues, 0)] } : lenient;
  const json5 = parseJson5(text);
  if (isJson5 || json5.data !== undefined) return json5;
  // Whichever parser came further understood the file's dialect.
  const lineOf = ({ faults }: Parsed): number => text.lastIndexOf('\n', faults[0]?.span.start);
  return lineOf(json5) > lineOf(lenient) ? json5 : lenient;
}
