import { show } from '../../diagnostics/wording.js';
import type { Definition } from '../../read/source.js';
import { checkedCss, checkedName } from '../../transforms/user-transforms.js';
import { isObject, type Json, mapStrings } from '../../values/json.js';
import { parseKey } from '../../values/key-name.js';
import { variableName } from '../../values/names.js';
import { replaceReferences } from '../../values/references.js';
import { isBlockType, type TokenType } from '../../values/token-type.js';
import { typeNamed } from '../../values/type-names.js';
import { UTILITY_NAME } from '../classes.js';
import { NAMESPACE_STARTS } from '../tailwind/defaults.js';
import { blockOf } from './block-text.js';

/** What a processor returned, checked, as the parts of a definition. */
export interface Result {
  /** The variable or the class. */
  name: string;
  fields: Partial<Definition> & { type: TokenType; value: Json };
}

/** Turns each `var()` of a token back into a reference, so that the model follows it through themes. */
export type Relink = (css: string) => string;

/** A string is CSS as it stands, and its value gives it a narrower type. Where it cannot, the name must. */
function typeFor(name: string, value: string, kind: TokenType | undefined): TokenType {
  const { namespace } = parseKey(name);
  if (namespace.endsWith('shadow')) return 'shadow';
  if (namespace === 'font') return 'fontFamily';
  return kind === 'color' && /^(?:color-mix|light-dark|rgba?|hsla?|oklch|oklab)\(.*\{/.test(value) ? kind : 'string';
}

function variable(type: string, written: unknown, given: unknown, kind: TokenType | undefined, relink: Relink): Result {
  const name = checkedName(written);
  const css = typeof given === 'string' ? given.trim() : checkedCss(given);
  checkedCss(replaceReferences(css, () => '0'));
  const value = relink(css);
  const hasKey = type === 'theme' || (type !== 'variable' && NAMESPACE_STARTS.has(name.split('-', 1)[0] as string));
  // The path would otherwise give a bare number a unit.
  const scope = /^-?[\d.]+$/.test(value) ? 'string' : undefined;
  return { name, fields: { type: typeFor(name, value, kind), value, scope, key: hasKey && name } };
}

function block(type: TokenType, written: unknown, given: unknown, relink: Relink): Result {
  const name = typeof written === 'string' ? written.replace(/^\./, '') : '';
  if (!UTILITY_NAME.test(name))
    throw new Error(`it gave the name ${show(written)}, but a class or an animation is named like "card-2"`);
  const body = typeof given === 'string' ? blockOf(given) : given;
  if (!isObject(body)) throw new Error(`it gave ${show(given)}, but a ${type} needs an object or CSS text`);
  const value = mapStrings(JSON.parse(JSON.stringify(body)), relink);
  if (type !== 'keyframes') return { name, fields: { type, value } };
  const path = ['keyframes', name];
  return { name: variableName(path), fields: { type, value, path } };
}

/** Throws for a result that cannot be used. `kind` is the type of the token that was processed. */
export function readResult(result: unknown, kind: TokenType | undefined, relink: Relink): Result {
  if (!isObject(result) || typeof result.type !== 'string')
    throw new Error(`it returned ${show(result)}, not { type, name, value } or null`);
  const { type, name, value } = result;
  const known = typeNamed(type);
  if (known && isBlockType(known)) return block(known, name, value, relink);
  if (known || type === 'variable' || type === 'theme' || String(name).startsWith('--'))
    return variable(type, name, value, kind, relink);
  throw new Error(`it gave the type ${show(type)}, not variable, theme, utility, component or keyframes`);
}
