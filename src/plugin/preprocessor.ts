import type { Preprocessor } from 'style-dictionary/types';
import { unique } from '../collections.js';
import { hasErrors } from '../diagnostics/diagnostic.js';
import { formatDiagnostics } from '../diagnostics/format.js';
import { startOf } from '../read/files/location.js';
import { walkTokens } from '../read/tree/walk.js';
import { isObject, type JsonObject, mapStrings, valueAt } from '../values/json.js';
import { replaceReferences } from '../values/references.js';

const OWN_VALUE = /(?:\.(?:_|\$root|DEFAULT))?(?:\.\$?value)?$/;

/**
 * Rewrites what Synapse reads and Style Dictionary drops or cannot resolve: shorthand, tokens in the other dialect,
 * and references that name a group with a value of its own or end in `.value`.
 */
export const normalize: Preprocessor['preprocessor'] = (dictionary, { usesDtcg }) => {
  const data = structuredClone(dictionary) as JsonObject;
  const tree = walkTokens({ data, file: { path: '', locate: () => startOf('') } });
  if (hasErrors(tree.diagnostics))
    throw new Error(formatDiagnostics(tree.diagnostics.map(({ location: _, ...diagnostic }) => diagnostic)));
  const definitions = unique(tree.definitions.map((each) => tree.wholes.get(each) ?? each));
  const written = new Map(definitions.map(({ id, pointer }) => [id, pointer.join('.')]));
  const explicit = (path: string): string =>
    `{${written.get(path) ?? written.get(path.replace(OWN_VALUE, '')) ?? path}}`;
  const [valueKey, typeKey] = usesDtcg ? ['$value', '$type'] : ['value', 'type'];
  for (const { pointer, valuePointer, value, typeName } of definitions) {
    const parent = valueAt(data, pointer.slice(0, -1)) as JsonObject;
    const key = String(pointer.at(-1));
    const node = parent[key];
    const {
      $value: _,
      value: __,
      ...rest
    } = isObject(node) && valuePointer.length > pointer.length ? node : ({} as JsonObject);
    const token = {
      ...rest,
      ...(typeName && { [typeKey]: typeName }),
      [valueKey]: mapStrings(value, (text) => replaceReferences(text, explicit)),
    };
    // Assigning would go wrong for the key `__proto__`.
    Object.defineProperty(parent, key, { value: token, enumerable: true, writable: true, configurable: true });
  }
  return data as typeof dictionary;
};
