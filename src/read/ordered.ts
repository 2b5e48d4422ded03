import { unique } from '../collections.js';
import type { Settings } from '../config/settings.js';
import { type Diagnostic, error, warning } from '../diagnostics/diagnostic.js';
import { count, didYouMean, listSome, show } from '../diagnostics/wording.js';
import { LIMITS } from '../limits.js';
import { kebabCase } from '../values/names.js';
import { buildAxis, configured, THEME_AXIS } from './axes.js';
import { selectBrands } from './brands.js';
import { startOf } from './files/location.js';
import type { Arrangement, Project } from './project.js';
import type { Axis } from './source.js';
import { type Sheet, stackTrees } from './tree/stack.js';
import type { Tree } from './tree/tree.js';

/** A build whose order is given, by a resolver, `$themes` or Figma's collections. Names are in kebab-case. */
export interface OrderedPlan {
  /** Lowest first. */
  steps: Step[];
  axes: OrderedAxis[];
}

export interface Step {
  tree: Tree;
  when?: { axis: string; context: string };
}

export interface OrderedAxis {
  name: string;
  contexts: string[];
  default: string;
  /** With `theme`, each context also answers to `[data-theme="<context>"]` and to the config for themes. */
  alsoOn?: string;
  /** By context, selectors that it answers to beside its own attribute, unless the config replaces that. */
  aliases?: Map<string, string[]>;
}

/** One tree may stand in many steps, and is worked through in each. */
const MOST_DEFINITIONS = LIMITS.tokensPerBrand * 4;

/** The axis whose contexts are built as brands. */
export function brandAxisOf(axes: OrderedAxis[], { brandAxis }: Settings): OrderedAxis | undefined {
  const named = (name: string): OrderedAxis | undefined => axes.find((axis) => axis.name === name);
  return brandAxis === undefined ? (named('brand') ?? named('brands')) : named(kebabCase(brandAxis));
}

function findBrandAxis(axes: OrderedAxis[], { settings, diagnostics }: Project): OrderedAxis | undefined {
  const axis = brandAxisOf(axes, settings);
  if (axis || settings.brandAxis === undefined) return axis;
  const names = axes.map(({ name }) => name);
  diagnostics.push(
    error('invalid-config', `Config "brandAxis" names ${show(settings.brandAxis)}, which is not an axis`, {
      hint: `${didYouMean(settings.brandAxis, names)}The project has: ${listSome(names, 20) || 'none'}.`,
    }),
  );
  return undefined;
}

/** The axis that `defaultTheme` and `themeSelectors` speak of. */
function findThemeAxis(axes: OrderedAxis[], settings: Settings): OrderedAxis | undefined {
  const named = [settings.defaultTheme ?? '', ...Object.keys({ ...settings.themes, ...settings.themeSelectors })];
  return (
    axes.find(({ name }) => name === THEME_AXIS) ??
    axes.find(({ alsoOn }) => alsoOn === THEME_AXIS) ??
    axes.find(({ contexts }) => named.some((name) => contexts.includes(kebabCase(name))))
  );
}

function defaultOf(axis: OrderedAxis, isTheme: boolean, { settings, diagnostics }: Project): string {
  const [key, chosen] =
    isTheme && settings.defaultTheme !== undefined
      ? ['defaultTheme', settings.defaultTheme]
      : [`axes.${axis.name}.default`, configured(settings.axes, axis.name)?.default];
  if (chosen === undefined) return axis.default;
  if (axis.contexts.includes(kebabCase(chosen))) return kebabCase(chosen);
  diagnostics.push(
    error('invalid-config', `Config "${key}" names ${show(chosen)}, which the axis "${axis.name}" does not have`, {
      hint: `${didYouMean(chosen, axis.contexts)}It has: ${listSome(axis.contexts, 20)}.`,
    }),
  );
  return axis.default;
}

