import type { Color } from 'culori';
import { culori, lightningcss, valueParser } from '../libraries.js';
import { formatNumber } from './quantity.js';
import { functionName } from './syntax.js';

export type ColorFormat = 'hex' | 'rgb' | 'hsl' | 'oklch';

const HEX = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;
const COLOR_FUNCTION = /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color|color-mix|light-dark|contrast-color)$/;
const KEYWORD = /^(?:transparent|currentcolor)$/i;
const SYSTEM_COLOR =
  /^(?:AccentColor(?:Text)?|(?:Active|Button|Canvas|Field|Gray|Highlight|Link|Mark|SelectedItem|Visited)Text|Button(?:Border|Face)|Canvas|Field|Highlight|Mark|SelectedItem)$/;
/** Half a step of an 8-bit channel: a colour this near to sRGB was in it before someone rounded it. */
const GAMUT_SLACK = 0.002;
const GREY_SLACK = 0.0005;

export function parseColor(text: string): Color | undefined {
  // Culori reads "123456" as a hex colour, which CSS does not.
  if (/^[\da-f]+$/i.test(text)) return undefined;
  try {
    const color = culori().parse(text.toLowerCase());
    // A browser draws a missing alpha as zero, where Culori takes it for opaque.
    return color && /\/\s*none\s*\)$/i.test(text) ? { ...color, alpha: 0 } : color;
  } catch {
    return undefined;
  }
}

/** Whether the text sets out to be a colour, well formed or not. */
export function looksLikeColor(text: string): boolean {
  return /^#\w+$/.test(text) || COLOR_FUNCTION.test(functionName(text) ?? '');
}

function lightningReadsColor(text: string): boolean {
  let known = false;
  try {
    const Declaration = ({ property }: { property: string }): void => {
      known = property === 'color';
    };
    lightningcss().transformStyleAttribute({ code: Buffer.from(`color:${text}`), visitor: { Declaration } });
  } catch {
    return false;
  }
  return known;
}

export function isColor(text: string): boolean {
  if (text.startsWith('#')) return HEX.test(text);
  if (/^[a-z]+$/i.test(text)) return KEYWORD.test(text) || SYSTEM_COLOR.test(text) || parseColor(text) !== undefined;
  if (!looksLikeColor(text)) return false;
  // These can only be judged in the browser.
  if (/\b(?:var|env|calc|contrast-color)\(|\(\s*from\s|currentcolor/i.test(text)) return true;
  return parseColor(text) !== undefined || lightningReadsColor(text);
}

export function isGradient(text: string): boolean {
  return /^(?:repeating-)?(?:linear|radial|conic)-gradient\(/i.test(text);
}

function inSrgb(color: Color): boolean {
  const { r, g, b } = culori().rgb(color);
  return [r, g, b].every((channel = 0) => channel >= -GAMUT_SLACK && channel <= 1 + GAMUT_SLACK);
}

function round(value: number | undefined, digits: number): string {
  return formatNumber(Number((value ?? 0).toFixed(digits)));
}

/** A colour in a format. `onMapped` is called when it lies outside sRGB and the format cannot hold it. */
export function formatColor(color: Color, format: ColorFormat, onMapped?: () => void): string {
  const lib = culori();
  const { alpha = 1 } = color;
  const slash = alpha < 1 ? ` / ${round(alpha, 4)}` : '';
  if (format === 'oklch') {
    const { l, c, h } = lib.oklch(color);
    return `oklch(${round(l, 5)} ${round(c, 5)} ${round(round(c, 5) === '0' ? 0 : h, 3)}${slash})`;
  }
  const fits = inSrgb(color);
  if (!fits) onMapped?.();
  const rgb = {
    r: 0,
    g: 0,
    b: 0,
    ...(lib.clampRgb(lib.rgb(fits ? color : lib.toGamut('rgb', 'oklch')(color))) as object),
    mode: 'rgb' as const,
    alpha,
  };
  if (format === 'hex') return Math.round(alpha * 255) < 255 ? lib.formatHex8(rgb) : lib.formatHex(rgb);
  if (format === 'rgb')
    return `rgb(${[rgb.r, rgb.g, rgb.b].map((channel) => round(channel * 255, 0)).join(' ')}${slash})`;
  // Near white, the noise of a conversion would show as a strong saturation.
  const isGrey = Math.max(rgb.r, rgb.g, rgb.b) - Math.min(rgb.r, rgb.g, rgb.b) < GREY_SLACK;
  const { h, s, l } = { ...lib.hsl(rgb), ...(isGrey && { h: 0, s: 0 }) };
  return `hsl(${round(h, 2)} ${round(s * 100, 2)}% ${round(l * 100, 2)}%${slash})`;
}

/** A colour that was worked out, written without loss: hex where it fits sRGB and is opaque. */
export function serializeColor(color: Color): string {
  if (!inSrgb(color)) return formatColor(color, 'oklch');
  return formatColor(color, (color.alpha ?? 1) < 1 ? 'rgb' : 'hex');
}

function convertOne(text: string, format: ColorFormat, onMapped?: () => void): string | undefined {
  if (format === 'hex' && /^#[\da-f]{6}$/i.test(text)) return text.toLowerCase();
  // A missing component mixes differently from zero, so it stays where the format has room for it.
  if (KEYWORD.test(text) || (text.startsWith(`${format}(`) && text.includes('none'))) return undefined;
  const color = parseColor(text);
  return color && formatColor(color, format, onMapped);
}

/**
 * Rewrites the colours in a CSS value. A name such as `tan` may be a font or an animation,
 * so names are converted only where the whole value `isColorValue`.
 */
export function convertColors(css: string, format: ColorFormat, isColorValue: boolean, onMapped?: () => void): string {
  const whole = isColorValue ? convertOne(css, format, onMapped) : undefined;
  if (whole !== undefined || !/#|(?:rgba?|hsla?|hwb|lab|lch|color)\(/i.test(css)) return whole ?? css;
  const parser = valueParser();
  return parser.stringify(parser(css).nodes, (node) => {
    if (node.type === 'word' && HEX.test(node.value)) return convertOne(node.value, format, onMapped);
    if (node.type !== 'function') return undefined;
    const name = node.value.toLowerCase();
    if (name === 'url') return parser.stringify(node);
    return COLOR_FUNCTION.test(name) ? convertOne(parser.stringify(node), format, onMapped) : undefined;
  });
}
