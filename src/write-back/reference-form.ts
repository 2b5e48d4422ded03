import { mainVariant } from '../model/token.js';
import type { TokenDocument } from '../read/files/document.js';
import { isObject, type Json } from '../values/json.js';
import { propertyName } from '../values/names.js';
import { aliasOf, referencesIn, replaceReferences } from '../values/references.js';
import { named, type Owner } from './owner.js';

const VARIABLE = /"[^"]*"|'[^']*'|var\(\s*(--[^\s,()]+)\s*\)/g;
const SUFFIX = /\.\$?value$/;

function pathFor({ brand }: Owner, variable: string): string | undefined {
  const found = named(brand, variable);
  if (!found) return undefined;
  const { value, pointer } = mainVariant(found.token).definition;
  if (!found.part) return pointer.at(-1) === '$root' ? `${found.token.id}.$root` : found.token.id;
  const key = Object.keys(isObject(value) ? value : {}).find((each) => propertyName(each) === found.part);
  return key && `${found.token.id}.${key}`;
}

/** `.value`, where the value's references end in it, or else those of its file. */
function suffixFor(old: Json, { text }: TokenDocument): string {
  const [path] = referencesIn(old);
  return (path === undefined ? /\{[^{}\s"':]+?(\.\$?value)\}/.exec(text)?.[1] : SUFFIX.exec(path)?.[0]) ?? '';
}

/** CSS with each `var()` of a token as a reference, and each reference spelt as the file spells them. */
export function withReferences(css: string, owner: Owner, old: Json, document: TokenDocument): string {
  const text = css.replace(VARIABLE, (whole, variable?: string) => {
    const path = variable && pathFor(owner, variable);
    return path ? `{${path}}` : whole;
  });
  if (!text.includes('{')) return text;
  const suffix = suffixFor(old, document);
  return replaceReferences(text, (path) => {
    const target = owner.token.find(path);
    return `{${target && !target.rest && !SUFFIX.test(path) ? path + suffix : path}}`;
  });
}

/** A `$ref` like `old` to the token that a reference names, if that is in the same file. */
export function pointerFor(text: string, old: string, { token, variant }: Owner): string | undefined {
  const target = token.find(aliasOf(text) ?? '');
  const definition = target && !target.rest ? mainVariant(target.token).definition : undefined;
  if (definition?.file.path !== variant.definition.file.path) return undefined;
  const keys = old.endsWith('/$value') ? definition.valuePointer : definition.pointer;
  const escaped = keys.map((key) =>
    String(key).replaceAll('~', '~0').replaceAll('/', '~1').replace(/[% ]/g, encodeURIComponent),
  );
  return `#/${escaped.join('/')}`;
}
