import type { TokenType } from '../../values/token-type.js';
import type { Input } from './types.js';

const LENGTHS = ['px', 'rem', 'em', '%'];
const WEIGHTS = ['Thin', 'Extra light', 'Light', 'Regular', 'Medium', 'Semibold', 'Bold', 'Extra bold', 'Black'];
const STROKES = ['solid', 'dashed', 'dotted', 'double', 'groove', 'ridge', 'inset', 'outset', 'none'];
const EASINGS: [string, string][] = [
  ['cubic-bezier(0, 0, 1, 1)', 'Linear'],
  ['cubic-bezier(0.25, 0.1, 0.25, 1)', 'Ease'],
  ['cubic-bezier(0.4, 0, 1, 1)', 'In'],
  ['cubic-bezier(0, 0, 0.2, 1)', 'Out'],
  ['cubic-bezier(0.4, 0, 0.2, 1)', 'In and out'],
  ['cubic-bezier(0.16, 1, 0.3, 1)', 'Out, sharply'],
  ['cubic-bezier(0.34, 1.56, 0.64, 1)', 'Overshoot'],
];

function slider(property: string | undefined, from: number, to: number, units = LENGTHS): Input {
  return { kind: 'slider', property, span: [from, to], units };
}

function words(property: string | undefined, choices: string[]): Input {
  return { kind: 'select', property, options: choices.map((word) => [word, word]) };
}

const INPUTS: Partial<Record<TokenType, Input>> = {
  color: { kind: 'color', property: 'color' },
  gradient: { kind: 'text', property: 'background-image' },
  dimension: slider('margin', 0, 96),
  spacing: slider('margin', 0, 96),
  radius: slider('border-radius', 0, 48),
  borderWidth: slider('border-width', 0, 12, ['px', 'rem', 'em']),
  breakpoint: slider('width', 0, 1920, ['px', 'rem', 'em']),
  container: slider('max-width', 0, 1920),
  blur: slider('outline-width', 0, 64, ['px', 'rem', 'em']),
  perspective: slider('perspective', 0, 1600, ['px', 'rem', 'em']),
  fontSize: slider('font-size', 8, 96),
  letterSpacing: slider('letter-spacing', -2, 4, ['px', 'rem', 'em']),
  lineHeight: slider('line-height', 0, 3, ['', ...LENGTHS]),
  number: slider('opacity', 0, 10, ['']),
  opacity: slider('opacity', 0, 1, ['', '%']),
  zIndex: slider('z-index', 0, 100, ['']),
  duration: slider('transition-delay', 0, 1000, ['ms', 's']),
  aspect: { kind: 'text', property: 'aspect-ratio' },
  fontFamily: { kind: 'text', property: 'font-family' },
  fontWeight: {
    kind: 'select',
    property: 'font-weight',
    options: WEIGHTS.map((name, i) => [`${i + 1}00`, `${name} ${i + 1}00`]),
  },
  typography: { kind: 'text', property: 'font' },
  shadow: { kind: 'text', property: 'box-shadow' },
  border: { kind: 'text', property: 'border' },
  strokeStyle: words('border-style', STROKES),
  cubicBezier: { kind: 'select', property: 'transition-timing-function', options: EASINGS },
  transition: { kind: 'text', property: 'transition' },
  animation: { kind: 'text', property: 'animation' },
  boolean: words(undefined, ['true', 'false']),
};

export function inputFor(type: TokenType): Input {
  return INPUTS[type] ?? { kind: 'text' };
}
