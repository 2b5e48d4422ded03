import { kebabCase, wordsOf } from '../../values/names.js';
import type { Definition } from '../source.js';
import type { Tree } from '../tree/tree.js';

/** Figma's unit of theming: variables that have a value in each of the same modes. */
export interface Collection {
  /** Figma's own export does not record it, so it may be unknown. */
  name?: string;
  /** What stands in for an unknown name. */
  label: string;
  modes: Mode[];
  declaredDefault?: Mode;
}

export interface Mode {
  name: string;
  /** Its definitions belong to this reading, which completes them in place. */
  tree: Tree;
}

/** For each definition whose value is an alias, the collection that holds its target, where that is known. */
export type Targets = Map<Definition, Collection>;

export function defaultMode({ modes, declaredDefault }: Collection): Mode {
  const exactly = (name: string): Mode | undefined => modes.find((mode) => kebabCase(mode.name) === name);
  const loosely = (word: string): Mode | undefined => modes.find((mode) => wordsOf(mode.name).includes(word));
  const named = exactly('light') ?? exactly('default') ?? loosely('default') ?? loosely('light');
  return declaredDefault ?? named ?? (modes[0] as Mode);
}

export function definitionsOf({ modes }: Collection): Definition[] {
  return modes.flatMap(({ tree }) => tree.definitions);
}

export function hasLightAndDark(names: readonly string[]): boolean {
  const words = names.flatMap(wordsOf);
  return words.includes('light') && words.includes('dark');
}

/** A variable's name as the keys of a path. What would end a `{reference}` early cannot stay. */
export function keysOf(name: string): string[] {
  return name
    .split('/')
    .map((key) => key.replace(/[{};\n]/g, ' ').trim())
    .filter(Boolean);
}

/** Takes a name that is not yet taken, by numbering it if need be. */
export function claimName(name: string, taken: Set<string>): string {
  let free = name;
  for (let n = 2; taken.has(free); n++) free = `${name}-${n}`;
  taken.add(free);
  return free;
}
