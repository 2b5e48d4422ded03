import { type Diagnostic, type DiagnosticCode, error } from '../../diagnostics/diagnostic.js';
import { LIMITS } from '../../limits.js';
import { childOf, isObject, type Json, type Pointer } from '../../values/json.js';
import type { TokenDocument } from '../files/document.js';
import type { FoundFile } from '../files/find.js';
import type { Project } from '../project.js';

/** A value of a resolver, or of a file that it refers to, with its place. */
export interface Node {
  value: Json | undefined;
  pointer: Pointer;
  found: FoundFile;
  document: TokenDocument;
}

/** The reading of one resolver. */
export interface Reading {
  project: Project;
  root: Node;
  /** The tokens folder's files by name, and those that were reached from outside it. */
  known: Map<string, FoundFile>;
  /** The absolute paths of files, and the keys of nodes, that a `$ref` led to. */
  reached: Set<string>;
  isExcluded(name: string): boolean;
  faults: number;
}

export function child(node: Node, key: string | number): Node {
  return { ...node, value: childOf(node.value, key), pointer: [...node.pointer, key] };
}

/** The keys of an object as they were written. JavaScript would put those that are numbers first. */
export function keysOf({ value, pointer, document }: Node): string[] {
  const keys = isObject(value) ? Object.keys(value) : [];
  if (!keys.some((key) => /^\d+$/.test(key))) return keys;
  const starts = new Map(keys.map((key) => [key, document.rangeOf([...pointer, key])?.start ?? 0]));
  return keys.sort((a, b) => (starts.get(a) as number) - (starts.get(b) as number));
}

export function identityOf({ found, pointer }: Node): string {
  return JSON.stringify([found.absolute, ...pointer.map(String)]);
}

/** The value of a key in a chain of references, where the keys beside a `$ref` beat those of its target. */
export function field(chain: readonly Node[], key: string): Node {
  return child(chain.find(({ value }) => childOf(value, key) !== undefined) ?? (chain.at(-1) as Node), key);
}

export function locate({ document, pointer }: Node): Diagnostic['location'] {
  return document.file.locate(pointer, 'value');
}

export function fault(
  reading: Reading,
  node: Node,
  message: string,
  hint: string,
  code: DiagnosticCode = 'invalid-resolver',
): undefined {
  if (reading.faults++ < LIMITS.faultsPerFile)
    reading.project.diagnostics.push(error(code, message, { hint, location: locate(node) }));
  return undefined;
}
