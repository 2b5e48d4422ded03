import { groupBy, obtain, unique } from '../../collections.js';
import { type Diagnostic, warning } from '../../diagnostics/diagnostic.js';
import { count, listSome } from '../../diagnostics/wording.js';
import { childOf, isObject } from '../../values/json.js';
import { wordsOf } from '../../values/names.js';
import { THEME_AXIS } from '../axes.js';
import { isStray, strayWarning } from '../folder/strays.js';
import { arrangeOrdered, type OrderedAxis } from '../ordered.js';
import { placer } from '../placement.js';
import type { Arrangement, Project } from '../project.js';
import type { Condition, Definition } from '../source.js';
import type { Tree } from '../tree/tree.js';
import { walkTokens } from '../tree/walk.js';
import { translateDialect } from './dialect.js';
import { findExport } from './find-export.js';
import { conditionsOf, configuredUses, hiddenSets, impliedUses, withoutSources } from './implied-themes.js';
import { type Export, listedOrder, type TokenSet } from './sets.js';
import { readThemes, type Theme } from './themes.js';
import { inOrder, type Use, usesByThemes } from './uses.js';

function defaultOf(contexts: string[]): string {
  const preferred = ['light', 'default'];
  const exact = preferred.find((word) => contexts.includes(word));
  return (
    exact ?? contexts.find((name) => wordsOf(name).some((word) => preferred.includes(word))) ?? (contexts[0] as string)
  );
}

function axesOf(conditions: readonly Condition[]): OrderedAxis[] {
  const axes: OrderedAxis[] = [...groupBy(conditions, ({ axis }) => axis)].map(([name, members]) => {
    const contexts = unique(members.map(({ context }) => context));
    return { name, contexts, default: defaultOf(contexts) };
  });
  // A group of light and dark also answers to `data-theme`, unless another group is called so.
  const scheme = axes.find(({ contexts }) => contexts.includes('light') && contexts.includes('dark'));
  const hasThemeAxis = axes.some(({ name, contexts }) => name === THEME_AXIS && contexts.length > 1);
  if (scheme && !hasThemeAxis) scheme.alsoOn = THEME_AXIS;
  return axes;
}

function orderOf({ metadata, sets }: Export): Map<TokenSet, number> {
  const names = childOf(metadata?.data, 'tokenSetOrder');
  return listedOrder(Array.isArray(names) ? names.filter((name) => typeof name === 'string') : [], sets);
}

/** Walks each set once, when it is first asked for. */
function treeReader(project: Project, themes: readonly Theme[], sets: readonly TokenSet[]): (set: TokenSet) => Tree {
  const { place, unused } = placer(project.settings);
  const places = new Map(sets.map((set) => [set, place(set.path, set.name.split('/'))]));
  project.diagnostics.push(...unused());
  const trees = new Map<TokenSet, Tree>();
  return (set) =>
    obtain(trees, set, () => {
      const statuses = themes.flatMap((theme) => theme.sets.get(set) ?? []);
      const sourceOnly = (statuses.length > 0 && !statuses.includes('enabled')) || undefined;
      return walkTokens(set.document, { ...places.get(set), sourceOnly }, set.pointer);
    });
}

function unusedSets(sets: readonly TokenSet[]): Diagnostic[] {
  const [first] = sets;
  if (!first) return [];
  const names = listSome(sets.map(({ name }) => name));
  return [
    warning('ignored-file', `No theme uses ${count(sets.length, 'set')}, whose tokens are left out: ${names}`, {
      hint: 'To build a set, enable it in a theme in Tokens Studio.',
      location: first.document.file.locate(first.pointer, 'key'),
    }),
  ];
}

/** Whether a set that neither `$themes` nor `$metadata` vouches for has tokens, and is not some tool's settings. */
function holdsTokens(set: TokenSet, tree: Tree, { files, diagnostics }: Project): boolean {
  const { data } = set.document;
  if (data === undefined || data === null) return false;
  const file = set.pointer.length === 0 ? files.find(({ name }) => name === set.path) : undefined;
  if (!file || (isObject(data) && !isStray(data, tree))) return true;
  diagnostics.push(strayWarning(file));
  return false;
}

/** The layout of a Tokens Studio export: ordered sets, in a folder or in one file, that `$themes` switch. */
export function readTokensStudioLayout(project: Project): Arrangement | undefined {
  const found = findExport(project);
  if (!found) return undefined;
  const { diagnostics } = project;
  const themes = readThemes(found.themes, found.sets, diagnostics);
  const listed = orderOf(found);
  const treeOf = treeReader(project, themes, found.sets);
  const definitionsOf = (set: TokenSet): Definition[] => treeOf(set).definitions;
  const [themed, configured] = [usesByThemes(themes), configuredUses(found.sets, project)];
  const placed = new Set([...themed, ...configured].map(({ set }) => set));
  const rest = found.sets.filter(
    (set) => !placed.has(set) && (listed.has(set) || holdsTokens(set, treeOf(set), project)),
  );
  let others: Use[];
  if (themes.length === 0) others = impliedUses(rest, definitionsOf);
  else {
    others = rest.filter(({ isOutside }) => isOutside).map((set) => ({ set, rank: 'above' }));
    diagnostics.push(...unusedSets(rest.filter((set) => !set.isOutside && definitionsOf(set).length > 0)));
  }
  const uses = inOrder([...themed, ...others, ...configured], listed);
  if (themes.length === 0) diagnostics.push(...hiddenSets(uses, definitionsOf));
  const axes = new Set(themes.map(({ axis }) => axis));
  const added = conditionsOf(
    uses.filter(({ when }) => !when || !axes.has(when.axis)),
    definitionsOf,
  );
  const arrangement = arrangeOrdered(withoutSources(project), {
    steps: uses.map(({ set, when }) => ({ tree: treeOf(set), when })),
    axes: axesOf([...themes, ...added, ...configured.flatMap(({ when }) => when ?? [])]),
  });
  return { ...arrangement, layers: translateDialect(arrangement.layers, true) };
}
