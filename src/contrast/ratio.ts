import type { Rgb } from 'culori';
import { culori, lightningcss } from '../libraries.js';
import { parseColor } from '../values/color.js';

/** Lightning CSS works out a `color-mix()` or a relative colour whose operands are known. */
function folded(css: string): string {
  try {
    return lightningcss()
      .transformStyleAttribute({ code: Buffer.from(`color:${css}`) })
      .code.toString()
      .replace(/^color:\s*/, '');
  } catch {
    return css;
  }
}

/** A colour as an sRGB screen shows it. Undefined where only the browser knows it. */
function onScreen(css: string): Rgb | undefined {
  const color = parseColor(css) ?? (css.includes('(') ? parseColor(folded(css)) : undefined);
  return color && { ...{ r: 0, g: 0, b: 0 }, ...culori().rgb(culori().clampRgb(culori().rgb(color))) };
}

function over(top: Rgb, ground: Rgb): Rgb {
  const { alpha = 1 } = top;
  const mix = (channel: 'r' | 'g' | 'b'): number => top[channel] * alpha + ground[channel] * (1 - alpha);
  return { mode: 'rgb', r: mix('r'), g: mix('g'), b: mix('b') };
}

/**
 * The WCAG 2 contrast of one CSS colour on another. What lies behind a translucent background is not known,
 * so it gets the better of white and black: a low result is then low on either.
 */
export function contrastRatio(foreground: string, background: string): number | undefined {
  const [front, back] = [onScreen(foreground), onScreen(background)];
  if (!front || !back || back.alpha === 0) return undefined;
  const ratios = [0, 1].map((level) => {
    const ground = over(back, { mode: 'rgb', r: level, g: level, b: level });
    return culori().wcagContrast(over(front, ground), ground);
  });
  return Math.max(...ratios);
}

/** Cut, not rounded: 4.499 fails, and must not read as 4.5. */
export function formatRatio(ratio: number): string {
  return `${(Math.floor(ratio * 100 + 1e-9) / 100).toFixed(2)}:1`;
}
