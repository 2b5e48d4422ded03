import { obtain, unique } from '../collections.js';
import type { CompiledBrand } from '../compile/compilation.js';
import { resolvedCss } from '../inspect/values.js';
import type { State } from '../model/switches.js';
import type { Token } from '../model/token.js';
import { formatColor, parseColor } from '../values/color.js';

const SWATCHES = 6;
const LEADING = /brand|primary|accent|secondary/i;
const palettes = new WeakMap<CompiledBrand, string[]>();

/** A colour token as opaque hex, which is all that a terminal can show. */
export function swatchOf(brand: CompiledBrand, token: Token, state: State = []): string | undefined {
  const css = token.type === 'color' ? resolvedCss(brand, token, state) : undefined;
  const color = css === undefined ? undefined : parseColor(css);
  return color && color.alpha !== 0 ? formatColor({ ...color, alpha: 1 }, 'hex') : undefined;
}

function prominence({ id, variants }: Token): number {
  return (variants.some(({ brand }) => brand !== undefined) ? 2 : 0) + (LEADING.test(id) ? 1 : 0);
}

/** The colours that tell a brand from the others: its own first, and those named as brand colours. */
export function paletteOf(brand: CompiledBrand): string[] {
  return obtain(palettes, brand, () => {
    const colors = brand.model.tokens.filter(({ type }) => type === 'color');
    const ranked = colors.map((token) => ({ token, rank: prominence(token) })).sort((a, b) => b.rank - a.rank);
    const likely = ranked.slice(0, SWATCHES * 10);
    return unique(likely.flatMap(({ token }) => swatchOf(brand, token) ?? [])).slice(0, SWATCHES);
  });
}
