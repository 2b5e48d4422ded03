import { groupBy } from '../collections.js';
import { NAMESPACES } from '../values/key-name.js';
import { kebabCase, variableName } from '../values/names.js';

/** Names of several words that read as one, longest first. */
const PHRASES = [
  ...NAMESPACES.filter((namespace) => namespace.includes('-')),
  ...'font-size font-family line-height letter-spacing border-radius box-shadow max-width min-width'.split(' '),
].sort((a, b) => b.length - a.length);

/** As keys of a group these would be read as the parts of a legacy token. */
const RESERVED = /^(?:value|type|comment|description|alpha|deprecated|extensions)$/;

function firstWord(name: string): string {
  return PHRASES.find((phrase) => name === phrase || name.startsWith(`${phrase}-`)) ?? (name.split('-')[0] as string);
}

function nest(names: string[], above: string[], into: Map<string, string[]>): void {
  for (const [word, members] of groupBy(names, firstWord)) {
    const rests = members.map((name) => name.slice(word.length + 1));
    const isScale = above.length === 0 && [...NAMESPACES, ...PHRASES].includes(word);
    // `primary` and `primary-foreground` read best side by side.
    const isGroup = isScale || (members.length > 1 && !rests.includes('') && above.length < 3);
    const nests = isGroup && !RESERVED.test(word) && !rests.some((rest) => RESERVED.test(rest));
    const flat = nests ? members.filter((name) => name === word) : members;
    for (const name of flat) into.set([...above, name].join('-'), [...above, name]);
    if (nests) nest(rests.filter(Boolean), [...above, word], into);
  }
}

/** Gives flat names such as `color-red-500` their paths, with groups where names start alike. */
export function nestNames(names: readonly string[]): (name: string) => string[] {
  const plain = (name: string): string => kebabCase(name.replace(/(?<=\d)_(?=\d)/g, '.')) || 'token';
  const paths = new Map<string, string[]>();
  nest([...new Set(names.map(plain))], [], paths);
  return (name) => (paths.get(plain(name)) ?? [plain(name)]).map((key) => key.replace(/(?<=\d)_(?=\d)/g, '.'));
}

/** A key of the user's map or object, without what a token file reads otherwise. */
export function safeKey(key: string): string {
  const text = key.replace(/[{};\n]|^\$+|(?<!\d)\.|\.(?!\d)/g, '-');
  if (RESERVED.test(text)) return `${text.charAt(0).toUpperCase()}${text.slice(1)}`;
  return variableName([text]) === '' || text === '_' ? 'unnamed' : text;
}

/** Hands out paths, so that no two tokens get one variable. */
export class Paths {
  private readonly taken = new Set<string>();

  has(path: string[]): boolean {
    return this.taken.has(variableName(path));
  }

  claim(wanted: string[]): string[] {
    let path = wanted;
    for (let n = 2; this.has(path); n++) path = [...wanted.slice(0, -1), `${wanted.at(-1)}-${n}`];
    this.taken.add(variableName(path));
    return path;
  }
}
