import { isObject, type Json, mapStrings } from '../../values/json.js';
import { aliasOf, splitReferences } from '../../values/references.js';
import { once } from '../files/syntax.js';
import type { Definition, Layer } from '../source.js';
import { byId } from '../tree/tree.js';
import { asKeyword, asUrl, hasStudioProperty, type Resolve, translateComposition } from './composition.js';

export const DOLLAR_REFERENCE = /\$([\p{L}\p{N}_](?:[\p{L}\p{N}_.-]*[\p{L}\p{N}_])?)/gu;

const STUDIO_TYPE = /^(?:fontFamilies|fontSizes|fontWeights|lineHeights|sizing|textCase|paragraphSpacing)$/;
/** A longer chain of aliases is a loop, which the model reports. */
const LONGEST_CHAIN = 100;

interface Context {
  tokens(): Map<string, Definition>;
  isTokensStudio(): boolean;
  resolve: Resolve;
}

function holdsDollar(value: Json | undefined): boolean {
  if (typeof value === 'string') return value.includes('$');
  return typeof value === 'object' && value !== null && Object.values(value).some(holdsDollar);
}

/** `$a.b` as `{a.b}`, where that token exists. A price such as `$5` stays text, whatever tokens there are. */
function withBraces(text: string, { tokens }: Context): string {
  const brace = (written: string, id: string): string => (/\p{L}/u.test(id) && tokens().has(id) ? `{${id}}` : written);
  if (!text.includes('$')) return text;
  return splitReferences(text)
    .map((piece, i) => (i % 2 === 1 ? `{${piece}}` : piece.replace(DOLLAR_REFERENCE, brace)))
    .join('');
}

/** In its DTCG format Tokens Studio also renames the `type` that tells an inner shadow from a drop shadow. */
function withShadowKind(value: Json): Json {
  if (Array.isArray(value))
    return value.some((layer) => withShadowKind(layer) !== layer) ? value.map(withShadowKind) : value;
  return isObject(value) && value.$type === 'innerShadow' ? { type: 'innerShadow', ...value } : value;
}

function translateValue({ value: written, typeName, id }: Definition, context: Context): Json {
  const isOwnName = written === `$${id}`;
  const value = holdsDollar(written) && !isOwnName ? mapStrings(written, (text) => withBraces(text, context)) : written;
  if (typeName === 'asset') return asUrl(value);
  if (typeName === 'textCase' || typeName === 'textDecoration') return asKeyword(value);
  if (typeName === 'composition')
    return context.isTokensStudio() ? translateComposition(value, context.resolve) : value;
  return withShadowKind(value);
}

function translate(definition: Definition, context: Context): Definition {
  const value = translateValue(definition, context);
  let { modifier } = definition;
  if (modifier && holdsDollar([modifier.amount, modifier.color ?? null])) {
    const { amount, color } = modifier;
    modifier = { ...modifier, amount: withBraces(String(amount), context), color: color && withBraces(color, context) };
  }
  return value === definition.value && modifier === definition.modifier
    ? definition
    : { ...definition, value, modifier };
}

function showsTokensStudio({ typeName, value }: Definition): boolean {
  return typeName === 'composition' ? hasStudioProperty(value) : STUDIO_TYPE.test(typeName ?? '');
}

/**
 * Rewrites what only Tokens Studio writes. One set saved alone is an ordinary token file, so this runs on any layout.
 * There `fill` stays SVG's property, unless other names in the project give the tool away.
 */
export function translateDialect(layers: Layer[], isTokensStudio = false): Layer[] {
  const context: Context = {
    tokens: once(() => byId(layers.flatMap(({ definitions }) => definitions))),
    isTokensStudio: once(() => isTokensStudio || layers.some(({ definitions }) => definitions.some(showsTokensStudio))),
    resolve: (start) => {
      let value = start;
      for (let steps = 0; steps < LONGEST_CHAIN; steps++) {
        const target = context.tokens().get(aliasOf(value) ?? '');
        if (!target) break;
        value = target.value;
      }
      return value;
    },
  };
  return layers.map((layer) => {
    const definitions = layer.definitions.map((definition) => translate(definition, context));
    return definitions.every((definition, i) => definition === layer.definitions[i])
      ? layer
      : { ...layer, definitions };
  });
}
