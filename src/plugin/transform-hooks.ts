import type { Preprocessor, Transform, TransformedToken } from 'style-dictionary/types';
import { DEFAULTS } from '../config/choices.js';
import { rootValue } from '../model/decision.js';
import { valuesOf } from '../model/evaluate.js';
import { Model } from '../model/model.js';
import { Switches } from '../model/switches.js';
import { startOf } from '../read/files/location.js';
import { translateDialect } from '../read/tokens-studio/dialect.js';
import { isRootKey } from '../read/tree/tree.js';
import { walkTokens } from '../read/tree/walk.js';
import { type TransformOptions, withColorFormat, withUnit } from '../transforms/hooks.js';
import { toCss } from '../values/composite.js';
import { type Json, type JsonObject, valueAt } from '../values/json.js';
import { variableName } from '../values/names.js';
import { typeNamed } from '../values/type-names.js';
import { guessKeys } from './entries.js';
import { checkOptions, type TransformHookOptions, VALUE_KEYS } from './options.js';
import { normalize } from './preprocessor.js';

export interface TransformHooks {
  transforms: Record<string, Omit<Transform, 'name'>>;
  transformGroups: Record<string, string[]>;
  preprocessors: Record<string, Preprocessor['preprocessor']>;
}

function valueIn(token: TransformedToken): Json {
  return token.$value ?? token.value;
}

function typeNameOf(token: TransformedToken): string | undefined {
  const original = valueAt(token.$extensions, ['studio.tokens', 'originalType']);
  return typeof original === 'string' ? original : (token.$type ?? token.type);
}

/** The CSS of a token whose references Style Dictionary has put in. It is read as a project of that one token. */
function cssOf(token: TransformedToken): Json {
  const node = { $value: valueIn(token), $type: typeNameOf(token), $extensions: token.$extensions, alpha: token.alpha };
  const clean = JSON.parse(JSON.stringify(node)) as JsonObject;
  const data = token.path.reduceRight<JsonObject>((inner, key) => ({ [key]: inner }), clean);
  const path = token.filePath ?? '';
  const { definitions } = walkTokens({ data, file: { path, locate: () => startOf(path) } });
  // An object of a type that Synapse does not know is left for the user's own transforms.
  if (definitions.length !== 1 || definitions[0]?.valuePointer.at(-1) !== '$value') return valueIn(token);
  const { tokens } = new Model(translateDialect([{ definitions }]), [], {
    nameOf: (id) => id,
    switches: new Switches([]),
    expansion: { length: 0 },
    hierarchy: 'off',
  }).shared;
  const value = tokens[0] && rootValue(valuesOf(tokens[0], 'live'));
  if (value) return toCss(value.css);
  const fault = tokens[0]?.faults[0]?.(() => []);
  throw new Error(fault ? `${fault.message}. ${fault.hint}` : 'It has no value that CSS can hold.');
}

function onCss(convert: (css: string, type: string | undefined) => unknown): Omit<Transform, 'name'> {
  return {
    type: 'value',
    transitive: true,
    filter: (token) => typeof valueIn(token) === 'string',
    transform: (token) => convert(valueIn(token) as string, typeNamed(typeNameOf(token) ?? '')),
  };
}

/** Synapse's transforms for any Style Dictionary format, to give as a config's `hooks`. Throws if the options are wrong. */
export function createTransformHooks(given: TransformHookOptions = {}): TransformHooks {
  checkOptions(given, VALUE_KEYS);
  const { colorFormat = DEFAULTS.colorFormat, dimensionUnit = DEFAULTS.dimensionUnit, baseFontSize = 16 } = given;
  const options: TransformOptions = { colorFormat, dimensionUnit, baseFontSize };
  const transforms: TransformHooks['transforms'] = {
    'synapse/name': {
      type: 'name',
      transform: ({ path }, { prefix }) => {
        const keys = guessKeys(isRootKey(path.at(-1)) ? path.slice(0, -1) : path);
        return variableName(prefix ? [prefix, ...keys] : keys);
      },
    },
    'synapse/composite': { type: 'value', transitive: true, transform: cssOf },
    'synapse/color': onCss((css, type) => withColorFormat(css, type, options)),
    'synapse/dimension': onCss((css) => withUnit(css, options)),
  };
  return {
    transforms,
    transformGroups: { 'synapse/css': Object.keys(transforms) },
    preprocessors: { 'synapse/normalize': normalize },
  };
}
