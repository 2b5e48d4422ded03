import { isDeepStrictEqual } from 'node:util';
import { type Diagnostic, error } from '../diagnostics/diagnostic.js';
import { show } from '../diagnostics/wording.js';
import { LIMITS } from '../limits.js';
import type { Json } from '../values/json.js';
import type { Definition } from './source.js';

function comparable(value: Json): Json {
  if (typeof value === 'number') return String(value);
  return typeof value === 'string' && value.startsWith('#') ? value.toLowerCase() : value;
}

function conflict(first: Definition, second: Definition): Diagnostic {
  const files = first.file === second.file ? first.file.path : `${first.file.path} and ${second.file.path}`;
  return error('conflicting-values', `${first.id} has two different values, in ${files}`, {
    hint: 'Keep one. If they are alternatives, move one to themes/ or brands/, or leave a file out with "exclude" in the config.',
    token: first.id,
    location: second.file.locate(second.valuePointer, 'value'),
    related: [
      { label: `the other value is ${show(first.value)}`, location: first.file.locate(first.valuePointer, 'value') },
    ],
  });
}

/** An error for each id that has two different values among the definitions of one layer. */
export function findConflicts(definitions: readonly Definition[]): Diagnostic[] {
  const seen = new Map<string, Definition>();
  const conflicts: Diagnostic[] = [];
  for (const definition of definitions) {
    const first = seen.get(definition.id);
    if (!first) seen.set(definition.id, definition);
    else if (
      !isDeepStrictEqual([comparable(first.value), first.modifier], [comparable(definition.value), definition.modifier])
    )
      if (conflicts.push(conflict(first, definition)) >= LIMITS.faultsPerFile) break;
  }
  return conflicts;
}
