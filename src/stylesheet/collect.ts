import type { AtRule, Container, Declaration as CssDeclaration, Rule } from 'postcss';
import { error } from '../diagnostics/diagnostic.js';
import { postcss } from '../libraries.js';
import { LIMITS } from '../limits.js';
import { TAILWIND } from './imports.js';
import { oneLine, unescapeName } from './parse.js';
import { mediaMark, readSelector, unnest } from './selectors.js';
import type { Source } from './sources.js';
import type { Declaration, Mark, Scope, Stylesheet, Surroundings } from './stylesheet.js';
import { definesVariant, variantsOf, type Wrapping } from './variants.js';

interface Place extends Surroundings {
  source: Source;
  selectors: string[];
  media: Mark[];
  /** Those that an import gives to each `@theme` in its file. */
  modes: string[];
  inTheme: boolean;
  utility?: string;
  depth: number;
}

const TAILWIND_LAYERS = ['theme', 'base', 'components', 'utilities'];
const CONDITIONS = ['media', 'supports', 'container', 'scope', 'starting-style'];

function commentOf(node: CssDeclaration): string | undefined {
  const [before, after] = [node.prev(), node.next()];
  if (after?.type === 'comment' && !after.raws.before?.includes('\n') && node.raws.before?.includes('\n'))
    return after.text;
  const isAbove = before?.type === 'comment' && (before.raws.before?.includes('\n') || !before.prev());
  return isAbove && !/\n\s*\n/.test(node.raws.before ?? '') ? before.text : undefined;
}

/** Every selector that could be a theme is one here. `settleThemes` tells them from components. */
function scopesAt({ inTheme, modes, selectors, media, utility }: Place): Scope[] {
  if (inTheme) return [{ kind: '@theme', modes }];
  return selectors.flatMap((selector): Scope[] => {
    const ways = utility === undefined ? readSelector(selector, media) : [];
    if (ways.length === 0) return [{ kind: 'local', selector }];
    return ways.map((way) => {
      const name = [...new Set(way.marks.map((mark) => mark.name).filter(Boolean))].join('-');
      return name === '' ? { kind: 'root', ...way } : { kind: 'theme', name, ...way };
    });
  });
}

class Collector {
  private unnamedLayers = 0;

  constructor(
    private readonly sheet: Stylesheet,
    private readonly variants: Map<string, Wrapping[]>,
  ) {}

  visit(container: Container, outer: Place): void {
    const place = { ...outer, depth: outer.depth + 1 };
    if (place.depth > LIMITS.nesting) {
      const details = { hint: 'Nest them less deeply.', location: place.source.locate(container) };
      this.sheet.diagnostics.push(error('limit', `Rules and imports nest more than ${LIMITS.nesting} deep.`, details));
      return;
    }
    const declarations: Declaration[] = [];
    const { layer, conditions, selectors, media, utility, source } = place;
    let scopes: Scope[] | undefined;
    for (const node of container.nodes ?? []) {
      if (node.type === 'rule') this.visit(node, this.within(place, node.selector));
      else if (node.type === 'atrule') this.visitAtRule(node, place);
      if (node.type !== 'decl') continue;
      scopes ??= scopesAt(place);
      const [name, value] = [unescapeName(node.prop), oneLine(node.value)];
      const declaration = { name, value, important: node.important === true, location: source.locate(node) };
      if (name.startsWith('--')) {
        this.sheet.variables.push({ ...declaration, layer, conditions, scopes, comment: commentOf(node) });
      } else if (declarations.push(declaration) === 1) {
        const [location, rule] = [source.locate(container), container as Rule | AtRule];
        this.sheet.rules.push({
          selectors,
          media,
          scopes,
          layer,
          conditions,
          utility,
          declarations,
          location,
          node: rule,
        });
      }
    }
  }

