export const TOKEN_TYPES = [
  'color',
  'gradient',
  'dimension',
  'spacing',
  'radius',
  'borderWidth',
  'breakpoint',
  'container',
  'blur',
  'perspective',
  'fontSize',
  'letterSpacing',
  'lineHeight',
  'number',
  'opacity',
  'zIndex',
  'aspect',
  'duration',
  'fontFamily',
  'fontWeight',
  'typography',
  'shadow',
  'border',
  'strokeStyle',
  'cubicBezier',
  'transition',
  'animation',
  'keyframes',
  'component',
  'utility',
  'string',
  'boolean',
] as const;

export type TokenType = (typeof TOKEN_TYPES)[number];

const LENGTHS = new Set<TokenType>([
  'dimension',
  'spacing',
  'radius',
  'borderWidth',
  'breakpoint',
  'container',
  'blur',
  'perspective',
  'fontSize',
]);

const OTHER_NUMERIC = new Set<TokenType>(['letterSpacing', 'lineHeight', 'number', 'opacity', 'zIndex', 'duration']);

/** Types whose values are lengths and nothing else, so that one can stand for another unchanged. */
export function isLengthType(type: TokenType): boolean {
  return LENGTHS.has(type);
}

/** Types that can take part in maths. */
export function isNumericType(type: TokenType): boolean {
  return LENGTHS.has(type) || OTHER_NUMERIC.has(type);
}

export function isClassType(type: TokenType): boolean {
  return type === 'component' || type === 'utility';
}

/** Types whose value is a block of declarations. */
export function isBlockType(type: TokenType): boolean {
  return isClassType(type) || type === 'keyframes';
}
