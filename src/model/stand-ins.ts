import type { Definition } from '../read/source.js';
import { variableName } from '../values/names.js';
import { withoutValueSuffix } from './links.js';
import type { Token, Variant } from './token.js';

/** For each id that the tokens refer to and do not have, a definition that is only the variable of that name. */
export function standInsFor(tokens: Iterable<Token>): Map<string, Variant[]> {
  const standIns = new Map<string, Variant[]>();
  for (const { links } of tokens) {
    for (const link of links) {
      if (link.target) continue;
      const id = withoutValueSuffix(link.path);
      const path = id.split('.');
      const { file, pointer, valuePointer } = link.variant.definition;
      const definition: Definition = { id, path, value: `var(--${variableName(path)})`, file, pointer, valuePointer };
      standIns.set(id, [{ definition, order: 0 }]);
    }
  }
  return standIns;
}
