import type { CatalogValue } from '../../preview/catalog/types.js';

let pixel: CanvasRenderingContext2D | null | undefined;

/** The WCAG luminance of colours that are painted over each other. */
function luminance(...layers: string[]): number {
  pixel ??= document.createElement('canvas').getContext('2d', { willReadFrequently: true });
  if (!pixel) return 0;
  for (const layer of layers) {
    pixel.fillStyle = layer;
    pixel.fillRect(0, 0, 1, 1);
  }
  const [r = 0, g = 0, b = 0] = [...pixel.getImageData(0, 0, 1, 1).data].map((byte) =>
    byte <= 10 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

function ratio(color: string, ground: string): number {
  const ratios = ['#fff', '#000'].map((page) => {
    const [a, b] = [luminance(page, ground, color) + 0.05, luminance(page, ground) + 0.05];
    return Math.max(a, b) / Math.min(a, b);
  });
  return Math.floor(Math.max(...ratios) * 100 + 1e-9) / 100;
}

/** The catalog's figures, for a colour that has been edited in the page. */
export function contrastOf(color: string, ground?: string): CatalogValue['contrast'] {
  const isKnown = (css: string): boolean => !/var\(|currentcolor/i.test(css) && CSS.supports('color', css);
  if (!isKnown(color)) return undefined;
  return {
    white: ratio(color, '#fff'),
    black: ratio(color, '#000'),
    ground: ground && isKnown(ground) ? ratio(color, ground) : undefined,
  };
}

export function gradeOf(ratio: number): string {
  if (ratio >= 4.5) return ratio >= 7 ? 'AAA' : 'AA';
  return ratio >= 3 ? 'AA large' : 'Low';
}

/** Cut, not rounded: 4.49 fails, and must not read as 4.5. */
export function shortRatio(ratio: number): string {
  return (Math.floor(ratio * 10 + 1e-9) / 10).toFixed(1);
}
