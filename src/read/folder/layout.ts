import { compareText, groupBy, unique } from '../../collections.js';
import type { Settings } from '../../config/settings.js';
import { warning } from '../../diagnostics/diagnostic.js';
import { kebabCase } from '../../values/names.js';
import { buildAxis, configured, THEME_AXIS } from '../axes.js';
import { selectBrands } from '../brands.js';
import type { Arrangement, Project } from '../project.js';
import type { Axis, Layer } from '../source.js';
import { brandOf, findBrands, type PlacedFile, placeFiles } from './places.js';
import { withSchemes } from './schemes.js';
import { readScope } from './scope.js';
import { scriptWarning } from './strays.js';
import { oppositeOf, type Sorted, sortByTheme, type ThemeRules } from './themes.js';

/** By brand, with the shared tokens first, under undefined. */
type Scopes = Map<string | undefined, Sorted>;

function axisOf(theme: string, settings: Settings): string {
  return kebabCase(configured(settings.themes, theme)?.axis ?? '') || THEME_AXIS;
}

function defaultOf(axis: string, settings: Settings): string | undefined {
  const name = (axis === THEME_AXIS ? settings.defaultTheme : undefined) ?? configured(settings.axes, axis)?.default;
  return kebabCase(name ?? '') || undefined;
}

function otherAxes(settings: Settings): string[] {
  return unique(Object.keys(settings.themes).map((name) => axisOf(kebabCase(name), settings))).filter(
    (axis) => axis !== THEME_AXIS,
  );
}

function themeRules(settings: Settings): ThemeRules {
  const chosen = defaultOf(THEME_AXIS, settings);
  const otherDefaults = otherAxes(settings).flatMap((axis) => defaultOf(axis, settings) ?? []);
  return { default: chosen ?? 'light', isConfigured: chosen !== undefined, otherDefaults };
}

/** In the config's order and then by name, so that no brand's order depends on another brand. */
function themesOf(scopes: Iterable<Sorted>, rules: ThemeRules, settings: Settings): string[] {
  const found = [...scopes].flatMap(({ themes, restored }) => [
    ...themes.keys(),
    ...(restored.length > 0 ? [oppositeOf(rules.default)] : []),
  ]);
  const listed = Object.keys(settings.themes).map(kebabCase);
  return unique([...listed.filter((name) => found.includes(name)), ...found.sort(compareText)]);
}

function layersOf(scopes: Scopes, rules: ThemeRules, settings: Settings): Layer[] {
  const always: Layer[] = [];
  const conditional: Layer[] = [];
  for (const [brand, sorted] of scopes) {
    const owner = brand === undefined ? {} : { brand };
    always.push({ definitions: sorted.base.concat(sorted.pinned), ...owner }, { definitions: sorted.root, ...owner });
    for (const context of themesOf([sorted], rules, settings)) {
      const restored = context === oppositeOf(rules.default) ? sorted.restored : [];
      const definitions = restored.concat(sorted.themes.get(context) ?? []);
      conditional.push({ definitions, ...owner, when: { axis: axisOf(context, settings), context } });
    }
  }
  return [...always, ...conditional].filter(({ definitions }) => definitions.length > 0);
}

function axesOf(scopes: Scopes, rules: ThemeRules, { settings, diagnostics }: Project): Axis[] {
  const owned = [...scopes].map(([brand, sorted]) => ({ brand, themes: themesOf([sorted], rules, settings) }));
  const byAxis = groupBy(themesOf(scopes.values(), rules, settings), (theme) => axisOf(theme, settings));
  return [THEME_AXIS, ...otherAxes(settings).filter((axis) => byAxis.has(axis))].map((name) => {
    const first = name === THEME_AXIS ? rules.default : (defaultOf(name, settings) ?? 'default');
    const contexts = unique([first, ...(byAxis.get(name) ?? [])]).map((theme) => {
      const brands = owned.filter(({ themes }) => themes.includes(theme)).map(({ brand }) => brand);
      return theme === first || brands.includes(undefined)
        ? { name: theme }
        : { name: theme, brands: brands as string[] };
    });
    return buildAxis({ name, contexts, default: first, stacks: true }, settings, diagnostics);
  });
}

interface Read {
  files: PlacedFile[];
  sorted: Sorted;
}

/** Reads the shared files, given whether there are brands, or a brand's, given the shared ones. */
function readFiles(brand: string | undefined, placed: PlacedFile[], project: Project, over: Read | boolean): Read {
  const { memory, diagnostics } = project;
  const shared = typeof over === 'boolean' ? undefined : over;
  const read = (): Read => {
    const files = withSchemes(placed, project, shared?.files);
    const scope = readScope(files, project, { shared: shared?.sorted.scope, hasBrands: over === true });
    return { files, sorted: sortByTheme(scope, shared?.sorted, themeRules(project.settings), diagnostics) };
  };
  if (!memory) return read();
  return memory.reuse(
    `scope ${brand ?? ''}`,
    [over, ...placed.map(({ file }) => project.load(file))],
    diagnostics,
    read,
  );
}

/** The layout in which paths say it all: tiers by name, `brands/<name>` and `themes/<name>`. Any project can be read so. */
export function readFolderLayout(project: Project): Arrangement {
  const { settings, diagnostics } = project;
  const placed = placeFiles(project);
  const found = findBrands(project, placed);
  const { brands, allBrands } = selectBrands(found, settings.brands, diagnostics);
  const files = groupBy(placed, ({ brand }) => brand);
  const rules = themeRules(settings);
  const shared = readFiles(undefined, files.get(undefined) ?? [], project, found.length > 0);
  const scopes: Scopes = new Map([[undefined, shared.sorted]]);
  for (const brand of found.length > 0 ? brands : []) {
    const first = diagnostics.length;
    scopes.set(brand, readFiles(brand, files.get(brand) ?? [], project, shared).sorted);
    for (let i = first; i < diagnostics.length; i++)
      diagnostics[i] = { ...(diagnostics[i] as (typeof diagnostics)[0]), brands: [brand] };
  }
  for (const script of project.scripts) {
    const brand = brandOf(script.name);
    const isBuilt = brand === undefined || brands.includes(brand) || !found.includes(brand);
    const diagnostic = isBuilt ? scriptWarning(script, project) : undefined;
    if (diagnostic) diagnostics.push(diagnostic);
  }
  if (settings.brandAxis !== undefined) {
    const hint = 'It is for a resolver, $themes or Figma collections. Here the brands are the folders of brands/.';
    diagnostics.push(warning('unused-config', 'Config "brandAxis" has no effect in this project', { hint }));
  }
  return {
    layers: layersOf(scopes, rules, settings),
    brands,
    allBrands,
    axes: axesOf(scopes, rules, project),
    hasHierarchy: true,
  };
}