function runTimeAxis(axis: OrderedAxis, isTheme: boolean, project: Project): Axis {
  const { settings, diagnostics } = project;
  const contexts = axis.contexts.map((name) => ({ name }));
  const plan = { name: axis.name, contexts, default: defaultOf(axis, isTheme, project), stacks: false };
  const own = buildAxis(plan, settings, diagnostics);
  const secondName = isTheme ? THEME_AXIS : axis.alsoOn === THEME_AXIS ? undefined : axis.alsoOn;
  const second =
    secondName && secondName !== axis.name ? buildAxis({ ...plan, name: secondName }, settings, diagnostics) : own;
  own.contexts = own.contexts.map((context, i) => {
    const other = second.contexts[i] ?? context;
    const isPlain = context.selectors.includes(`[data-${axis.name}="${context.name}"]`);
    const aliases = (isPlain && axis.aliases?.get(context.name)) || [];
    return { ...other, ...context, selectors: unique([...context.selectors, ...aliases, ...other.selectors]) };
  });
  return own;
}

function idleConfig(hasThemeAxis: boolean, { defaultTheme, themes }: Settings): Diagnostic[] {
  const idle = (key: string, hint: string): Diagnostic =>
    warning('unused-config', `Config "${key}" has no effect in this project`, { hint });
  const sources = Object.keys(themes).filter((name) => themes[name]?.source !== undefined);
  return [
    ...(defaultTheme !== undefined && !hasThemeAxis
      ? [idle('defaultTheme', `No axis has a context ${show(defaultTheme)}. Correct it or remove it.`)]
      : []),
    ...sources.map((name) => idle(`themes.${name}.source`, 'The tokens say which files make a theme. Remove it.')),
  ];
}

function sizeFault(sheets: Sheet[]): Diagnostic | undefined {
  const sizes = new Map<string | undefined, { seen: Set<Tree>; tokens: number; definitions: number }>();
  for (const { tree, brand } of sheets.toSorted((a, b) => Number(!!a.brand) - Number(!!b.brand))) {
    const size = sizes.get(brand) ?? { tokens: 0, definitions: 0, ...sizes.get(undefined), seen: new Set() };
    sizes.set(brand, size);
    size.definitions += tree.definitions.length;
    if (!size.seen.has(tree)) size.tokens += tree.definitions.length;
    size.seen.add(tree);
    if (size.tokens <= LIMITS.tokensPerBrand && size.definitions <= MOST_DEFINITIONS) continue;
    const path = tree.definitions[0]?.file.path as string;
    const most =
      size.tokens > LIMITS.tokensPerBrand
        ? count(LIMITS.tokensPerBrand, 'token')
        : `${count(MOST_DEFINITIONS, 'value')} over all its themes`;
    const hint = 'Leave out the sets or themes that are not needed.';
    return error('limit', `With ${path}, one brand has more than ${most}`, { hint, location: startOf(path) });
  }
  return undefined;
}

/** Turns steps in a given order into layers, brands and run-time axes. */
export function arrangeOrdered(project: Project, plan: OrderedPlan): Arrangement {
  const { settings, diagnostics } = project;
  const brandAxis = findBrandAxis(plan.axes, project);
  const found = brandAxis?.contexts ?? [];
  const spelt = (name: string): string => (found.includes(kebabCase(name)) ? kebabCase(name) : name);
  const asked = settings.brands === 'all' ? 'all' : settings.brands.map(spelt);
  const { brands, allBrands } = selectBrands(found, asked, diagnostics);

  const switchable = plan.axes.filter((axis) => axis !== brandAxis && axis.contexts.length > 1);
  const themeAxis = findThemeAxis(switchable, settings);
  const axes = switchable.map((axis) => runTimeAxis(axis, axis === themeAxis, project));
  diagnostics.push(...idleConfig(themeAxis !== undefined, settings));

  const sheets = plan.steps.flatMap(({ tree, when }): Sheet[] => {
    if (when && when.axis === brandAxis?.name)
      return brands.includes(when.context) ? [{ tree, brand: when.context }] : [];
    return when && axes.some(({ name }) => name === when.axis) ? [{ tree, when }] : [{ tree }];
  });
  for (const tree of unique(sheets.map((sheet) => sheet.tree))) diagnostics.push(...tree.diagnostics);
  const tooLarge = sizeFault(sheets);
  if (tooLarge) diagnostics.push(tooLarge);
  const layers = tooLarge ? [] : stackTrees(sheets, found.length > 0 ? brands : [], diagnostics);
  return { layers, brands, allBrands, axes, hasHierarchy: Object.keys(settings.tiers).length > 0 };
}
