import { append, groupBy, toArray, unique } from '../../collections.js';
import { type Diagnostic, warning } from '../../diagnostics/diagnostic.js';
import { count, listSome } from '../../diagnostics/wording.js';
import { kebabCase } from '../../values/names.js';
import { THEME_AXIS } from '../axes.js';
import { findConflicts } from '../conflicts.js';
import { fileGlob, matchesAny, unusedFileGlobs } from '../globs.js';
import { findSchemes, schemeNamedBy } from '../light-dark.js';
import type { Project } from '../project.js';
import type { Condition, Definition } from '../source.js';
import type { TokenSet } from './sets.js';
import type { Use } from './uses.js';

type DefinitionsOf = (set: TokenSet) => Definition[];

/** The sets that config `themes` puts in a theme. */
export function configuredUses(sets: readonly TokenSet[], { settings, diagnostics }: Project): Use[] {
  return Object.entries(settings.themes).flatMap(([name, { source, axis }]) => {
    const globs = toArray(source).map(fileGlob);
    const when = { axis: kebabCase(axis ?? '') || THEME_AXIS, context: kebabCase(name) };
    const matched = sets.filter(({ path }) => matchesAny(globs, path));
    diagnostics.push(...unusedFileGlobs(`themes.${name}.source`, globs));
    return matched.map((set): Use => ({ set, rank: 'above', when }));
  });
}

/** The project once `configuredUses` has acted on the `source` of each theme, so that nothing later calls it idle. */
export function withoutSources(project: Project): Project {
  const themes = Object.entries(project.settings.themes).map(([name, theme]) => [
    name,
    { ...theme, source: undefined },
  ]);
  return { ...project, settings: { ...project.settings, themes: Object.fromEntries(themes) } };
}

/** Without `$themes` every set applies, except those that are named as a theme and share tokens with another. */
export function impliedUses(sets: readonly TokenSet[], definitionsOf: DefinitionsOf): Use[] {
  const schemes = findSchemes(sets, ({ name }) => name, definitionsOf);
  const owners = new Map<string, TokenSet[]>();
  for (const set of sets) for (const { id } of definitionsOf(set)) append(owners, id, set);
  return sets.map((set): Use => {
    const scheme = schemes.get(set);
    const folder = kebabCase(/(?:^|\/)themes\/([^/]+)/i.exec(set.name)?.[1] ?? '');
    const context = scheme ?? (schemeNamedBy(set.name) || folder);
    const isShared = definitionsOf(set).some(({ id }) => owners.get(id)?.some((owner) => owner !== set));
    if (!context || !isShared) return { set, rank: 'enabled' };
    const isPaired = scheme !== undefined && [...schemes.values()].includes('light');
    return { set, rank: isPaired ? 'enabled' : 'above', when: { axis: THEME_AXIS, context } };
  });
}

/** The themes that these uses need, with a default where they only change what other sets define. */
export function conditionsOf(uses: readonly Use[], definitionsOf: DefinitionsOf): Condition[] {
  const named = uses.flatMap(({ when }) => when ?? []);
  const base = new Set(uses.flatMap(({ set, when }) => (when ? [] : definitionsOf(set).map(({ id }) => id))));
  const defaults = unique(named.map(({ axis }) => axis)).flatMap((axis) => {
    const own = uses.filter(({ when }) => when?.axis === axis);
    const overrides = own.some(({ set }) => definitionsOf(set).some(({ id }) => base.has(id)));
    const isAlone = unique(own.map(({ when }) => when?.context)).length === 1;
    return overrides || isAlone ? { axis, context: axis === THEME_AXIS ? 'light' : 'default' } : [];
  });
  return [...defaults, ...named];
}

function replacedAmong(ordered: readonly Use[], definitionsOf: DefinitionsOf): TokenSet[] {
  const winners = new Map<string, Definition>();
  const replaced: TokenSet[] = [];
  for (const { set } of ordered.toReversed()) {
    const own = definitionsOf(set);
    const later = own.flatMap(({ id }) => winners.get(id) ?? []);
    if (later.length === own.length && findConflicts([...own, ...later]).length > 0) replaced.unshift(set);
    for (const definition of own) if (!winners.has(definition.id)) winners.set(definition.id, definition);
  }
  return replaced;
}

/** Warns of sets of which later ones replace every value: those are alternatives that only a theme could choose between. */
export function hiddenSets(ordered: readonly Use[], definitionsOf: DefinitionsOf): Diagnostic[] {
  const byTheme = groupBy(ordered, ({ when }) => when && `${when.axis}=${when.context}`);
  const hidden = [...byTheme.values()].flatMap((uses) => replacedAmong(uses, definitionsOf));
  const [first] = hidden;
  if (!first) return [];
  const message = `Later sets replace every token of ${count(hidden.length, 'set')}: ${listSome(hidden.map(({ name }) => name))}`;
  const hint = 'If they are alternatives, make themes of them in Tokens Studio, or with "themes" in the config.';
  return [warning('invalid-themes', message, { hint, location: first.document.file.locate(first.pointer, 'key') })];
}
