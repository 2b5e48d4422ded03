export interface Srgb {
  /** `#rrggbb`. */
  hex: string;
  alpha: number;
}

let pen: CanvasRenderingContext2D | null | undefined;

function hexByte(share: number): string {
  return Math.round(Math.min(1, Math.max(0, share)) * 255)
    .toString(16)
    .padStart(2, '0');
}

/** Any colour that the browser knows, clipped to sRGB as a native picker needs it. */
export function srgbOf(css: string): Srgb | undefined {
  pen ??= document.createElement('canvas').getContext('2d');
  if (!pen) return undefined;
  pen.fillStyle = '#000';
  pen.fillStyle = `color(from ${css} srgb r g b / alpha)`;
  const [, channels, alpha = '1'] = /^color\(srgb ([^/]+?)(?: \/ (.+))?\)$/.exec(String(pen.fillStyle)) ?? [];
  if (channels === undefined) return undefined;
  return {
    hex: `#${channels
      .split(' ')
      .map((channel) => hexByte(Number(channel) || 0))
      .join('')}`,
    alpha: Number(alpha) || 0,
  };
}

export function hexOf({ hex, alpha }: Srgb): string {
  return hexByte(alpha) === 'ff' ? hex : hex + hexByte(alpha);
}

/** It keeps the notation where it can, so that a wide colour is not clipped for a change of opacity. */
export function withAlpha(css: string, alpha: number): string {
  const opaque = /^((?:(?:ok)?l(?:ab|ch)|color|hwb|hsl|rgb)\([^,/()]+?)\s*(?:\/[^()]+)?\)$/i.exec(css)?.[1];
  if (opaque) return alpha < 1 ? `${opaque} / ${alpha})` : `${opaque})`;
  return hexOf({ hex: srgbOf(css)?.hex ?? '#000000', alpha });
}
