import { append, compareText, obtain } from '../collections.js';
import type { Json, JsonObject } from '../values/json.js';
import { isClassType, type TokenType } from '../values/token-type.js';
import { type Found, refersToOthers } from './found.js';
import { dtcgValue } from './types.js';

/** What the compiler has made of a found value so far. */
export interface Settled {
  /** The exact type, which picks the file. */
  kind?: TokenType;
  /** Its `$extensions.synapse.tailwind`. */
  key?: string | false;
}

const FILE_OF: [RegExp, string][] = [
  [/^(?:color|gradient)$/, 'color'],
  [/^(?:font|typography|lineHeight|letterSpacing)/, 'typography'],
  [/^(?:spacing|dimension)$/, 'size'],
  [/^(?:radius|border|stroke)/, 'border'],
  [/^(?:shadow|blur|opacity|perspective)$/, 'effect'],
  [/^(?:duration|cubicBezier|transition|animation|keyframes)$/, 'motion'],
  [/^(?:breakpoint|container|zIndex|aspect)$/, 'layout'],
];

/** A core token has no references in any theme, so none can point at a higher tier. */
function fileOf(found: Found, kind: TokenType = 'string'): string {
  if (isClassType(kind)) return `components/${kind === 'utility' ? 'utilities' : 'classes'}.json`;
  const name = FILE_OF.find(([pattern]) => pattern.test(kind))?.[1] ?? 'other';
  return `${refersToOthers(found) ? 'semantic' : 'core'}/${name}.json`;
}

function nodeOf(found: Found, value: Json, key: Settled['key'], isFirst: boolean): JsonObject {
  const { type, name, inline, verbatim, description } = found;
  const synapse = {
    ...(isFirst && key !== undefined && { tailwind: key }),
    ...(isFirst && name && { name }),
    ...(isFirst && inline && { inline }),
    ...(verbatim && { verbatim }),
  };
  return {
    ...(type && { $type: type }),
    $value: verbatim && type !== 'number' ? value : dtcgValue(value, type),
    ...(isFirst && description && { $description: description }),
    ...(Object.keys(synapse).length > 0 && { $extensions: { synapse } }),
  };
}

type Group = Map<string, Group | JsonObject>;

/** By hand, since an object would move keys such as `500` to the front. */
function print(group: Group, indent: string): string {
  const inner = `${indent}  `;
  const members = [...group].map(([key, node]) => {
    const text =
      node instanceof Map ? print(node, inner) : JSON.stringify(node, null, 2).replaceAll('\n', `\n${inner}`);
    return `${inner}${JSON.stringify(key)}: ${text}`;
  });
  return `{\n${members.join(',\n')}\n${indent}}`;
}

/** The token files, by their paths in the tokens folder. */
export function tokenFiles(all: readonly Found[], settled: ReadonlyMap<Found, Settled>): Map<string, string> {
  const groups = new Set(all.flatMap(({ path }) => path.map((_, end) => path.slice(0, end).join('\n'))));
  const entries = new Map<string, [string[], JsonObject][]>();
  for (const found of all) {
    const { kind = found.type, key } = settled.get(found) ?? {};
    const path = groups.has(found.path.join('\n')) ? [...found.path, '$root'] : found.path;
    if (found.value !== undefined) append(entries, fileOf(found, kind), [path, nodeOf(found, found.value, key, true)]);
    // With no default value, its tier would be that of a file that names none.
    const folder = found.value === undefined ? `${refersToOthers(found) ? 'semantic' : 'core'}/` : '';
    for (const [theme, value] of found.themes ?? [])
      append(entries, `${folder}themes/${theme}.json`, [path, nodeOf(found, value, key, found.value === undefined)]);
  }
  const files = [...entries].map(([file, nodes]): [string, string] => {
    const root: Group = new Map();
    for (const [path, node] of nodes) {
      const group = path.slice(0, -1).reduce((outer, key) => obtain(outer, key, () => new Map()) as Group, root);
      group.set(path.at(-1) as string, node);
    }
    return [file, `${print(root, '')}\n`];
  });
  return new Map(files.sort(([a], [b]) => compareText(a, b)));
}
