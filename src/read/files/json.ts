import { jsonc } from '../../libraries.js';
import { LIMITS } from '../../limits.js';
import type { Json, JsonObject } from '../../values/json.js';
import { parseJson5 } from './json5.js';
import { scan } from './scan.js';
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

/** The values that stand directly in a stretch of text. Only the objects on the way to a fault are ever indexed. */
function outlinesIn(text: string, { start, end }: Span, keyed: boolean): Map<string, Outline> {
  const outlines = new Map<string, Outline>();
  const scanner = jsonc().createScanner(text, true);
  scanner.setPosition(start);
  const next = (): string => {
    scanner.scan();
    return text[scanner.getTokenOffset()] ?? '';
  };
  let key: { name: string; span: Span } | undefined;
  for (let char = next(); scanner.getTokenOffset() < end; char = next()) {
    if (char === ',' || char === ':') continue;
    const value = { start: scanner.getTokenOffset(), end: scanner.getPosition() };
    if (keyed && !key) {
      key = { name: scanner.getTokenValue(), span: value };
      continue;
    }
    const opener = char;
    const nests = opener === '{' || opener === '[';
    for (let depth = nests ? 1 : 0; depth > 0 && char !== ''; ) {
      char = next();
      if (char === '{' || char === '[') depth++;
      else if (char === '}' || char === ']') depth--;
    }
    value.end = scanner.getPosition();
    const inside = { start: value.start + 1, end: value.end - 1 };
    const children = once(() => (nests ? outlinesIn(text, inside, opener === '{') : new Map<string, Outline>()));
    outlines.set(key?.name ?? String(outlines.size), { key: key?.span, value, children });
    key = undefined;
  }
  return outlines;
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
  const outline = (): Outline | undefined => outlinesIn(text, at(0, text.length), false).get('0');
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
