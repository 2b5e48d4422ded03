import { unique } from '../../collections.js';
import { childOf, type Json, type JsonObject } from '../../values/json.js';
import { isLengthType, type TokenType } from '../../values/token-type.js';

const SCOPES = new Map<Json, TokenType>([
  ['CORNER_RADIUS', 'radius'],
  ['GAP', 'spacing'],
  ['PARAGRAPH_SPACING', 'spacing'],
  ['PARAGRAPH_INDENT', 'spacing'],
  ['WIDTH_HEIGHT', 'dimension'],
  ['EFFECT_FLOAT', 'dimension'],
  ['STROKE_FLOAT', 'borderWidth'],
  ['OPACITY', 'opacity'],
  ['FONT_FAMILY', 'fontFamily'],
  ['FONT_STYLE', 'fontWeight'],
  ['FONT_WEIGHT', 'fontWeight'],
  ['FONT_SIZE', 'fontSize'],
  ['LINE_HEIGHT', 'lineHeight'],
  ['LETTER_SPACING', 'letterSpacing'],
]);

/** A property that Figma writes as `com.figma.<name>`, and its sync scripts inside `com.figma`. */
export function figmaProperty(extensions: Json | undefined, name: string): Json | undefined {
  return childOf(extensions, `com.figma.${name}`) ?? childOf(childOf(extensions, 'com.figma'), name);
}

/** The type that all the places where Figma offers a variable agree on. */
export function typeOfScopes(scopes: Json | undefined): TokenType | undefined {
  if (!Array.isArray(scopes) || scopes.includes('ALL_SCOPES')) return undefined;
  const types = unique(scopes.flatMap((scope) => SCOPES.get(scope) ?? []));
  if (types.length === 0) return scopes.includes('TEXT_CONTENT') ? 'string' : undefined;
  if (types.length === 1) return types[0];
  const isInPixels = (type: TokenType): boolean =>
    isLengthType(type) || type === 'lineHeight' || type === 'letterSpacing';
  return types.every(isInPixels) ? 'dimension' : undefined;
}

export function scopeOf(extensions: JsonObject | undefined): TokenType | undefined {
  return extensions && typeOfScopes(figmaProperty(extensions, 'scopes'));
}
