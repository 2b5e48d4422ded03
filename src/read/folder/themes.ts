import { append, obtain } from '../../collections.js';
import { type Diagnostic, error } from '../../diagnostics/diagnostic.js';
import { findConflicts } from '../conflicts.js';
import type { Definition } from '../source.js';
import { onBaseValue, pin, refersToItself, type Split, splitSiblings } from '../tree/siblings.js';
import { byId } from '../tree/tree.js';
import { type Scope, treesOf } from './scope.js';

export interface ThemeRules {
  /** The theme that stands at the root, and whether the config chose it. */
  default: string;
  isConfigured: boolean;
  /** The defaults of further axes. */
  otherDefaults: string[];
}

/** The shared tokens, or one brand's, sorted by when they apply. */
export interface Sorted {
  scope: Scope;
  base: Definition[];
  /** The default theme's values, which are unconditional. */
  root: Definition[];
  themes: Map<string, Definition[]>;
  pinned: Definition[];
  /** The base values that `root` hides, for the opposite theme to bring back. */
  restored: Definition[];
  /** Those of `root` that were written beside a `_`. */
  rootSiblings: Definition[];
  /** Ids whose base value a theme refers to. */
  selfReferring: Set<string>;
}

const INDEXES = new WeakMap<Definition[], Map<string, Definition>>();
const NONE: Definition[] = [];

/** Shared lists are indexed once for all brands. */
function find(definitions: Definition[] | undefined, id: string): Definition | undefined {
  return obtain(INDEXES, definitions ?? NONE, () => byId(definitions ?? NONE)).get(id);
}

export function oppositeOf(theme: string): string {
  return theme === 'light' ? 'dark' : 'light';
}

function rootLookup(scopes: Scope[]): (id: string) => boolean | undefined {
  const maps = scopes.flatMap(treesOf).map(({ roots }) => roots);
  return (id) => {
    let found: boolean | undefined;
    for (const roots of maps) found ||= roots.get(id) ?? found;
    return found;
  };
}

function themeInTheme(definition: Definition, inner: string, outer: string): Diagnostic {
  return error('invalid-themes', `${definition.id} has a value for the theme "${inner}" inside the theme "${outer}"`, {
    hint: `A value belongs to one theme. Move it beside the "_" in a base file, or to themes/${inner}.json.`,
    token: definition.id,
    location: definition.file.locate(definition.pointer, 'key'),
  });
}

function gather(scope: Scope, shared: Sorted | undefined, rules: ThemeRules, diagnostics: Diagnostic[]): Sorted {
  const rootOf = rootLookup(shared ? [shared.scope, scope] : [scope]);
  const sorted: Sorted = {
    scope,
    base: [],
    root: [],
    themes: new Map(),
    pinned: [],
    restored: [],
    rootSiblings: [],
    selfReferring: new Set(),
  };
  const addSiblings = ({ themes, pinned }: Split): void => {
    sorted.pinned = sorted.pinned.concat(pinned);
    for (const [name, definitions] of themes) {
      const isAtRoot = (rules.isConfigured && name === rules.default) || rules.otherDefaults.includes(name);
      if (isAtRoot) sorted.rootSiblings = sorted.rootSiblings.concat(definitions);
      else for (const definition of definitions) append(sorted.themes, name, definition);
    }
  };
  const split = splitSiblings(scope.base.definitions, rootOf);
  sorted.base = split.rest;
  // A brand's `_` also makes themes of the shared tokens beside it.
  if (
    shared &&
    treesOf(scope).some(({ roots }) => [...roots].some(([id, themed]) => themed && !shared.scope.base.roots.get(id)))
  ) {
    const own = byId(scope.base.definitions);
    addSiblings(
      splitSiblings(
        shared.base.filter(({ id }) => !own.has(id)),
        rootOf,
      ),
    );
  }
  addSiblings(split);
  for (const [name, tree] of scope.themes) {
    const isAtRoot = name === rules.default || rules.otherDefaults.includes(name);
    const inner = splitSiblings(tree.definitions, rootOf);
    for (const [other, definitions] of inner.themes)
      if (!isAtRoot && other !== name) diagnostics.push(themeInTheme(definitions[0] as Definition, other, name));
    addSiblings(inner);
    if (isAtRoot) sorted.root = sorted.root.concat(inner.rest);
    else sorted.themes.set(name, (sorted.themes.get(name) ?? []).concat(inner.rest));
    for (const definition of inner.rest)
      if (rootOf(definition.id))
        sorted.pinned.push(pin(refersToItself(definition) ? onBaseValue(definition) : definition, name));
  }
  sorted.root = sorted.root.concat(sorted.rootSiblings);
  return sorted;
}

/** A theme's value that refers to its own token means the base value, of which this pins a copy. */
function pinBaseValues(sorted: Sorted, shared: Sorted | undefined): void {
  const rootValues = sorted.root.filter((definition) => !refersToItself(definition));
  const ownBase = (id: string): Definition | undefined =>
    find(sorted.base, id) ?? (find(shared?.base, id) ? undefined : find(rootValues, id));
  const baseOf = (id: string): Definition | undefined =>
    ownBase(id) ?? find(shared?.base, id) ?? find(shared?.root, id);
  const rewrite = (definition: Definition): Definition => {
    if (!refersToItself(definition) || !baseOf(definition.id)) return definition;
    sorted.selfReferring.add(definition.id);
    return onBaseValue(definition);
  };
  sorted.root = sorted.root.map(rewrite);
  sorted.rootSiblings = sorted.rootSiblings.map(rewrite);
  for (const [name, definitions] of sorted.themes) sorted.themes.set(name, definitions.map(rewrite));
  for (const id of new Set([...sorted.selfReferring, ...(shared?.selfReferring ?? [])])) {
    const base = shared?.selfReferring.has(id) ? ownBase(id) : baseOf(id);
    if (base) sorted.pinned.push(pin(base));
  }
}

function restoreBaseValues(sorted: Sorted, shared: Sorted | undefined, rules: ThemeRules): void {
  const opposite = oppositeOf(rules.default);
  const onOtherAxis = new Set(
    rules.otherDefaults.flatMap((name) => sorted.scope.themes.get(name)?.definitions.map(({ id }) => id) ?? []),
  );
  const hidden = new Set(sorted.root.map(({ id }) => id));
  // What the shared layer restores would otherwise beat the brand's own base value.
  if (shared?.restored.length) for (const { id } of sorted.base) if (find(shared.restored, id)) hidden.add(id);
  for (const id of hidden) {
    if (onOtherAxis.has(id) || find(sorted.themes.get(opposite), id) || find(shared?.themes.get(opposite), id))
      continue;
    const base = find(sorted.base, id) ?? find(shared?.base, id);
    if (base) sorted.restored.push(base);
  }
}

/** Sorts a scope's definitions into base and themes, and reports conflicts within each. `shared` is given for a brand. */
export function sortByTheme(
  scope: Scope,
  shared: Sorted | undefined,
  rules: ThemeRules,
  diagnostics: Diagnostic[],
): Sorted {
  const sorted = gather(scope, shared, rules, diagnostics);
  for (const definitions of [sorted.base, sorted.root, ...sorted.themes.values()])
    diagnostics.push(...findConflicts(definitions));
  pinBaseValues(sorted, shared);
  // A brand's `_` replaces the shared `_`, not the sibling that the config has put at the root.
  const kept = shared?.rootSiblings.filter(({ id }) => find(sorted.base, id)) ?? [];
  sorted.root = [...kept, ...sorted.root];
  restoreBaseValues(sorted, shared, rules);
  return sorted;
}
