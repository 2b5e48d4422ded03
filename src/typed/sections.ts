import { sectionsByNamespace } from '../config/typed-options.js';

const SECTIONS = sectionsByNamespace();
const MOST_WORDS = Math.max(...[...SECTIONS.keys()].map((namespace) => namespace.split('-').length));

/** A theme key taken apart. */
export interface KeyParts {
  namespace: string;
  /** The property of a theme that holds the namespace. */
  section: string;
  /** Empty for a bare key such as `radius`. */
  name: string;
  /** The `line-height` of `text-sm--line-height`. */
  companion?: string;
}

export function partsOf(key: string): KeyParts {
  const words = key.split('-', MOST_WORDS);
  while (words.length > 0 && !SECTIONS.has(words.join('-'))) words.pop();
  const namespace = words.join('-') || 'other';
  const section = SECTIONS.get(namespace) as string;
  const rest = words.length > 0 ? key.slice(namespace.length) : `-${key}`;
  const match = namespace === 'text' || namespace === 'font' ? /^(.*)--([a-z][a-z-]*)$/s.exec(rest) : null;
  return { namespace, section, name: (match?.[1] ?? rest).slice(1), companion: match?.[2] };
}

/** A name as classes spell it: `0.5` for `0_5`. */
export function spelled(name: string): string {
  return name.replace(/(?<=\d)_(?=\d)/g, '.');
}

export function camelCase(text: string): string {
  return text.replace(/(?<=[^-])-+([^-])/gu, (_, first: string) => first.toUpperCase());
}

/** The name itself, or it with the first number that makes it free. */
export function freeName(name: string, isTaken: (name: string) => boolean): string {
  let free = name;
  for (let i = 2; isTaken(free); i++) free = `${name}_${i}`;
  return free;
}