  private visitAtRule(node: AtRule, place: Place): void {
    const { sheet } = this;
    const [keyword, params] = [node.name.toLowerCase(), oneLine(node.params)];
    const block = { keyword, params, inTheme: place.inTheme, location: place.source.locate(node), node };
    if (keyword === 'import' || keyword === 'reference') this.visitImport(node, place);
    else if (keyword === 'theme') {
      sheet.prefix = /\bprefix\((\w+)\)/.exec(params)?.[1] ?? sheet.prefix;
      const modes = [...place.modes, ...params.split(' ').filter(Boolean)];
      this.visit(node, { ...place, modes, inTheme: true });
    } else if (keyword === 'layer') {
      const layers = (node.nodes ? [params] : params.split(',')).map((name) => this.inLayer(place, name.trim()));
      this.visit(node, layers[0] as Place);
    } else if (keyword === 'utility') {
      sheet.utilities.push(block);
      this.visit(node, { ...place, selectors: [`.${params}`], utility: params, layer: 'utilities' });
    } else if (keyword.endsWith('keyframes')) sheet.keyframes.push(block);
    else if (keyword === 'variant' && !definesVariant(node))
      for (const inner of this.inVariants(place, params)) this.visit(node, inner);
    else if (CONDITIONS.includes(keyword)) this.visit(node, this.within(place, `@${keyword} ${params}`));
    else sheet.atRules.push(block);
  }

  private visitImport(node: AtRule, outer: Place): void {
    const found = outer.source.imports.get(node);
    if (!found) return;
    const { target, layer, supports, media, modes, source } = found;
    if (TAILWIND.test(target) && layer === undefined) for (const name of TAILWIND_LAYERS) this.inLayer(outer, name);
    let place = layer === undefined ? outer : this.inLayer(outer, layer);
    if (supports) place = this.within(place, `@supports (${supports})`);
    if (media) place = this.within(place, `@media ${media}`);
    if (source) this.visit(source.root, { ...place, source, modes: [...place.modes, ...modes] });
  }

  /** `a:b` is one variant inside another, and `a, b` either. */
  private inVariants(outer: Place, params: string): Place[] {
    const { comma, split } = postcss().list;
    const enter = (places: Place[], name: string): Place[] => {
      const wrappings = this.variants.get(name) ?? [[`@variant ${name}`]];
      const entered = places.flatMap((place) => wrappings.map((steps) => steps.reduce(this.within, place)));
      return entered.slice(0, LIMITS.selectors);
    };
    return comma(params).flatMap((stack) => split(stack, [':'], false).reduce(enter, [outer]));
  }

  private inLayer(place: Place, name: string): Place {
    const { layers } = this.sheet;
    let { layer } = place;
    for (const part of (name || `(${++this.unnamedLayers})`).split('.')) {
      const parent = layer;
      layer = parent ? `${parent}.${part}` : part;
      // A layer's own rules beat those of the layers in it.
      if (!layers.includes(layer)) layers.splice(parent ? layers.indexOf(parent) : layers.length, 0, layer);
    }
    return { ...place, layer };
  }

  private within(place: Place, prelude: string): Place {
    if (!prelude.startsWith('@')) {
      // At the top level, as under `@variant dark`, `&` is the root.
      const parents = place.selectors.length === 0 && prelude.startsWith('&') ? [':root'] : place.selectors;
      return { ...place, selectors: unnest(parents, postcss().list.comma(oneLine(prelude))) };
    }
    if (/^@media (?:only )?(?:screen|all)$/i.test(prelude)) return place;
    const mark = prelude.startsWith('@media') ? mediaMark(prelude.slice('@media'.length).trim()) : undefined;
    if (mark) return { ...place, media: [...place.media, mark] };
    return { ...place, conditions: [...place.conditions, prelude] };
  }
}

/** Adds the variables, rules and layers of a source and its imports to `sheet`. */
export function collect(source: Source, sheet: Stylesheet): void {
  const top = { source, selectors: [], media: [], modes: [], inTheme: false, layer: '', conditions: [], depth: 0 };
  new Collector(sheet, variantsOf(source)).visit(source.root, top);
}
