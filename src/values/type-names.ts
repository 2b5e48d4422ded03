import { TOKEN_TYPES, type TokenType } from './token-type.js';

/** What Tokens Studio, Style Dictionary and Figma call each type. */
const SYNONYMS: Partial<Record<TokenType, string>> = {
  color: 'colour',
  dimension: 'size sizing length paragraphSpacing paragraphIndent',
  spacing: 'space',
  radius: 'borderRadius borderRadii radii cornerRadius',
  borderWidth: 'strokeWidth',
  fontFamily: 'fontFamilies',
  letterSpacing: 'tracking',
  lineHeight: 'leading',
  number: 'float integer',
  opacity: 'opacities',
  aspect: 'aspectRatio',
  duration: 'time delay',
  shadow: 'boxShadow dropShadow innerShadow textShadow',
  strokeStyle: 'borderStyle',
  cubicBezier: 'easing timingFunction',
  keyframes: 'keyframe',
  utility: 'composition utilities',
  string: 'text content textCase textDecoration',
  boolean: 'bool',
};

const TYPES = new Map<string, TokenType>();
for (const type of TOKEN_TYPES) {
  TYPES.set(type, type);
  for (const name of [type, ...(SYNONYMS[type]?.split(' ') ?? [])])
    TYPES.set(name.toLowerCase(), type).set(`${name.toLowerCase()}s`, type);
}

/** The type that a name means, in any letter case, singular or plural. */
export function typeNamed(name: string): TokenType | undefined {
  return TYPES.get(name) ?? TYPES.get(name.toLowerCase().replace(/[\s_-]/g, ''));
}
