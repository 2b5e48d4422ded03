import { append, compareText, obtain, unique } from '../collections.js';
import { SHARED_CLASSES, SIDE_PROPERTIES } from '../processors/tailwind/defaults.js';
import { classFor } from '../processors/tailwind/wanted-key.js';
import { type ClassGroup, COLOR_GROUPS, GROUPS, SCALES, TAKES_ANY_NAME, WHOLE_GROUPS } from './merge-groups.js';
import { partsOf, spelled } from './sections.js';
import type { ThemeSource } from './theme-source.js';
import { block, literal, objectKey } from './typescript.js';

export interface MergeOptions {
  /** The app's `prefix()`. */
  prefix?: string;
  /** Classes that come from no theme key, such as those of `@utility` rules. */
  classes?: readonly string[];
  /** Whether `rounded-l` sets every side when there is a radius `l`, as it does in a theme that Synapse built. */
  wholeSides?: boolean;
}

type Names = Map<string, string[]>;

/** The `extend` part of a config, with each entry of a list as TypeScript. */
type Extension = Record<'theme' | 'classGroups' | 'conflictingClassGroups', Map<string, string[]>>;

/** tailwind-merge's types refuse groups of other names than its own, unless the keys are left open. */
const TYPE_OF: Record<keyof Extension, string> = {
  theme: '',
  classGroups: ' as Record<string, (string | Record<string, string[]>)[]>',
  conflictingClassGroups: ' as object',
};

function namesOf(source: ThemeSource): Names {
  const names = new Map<string, Set<string>>();
  for (const key of [source, ...source.variants].flatMap(({ values }) => [...values.keys()])) {
    const { namespace, name } = partsOf(key);
    if (name) obtain(names, namespace, () => new Set<string>()).add(spelled(name));
  }
  return new Map([...names].map(([namespace, set]) => [namespace, [...set].sort(compareText)]));
}

function addToGroups({ classGroups }: Extension, groups: readonly ClassGroup[], names: readonly string[]): void {
  for (const [id, utility] of names.length > 0 ? groups : [])
    append(classGroups, id, `{ ${objectKey(utility)}: [${names.map(literal).join(', ')}] }`);
}

function addNames(extension: Extension, namespace: string, names: string[]): void {
  // As part of the scale, a spacing named `block` would make `inline-block` a width.
  const apart = namespace === 'spacing' ? names.filter((name) => SHARED_CLASSES.has(`spacing-${name}`)) : [];
  for (const narrower of ['padding', 'margin', 'gap']) addToGroups(extension, GROUPS.get(narrower) ?? [], apart);
  if (SCALES.has(namespace)) extension.theme.set(namespace, names.filter((name) => !apart.includes(name)).map(literal));
  else addToGroups(extension, GROUPS.get(namespace) ?? [], names);
}

/** Most colours need no entry, and one for `card` would make the shadow `shadow-card` a colour. */
function addColors(extension: Extension, names: Names): void {
  for (const [groups, misread, beats = ''] of COLOR_GROUPS) {
    const beaten = new Set(names.get(beats));
    const listed = (names.get('color') ?? []).filter((name) => misread.test(name) || beaten.has(name));
    addToGroups(extension, groups, listed);
  }
}

/** A class cannot be moved into an earlier group, so `rounded-l` gets a new one that stands in for `rounded`. */
function addWholeSides({ classGroups, conflictingClassGroups }: Extension, names: Names): void {
  for (const [namespace, groups] of WHOLE_GROUPS) {
    const sizes = (names.get(namespace) ?? []).filter((name) => SIDE_PROPERTIES.has(`${namespace}-${name}`));
    if (sizes.length === 0) continue;
    const id = `${groups[0]}-size`;
    for (const name of sizes) append(classGroups, id, literal(classFor({ namespace, name })));
    conflictingClassGroups.set(id, groups.map(literal)).set(groups[0], [literal(id)]);
  }
}

/** The text of `tailwind-merge.ts`, without a header. */
export function mergeModule(source: ThemeSource, { prefix, classes = [], wholeSides }: MergeOptions = {}): string {
  const names = namesOf(source);
  const extension: Extension = { theme: new Map(), classGroups: new Map(), conflictingClassGroups: new Map() };
  for (const [namespace, each] of names) addNames(extension, namespace, each);
  addColors(extension, names);
  if (wholeSides) addWholeSides(extension, names);
  for (const name of unique(classes).filter((each) => TAKES_ANY_NAME.test(each)))
    extension.classGroups.set(`class-${name}`, [literal(name)]);

  const parts = Object.entries(extension).flatMap(([part, lists]) => {
    const members = [...lists].map(([id, list]) => `${objectKey(id)}: [${list.join(', ')}],`).sort(compareText);
    return members.length > 0 ? `${part}: ${block(members, '    ')}${TYPE_OF[part as keyof Extension]},` : [];
  });
  const members = [...(prefix ? [`prefix: ${literal(prefix)},`] : []), `extend: ${block(parts, '  ')},`];
  return `/** For \`extendTailwindMerge\`, from tailwind-merge 3. */\nexport const twMergeConfig = ${block(members, '')};\n`;
}
