import { isObject } from '../../values/json.js';
import type { TokenType } from '../../values/token-type.js';
import { typeNamed } from '../../values/type-names.js';
import type { Definition, Layer } from '../source.js';
import { withWholes } from './wholes.js';

/** In sd-tailwindv4 these kinds each stand for several types, so mapping one of those to its kind changes nothing. */
const FAMILIES: Partial<Record<TokenType, TokenType[]>> = {
  typography: ['fontSize', 'fontWeight', 'fontFamily', 'lineHeight', 'letterSpacing'],
  animation: ['duration', 'cubicBezier', 'transition', 'keyframes'],
  spacing: ['dimension'],
};

function retyped(definition: Definition, kind: TokenType): Definition {
  const written = typeNamed(definition.typeName ?? '');
  if (written && (written === kind || FAMILIES[kind]?.includes(written))) return definition;
  const { value } = definition;
  // One word is no text style and no animation. Its value and path tell which of the family it is.
  const isMember = (kind === 'typography' || kind === 'animation') && !isObject(value) && !/\S \S/.test(String(value));
  return { ...definition, type: isMember ? undefined : kind, groupType: undefined };
}

/** Applies `tokenTypeMapping`. */
export function mapTypes(layers: Layer[], mapping: Record<string, string>): Layer[] {
  const kinds = new Map(Object.entries(mapping).map(([name, kind]) => [name, typeNamed(kind)]));
  if (kinds.size === 0) return layers;
  const kindOf = ({ typeName }: Definition): TokenType | undefined => kinds.get(typeName ?? '');
  return layers.map((layer) => ({
    ...layer,
    definitions: withWholes(layer.definitions, (whole) => kindOf(whole) !== undefined).map((definition) => {
      const kind = kindOf(definition);
      return kind ? retyped(definition, kind) : definition;
    }),
  }));
}
