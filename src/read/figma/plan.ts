import { isDeepStrictEqual } from 'node:util';
import type { Settings } from '../../config/settings.js';
import { kebabCase } from '../../values/names.js';
import { THEME_AXIS } from '../axes.js';
import { brandAxisOf, type OrderedAxis, type OrderedPlan, type Step } from '../ordered.js';
import type { Definition } from '../source.js';
import { byId, type Tree } from '../tree/tree.js';
import { type Collection, claimName, defaultMode, hasLightAndDark } from './collection.js';

function isScheme({ modes }: Collection): boolean {
  return hasLightAndDark(modes.map(({ name }) => name));
}

function wantedName(collection: Collection): string {
  const name = kebabCase(collection.name ?? '');
  // A collection of brand colours in light and dark holds no brands.
  if (/^brands?$/.test(name)) return isScheme(collection) ? 'brand-mode' : 'brand';
  return name === 'themes' ? THEME_AXIS : name;
}

function axisNames(collections: Collection[]): Map<Collection, string> {
  const taken = new Set<string>();
  const rank = (collection: Collection): number => (wantedName(collection) ? 0 : isScheme(collection) ? 1 : 2);
  const name = (collection: Collection): string =>
    claimName(wantedName(collection) || (taken.has(THEME_AXIS) ? 'mode' : THEME_AXIS), taken);
  return new Map(collections.toSorted((a, b) => rank(a) - rank(b)).map((each) => [each, name(each)]));
}

/** Every axis answers to `data-theme`. The config for themes speaks of one of them. */
function answerToTheme(axes: OrderedAxis[], settings: Settings): void {
  const switchable = axes.filter((axis) => axis !== brandAxisOf(axes, settings));
  const main =
    switchable.find(({ name }) => name === THEME_AXIS) ??
    switchable.find(({ contexts }) => contexts.includes(kebabCase(settings.defaultTheme ?? ''))) ??
    switchable.find(({ contexts }) => hasLightAndDark(contexts)) ??
    switchable[0];
  for (const axis of switchable) {
    if (axis === main) axis.alsoOn = THEME_AXIS;
    else axis.aliases = new Map(axis.contexts.map((name) => [name, [`[data-${THEME_AXIS}="${name}"]`]]));
  }
}

/** Figma repeats every variable in every mode, and most do not change. */
function differences(tree: Tree, base: Map<string, Definition>): Tree {
  const differs = ({ id, value, modifier }: Definition): boolean =>
    !isDeepStrictEqual([value, modifier], [base.get(id)?.value, base.get(id)?.modifier]);
  return { ...tree, definitions: tree.definitions.filter(differs) };
}

/** An axis for each collection with several modes. Its default mode lies beneath the others, and fills their gaps. */
export function planCollections(collections: readonly Collection[], settings: Settings): OrderedPlan {
  const names = axisNames(collections.filter(({ modes }) => modes.length > 1));
  const steps: Step[] = [];
  const axes: OrderedAxis[] = [];
  for (const collection of collections) {
    const [axis, first] = [names.get(collection), defaultMode(collection)];
    steps.push({ tree: first.tree });
    if (axis === undefined) continue;
    const taken = new Set<string>();
    const base = byId(first.tree.definitions);
    const modes = [first, ...collection.modes.filter((mode) => mode !== first)];
    const contexts = modes.map((mode) => {
      const context = claimName(kebabCase(mode.name) || 'mode', taken);
      if (mode !== first) steps.push({ tree: differences(mode.tree, base), when: { axis, context } });
      return context;
    });
    axes.push({ name: axis, contexts, default: contexts[0] as string });
  }
  answerToTheme(axes, settings);
  return { steps, axes };
}
