import { aliasChain } from '../inspect/values.js';
import { figmaProperty } from '../read/figma/scopes.js';
import type { TokenDocument } from '../read/files/document.js';
import type { Definition } from '../read/source.js';
import { formatColor, parseColor } from '../values/color.js';
import { childOf, isObject, type Json, type Pointer, valueAt } from '../values/json.js';
import { aliasOf, referencesIn } from '../values/references.js';
import type { TokenType } from '../values/token-type.js';
import type { Owner } from './owner.js';
import { isSameCss, probe } from './probe.js';
import { pointerFor, withReferences } from './reference-form.js';
import { Refusal } from './refusal.js';
import { type Splice, splicesFor } from './splices.js';
import { pointerToPart, typeOfPart } from './text-style.js';
import { type Forming, inFormOf } from './value-form.js';

/** What one variable's edit comes to in one file. */
export interface Change {
  variable: string;
  owner: Owner;
  /** What was asked for, with references for variables. */
  asked: string;
  type: TokenType;
  pointer: Pointer;
  splices: Splice[];
}

/** Whether Figma wrote out the value of an alias, which reading has made a reference again. */
export function isFigmaCopy({ extensions, value }: Definition): boolean {
  return figmaProperty(extensions, 'aliasData') !== undefined && aliasOf(value) !== undefined;
}

function checkEditable({ definition }: Owner['variant'], old: Json, asked: string): void {
  const { valuePointer, value, modifier } = definition;
  const last = valuePointer.at(-1);
  if (last === '$extends' || last === '$ref')
    throw new Refusal(
      `it is inherited from ${aliasOf(value)} through ${last}. Edit that token, or give this one a value of its own in the file.`,
    );
  const isResponse = valuePointer.includes('valuesByMode') || valuePointer.includes('variableOverrides');
  if ((isResponse || isFigmaCopy(definition)) && aliasOf(value) !== undefined && aliasOf(old) === undefined)
    throw new Refusal(`it is a Figma alias of ${aliasOf(value)}. Edit that token, or change the alias in Figma.`);
  if (isResponse && referencesIn(asked).length > 0)
    throw new Refusal('a saved Figma response cannot hold a reference by name. Make the alias in Figma.');
  if (modifier && !(modifier.kind === 'alpha' && parseColor(asked)))
    throw new Refusal(
      `its colour is worked out by a modifier (${modifier.kind}), which would change the new value too. Edit it in its file.`,
    );
}

function formingFor({ token, state }: Owner, remSize: number): Forming {
  const cssOf = (value: Json, type: TokenType): string | undefined => probe(token, state, value, type).css;
  return { remSize, means: (written, css, type) => isSameCss(cssOf(written, type), cssOf(css, type), type, remSize) };
}

/** A literal that takes the place of an alias is a DTCG object, where the value that it came to is one. */
function modelFor(old: Json, { token, state, variant, part }: Owner): Json {
  if (part || aliasOf(old) === undefined || variant.definition.valuePointer.at(-1) !== '$value') return old;
  const end = aliasChain(token, state).at(-1)?.variant.definition.value;
  return isObject(end) && ('colorSpace' in end || 'unit' in end) ? end : old;
}

function newValue(old: Json, asked: string, type: TokenType, owner: Owner, remSize: number): Json {
  const { pointer, valuePointer, value } = owner.variant.definition;
  const $ref = childOf(old, '$ref');
  const target = typeof $ref === 'string' && pointerFor(asked, $ref, owner);
  if (target && isObject(old)) return { ...old, $ref: target };
  const forming = formingFor(owner, remSize);
  const isLiteral = typeof old === 'object' && $ref === undefined && referencesIn([old, asked]).length === 0;
  if (isLiteral && forming.means(old, asked, type)) return old;
  const formed = inFormOf(modelFor(old, owner), asked, type, forming);
  const isNode = !owner.part && pointer.length === valuePointer.length && isObject(old);
  if (
    isNode &&
    !isObject(formed) &&
    Object.keys(old).some((key) => key !== '$ref' && childOf(value, key) === undefined)
  )
    throw new Refusal(
      'its value shares an object with its other properties, which would be lost. Edit it in its file.',
    );
  return formed;
}

function written(document: TokenDocument, pointer: Pointer, value: Json): Splice[] {
  const splices = splicesFor(document, pointer, value);
  if (splices) return splices;
  throw new Refusal('it comes from a YAML alias or merge key, and has no value of its own. Edit the anchored token.');
}

/** A colour with an `alpha` beside it is written as the opaque colour and that alpha. */
function withAlphaBeside(owner: Owner, document: TokenDocument, old: Json, asked: string, remSize: number): Splice[] {
  const { pointer, valuePointer } = owner.variant.definition;
  const color = parseColor(asked);
  const alpha = valueAt(document.data, [...pointer, 'alpha']);
  if (!color || typeof alpha !== 'number')
    throw new Refusal('its opacity is set by a modifier, which would change the new value too. Edit it in its file.');
  const opaque =
    color.alpha === undefined ? asked : formatColor({ ...color, alpha: 1 }, color.mode === 'rgb' ? 'hex' : 'oklch');
  const forming = formingFor(owner, remSize);
  return [
    ...written(
      document,
      valuePointer,
      forming.means(old, opaque, 'color') ? old : inFormOf(old, opaque, 'color', forming),
    ),
    ...written(document, [...pointer, 'alpha'], Number((color.alpha ?? 1).toFixed(4))),
  ];
}

export function changeFor(
  variable: string,
  css: string,
  owner: Owner,
  document: TokenDocument,
  remSize: number,
): Change {
  const { definition } = owner.variant;
  const whole = valueAt(document.data, definition.valuePointer) ?? null;
  checkEditable(owner.variant, whole, css);
  const pointer = [...definition.valuePointer, ...(owner.part ? pointerToPart(whole, owner.part) : [])];
  const old = valueAt(document.data, pointer);
  const asked = withReferences(css, owner, old ?? null, document);
  checkEditable(owner.variant, whole, asked);
  const type = owner.part ? typeOfPart(owner.part) : owner.token.type;
  const change = { variable, owner, asked, type, pointer };
  if (old === undefined) {
    const parent = pointer.slice(0, -1);
    const value = /^[\d.]+$/.test(asked) && Number.isFinite(Number(asked)) ? Number(asked) : asked;
    const style = { ...(valueAt(document.data, parent) as object), [pointer.at(-1) as string]: value };
    return { ...change, splices: written(document, parent, style) };
  }
  if (definition.modifier) return { ...change, splices: withAlphaBeside(owner, document, old, asked, remSize) };
  return { ...change, splices: written(document, pointer, newValue(old, asked, type, owner, remSize)) };
}

/** The same value for a token that holds Figma's copy of the edited one, so that it stays an alias. */
export function copyFor(change: Change, owner: Owner, document: TokenDocument, remSize: number): Change {
  const pointer = owner.variant.definition.valuePointer;
  const value = inFormOf(
    valueAt(document.data, pointer) ?? null,
    change.asked,
    change.type,
    formingFor(owner, remSize),
  );
  return { ...change, variable: `--${owner.token.name}`, owner, pointer, splices: written(document, pointer, value) };
}
