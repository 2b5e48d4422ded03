import { show } from '../../diagnostics/wording.js';
import { childOf, entriesOf, isObject, type Json, type JsonObject, type Pointer } from '../../values/json.js';
import type { TokenType } from '../../values/token-type.js';
import { typeNamed } from '../../values/type-names.js';
import type { ColorModifier, Definition } from '../source.js';

/** What a group hands down to the tokens in it. */
export interface Inherited {
  type?: TokenType;
  typeName?: string;
  deprecated?: boolean | string;
  private?: boolean;
  key?: string | false;
}

/** Reports a property that cannot be used, by its pointer from the node. */
export type Complain = (property: Pointer, problem: string, hint: string) => void;

const KINDS = ['alpha', 'lighten', 'darken', 'mix'] as const;
const SPACES = ['srgb', 'p3', 'hsl', 'lch'] as const;

export function extensionsOf(node: JsonObject): JsonObject | undefined {
  const extensions = node.$extensions ?? (node.value === undefined ? undefined : node.extensions);
  return isObject(extensions) ? extensions : undefined;
}

export function descriptionOf(node: JsonObject): string | undefined {
  const text = node.$description ?? node.description ?? node.comment;
  return typeof text === 'string' && text !== '' ? text : undefined;
}

const EXACT_NAME = /^(?:[\p{L}\p{N}_-]|\\[./])+$/u;

function isExactness(name: string, value: Json | undefined): boolean {
  if (name === 'name') return typeof value === 'string' && EXACT_NAME.test(value);
  return (name === 'verbatim' || name === 'inline') && typeof value === 'boolean';
}

/** Reads what keeps a token exactly as a stylesheet had it. A group does not hand these down. */
export function readExactness(definition: Definition): void {
  for (const [name, value] of entriesOf(childOf(definition.extensions, 'synapse')))
    if (isExactness(name, value)) Object.assign(definition, { [name]: value });
}

function readOwnExtension(own: Json | undefined, into: Inherited, isToken: boolean, complain: Complain): void {
  const hint =
    'It takes "private": true or false, and "tailwind": a theme key or false. A token also takes "name", "verbatim" and "inline".';
  if (!isObject(own)) complain(['$extensions', 'synapse'], 'has a $extensions.synapse that is not an object', hint);
  for (const [name, value] of Object.entries(isObject(own) ? own : {})) {
    if (name === 'private' && typeof value === 'boolean') into.private = value;
    else if (name === 'tailwind' && typeof value === 'string') into.key = value.replace(/^--/, '');
    else if (name === 'tailwind' && typeof value === 'boolean') into.key = value ? undefined : false;
    else if (!isToken || !isExactness(name, value))
      complain(
        ['$extensions', 'synapse', name],
        `has $extensions.synapse.${name}: ${show(value)}, which has no effect`,
        hint,
      );
  }
}

/** The properties of a token or group laid over those that it inherits. `typeName` is its own. */
export function inherit(node: JsonObject, typeName: Json | undefined, outer: Inherited, complain: Complain): Inherited {
  const isToken = node.value !== undefined || node.$value !== undefined;
  const legacy = isToken || typeof node.deprecated === 'boolean' ? node.deprecated : undefined;
  const deprecated = node.$deprecated ?? (legacy === true ? (node.deprecated_comment ?? true) : legacy);
  const own = childOf(extensionsOf(node), 'synapse');
  if (typeName === undefined && deprecated === undefined && own === undefined) return outer;
  const inner = { ...outer };
  if (typeof typeName === 'string') [inner.type, inner.typeName] = [typeNamed(typeName), typeName];
  else if (typeName !== undefined) complain(['$type'], 'has a $type that is not text', 'Name a type, such as "color".');
  if (typeof deprecated === 'boolean' || typeof deprecated === 'string')
    inner.deprecated = deprecated === '' || deprecated;
  if (own !== undefined) readOwnExtension(own, inner, isToken, complain);
  return inner;
}

function isAmount(value: Json | undefined): value is string | number {
  return typeof value === 'number' || (typeof value === 'string' && value !== '');
}

/** Whether a token's `alpha` is an opacity, and not a token of that name below it. */
export function hasAlpha(node: JsonObject): boolean {
  const { alpha } = node;
  return typeof alpha === 'number' || (typeof alpha === 'string' && /^[\d.{]/.test(alpha));
}

export function modifierOf(node: JsonObject, complain: Complain): ColorModifier | undefined {
  const modify = childOf(childOf(extensionsOf(node), 'studio.tokens'), 'modify');
  if (!isObject(modify) || Object.keys(modify).length === 0)
    return hasAlpha(node) ? { kind: 'alpha', amount: node.alpha as string | number, space: 'srgb' } : undefined;
  const kind = KINDS.find((each) => each === modify.type);
  const space = SPACES.find((each) => each === (modify.space ?? 'srgb'));
  const color = typeof modify.color === 'string' ? modify.color : undefined;
  if (kind && space && isAmount(modify.value) && (kind !== 'mix' || color))
    return { kind, amount: modify.value, space, ...(kind === 'mix' && { color }) };
  const hint = `It needs a type (${KINDS.join(', ')}), a value, a space (${SPACES.join(', ')}) and, to mix, a color.`;
  complain(['$extensions', 'studio.tokens', 'modify'], 'has a colour modifier that cannot be applied', hint);
  return undefined;
}
