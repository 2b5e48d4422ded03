import { groupBy } from '../../collections.js';
import type { CatalogToken } from '../../preview/catalog/types.js';
import type { Scene } from './scene.js';

/** How a type's tokens are laid out: as tiles, as larger tiles, or each on a line. */
export type Form = 'tile' | 'large' | 'line' | 'specimen';

/** In the order of the page. */
const TYPES = new Map<string, [title: string, form: Form]>([
  ['color', ['Colours', 'tile']],
  ['gradient', ['Gradients', 'tile']],
  ['typography', ['Text styles', 'specimen']],
  ['fontFamily', ['Font families', 'specimen']],
  ['fontSize', ['Font sizes', 'specimen']],
  ['fontWeight', ['Font weights', 'tile']],
  ['lineHeight', ['Line heights', 'tile']],
  ['letterSpacing', ['Letter spacing', 'tile']],
  ['spacing', ['Spacing', 'line']],
  ['dimension', ['Sizes', 'line']],
  ['breakpoint', ['Breakpoints', 'line']],
  ['container', ['Containers', 'line']],
  ['radius', ['Radii', 'tile']],
  ['borderWidth', ['Border widths', 'tile']],
  ['strokeStyle', ['Stroke styles', 'tile']],
  ['border', ['Borders', 'tile']],
  ['shadow', ['Shadows', 'large']],
  ['opacity', ['Opacity', 'tile']],
  ['blur', ['Blur', 'tile']],
  ['perspective', ['Perspective', 'tile']],
  ['aspect', ['Aspect ratios', 'tile']],
  ['zIndex', ['Layers', 'tile']],
  ['duration', ['Durations', 'tile']],
  ['cubicBezier', ['Easing', 'large']],
  ['transition', ['Transitions', 'tile']],
  ['keyframes', ['Keyframes', 'tile']],
  ['animation', ['Animations', 'tile']],
  ['component', ['Components', 'large']],
  ['utility', ['Utilities', 'large']],
  ['number', ['Numbers', 'line']],
  ['string', ['Other values', 'line']],
  ['boolean', ['Switches', 'line']],
]);

const TIERS = ['core', 'shared', 'semantic', 'component'];

export interface Section {
  key: string;
  tier: string;
  type: string;
  title: string;
  form: Form;
  ids: string[];
}

export function titleOf(type: string): string {
  return TYPES.get(type)?.[0] ?? type;
}

/** Every word must be somewhere in the token's name, variable, class, type, description or present value. */
function matches(scene: Scene, token: CatalogToken, words: readonly string[]): boolean {
  if (words.length === 0) return true;
  const { css, written } = scene.shown(token);
  const variable = token.variable && `var(${token.variable})`;
  const text = [token.id, variable, token.key, token.class, token.type, token.description, css, written]
    .join('\n')
    .toLowerCase();
  return words.every((word) => text.includes(word));
}

/** The tokens that a search finds in any of the brands, by tier and type. */
export function sectionsOf(scenes: readonly Scene[], search: string): Section[] {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  const found = new Map<string, CatalogToken>();
  for (const scene of scenes) {
    for (const token of scene.brand.tokens) {
      if (!found.has(token.id) && matches(scene, token, words)) found.set(token.id, token);
    }
  }
  const types = [...TYPES.keys()];
  return [...groupBy(found.values(), ({ tier, type }) => `${tier} ${type}`)]
    .map(([key, tokens]): Section => {
      const { tier, type } = tokens[0] as CatalogToken;
      const form = TYPES.get(type)?.[1] ?? 'line';
      return { key, tier, type, title: titleOf(type), form, ids: tokens.map(({ id }) => id) };
    })
    .sort((a, b) => TIERS.indexOf(a.tier) - TIERS.indexOf(b.tier) || types.indexOf(a.type) - types.indexOf(b.type));
}
