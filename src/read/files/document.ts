import { type Diagnostic, error, warning } from '../../diagnostics/diagnostic.js';
import { LIMITS } from '../../limits.js';
import type { Json, Pointer } from '../../values/json.js';
import type { SourceFile } from '../source.js';
import { decode, type Encoding } from './decode.js';
import { parseJson } from './json.js';
import { locator, startOf } from './location.js';
import { at, type Outline, once, type Parsed, type Span } from './syntax.js';
import { parseYaml } from './yaml.js';

/** One file, parsed. It depends on nothing but the file's path and bytes. */
export interface TokenDocument {
  /** Undefined if the file is empty or cannot be parsed. */
  data: Json | undefined;
  file: SourceFile;
  text: string;
  encoding: Encoding;
  /** Where in `text` exactly this value stands, quotes included. Undefined if it is not written there. */
  rangeOf(pointer: Pointer): Span | undefined;
  diagnostics: Diagnostic[];
}

export function isYaml(path: string): boolean {
  return /\.ya?ml$/i.test(path);
}

/** The error for a file of this size, if it is too large to parse. */
export function sizeFault(path: string, size: number): Diagnostic | undefined {
  const most = isYaml(path) ? LIMITS.treeBytes : LIMITS.jsonBytes;
  if (size <= most) return undefined;
  return error(
    'limit',
    `${path} is larger than ${most / 2 ** 20} MB, the limit for ${isYaml(path) ? 'YAML' : 'JSON'}`,
    {
      hint: 'Split it, or leave it out with "exclude" in the config.',
      location: startOf(path),
    },
  );
}

function parseText(path: string, text: string): Parsed {
  const zero = text.indexOf('\0');
  if (zero < 0) return isYaml(path) ? parseYaml(text) : parseJson(text, /\.json5$/i.test(path));
  const message = 'The file is not text in UTF-8, UTF-16 or Windows-1252';
  return { faults: [{ severity: 'error', code: 'encoding', message, hint: 'Save it as UTF-8.', span: at(zero) }] };
}

function descend(root: Outline | undefined, pointer: Pointer): { outline?: Outline; exact: boolean } {
  let outline = root;
  for (const key of pointer) {
    const child = outline?.child(String(key));
    if (!child) return { outline, exact: false };
    outline = child;
  }
  return { outline, exact: true };
}

/** `path` is relative to the project root. Its extension picks the parser. */
export function parseDocument(path: string, bytes: Uint8Array): TokenDocument {
  const tooLarge = sizeFault(path, bytes.length);
  const { text, encoding, doubtAt } = decode(tooLarge ? new Uint8Array() : bytes);
  const { data, faults, outline } = parseText(path, text);
  const locationOf = locator(path, text);
  const root = once(() => outline?.());
  const diagnostics: Diagnostic[] = faults
    .sort((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'))
    .slice(0, LIMITS.faultsPerFile)
    .map(({ span, ...fault }) => ({ ...fault, location: locationOf(span) }));
  if (tooLarge) diagnostics.push(tooLarge);
  if (doubtAt !== undefined && data !== undefined) {
    const details = { hint: 'Save it as UTF-8.', location: locationOf(at(doubtAt)) };
    diagnostics.push(
      warning('encoding', 'The file is not UTF-8, and reading it as Windows-1252 may garble it', details),
    );
  }
  const locate: SourceFile['locate'] = (pointer, part) => {
    const { outline: found, exact } = descend(root(), pointer);
    if (!found) return startOf(path);
    return locationOf(part === 'value' && exact ? found.value : (found.key ?? found.value));
  };
  const rangeOf = (pointer: Pointer): Span | undefined => {
    const found = descend(root(), pointer);
    return found.exact ? found.outline?.value : undefined;
  };
  return { data, file: { path, locate }, text, encoding, rangeOf, diagnostics };
}
