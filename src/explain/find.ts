import { unique } from '../collections.js';
import type { CompiledBrand } from '../compile/compilation.js';
import { type Diagnostic, error } from '../diagnostics/diagnostic.js';
import { listSome, nearest, show } from '../diagnostics/wording.js';
import { classOf, variableOf } from '../inspect/names.js';
import { labelOf, type Token } from '../model/token.js';
import { aliasOf } from '../values/references.js';
import type { Oracle } from './ask-tailwind.js';

function prefixOf({ outputs }: CompiledBrand): string {
  return outputs.processing.settings.tailwind.prefix;
}

function byPath(path: string, { model }: CompiledBrand): Token[] {
  const token = model.get(path) ?? model.get(path.replace(/(?:\.(?:_|\$root|DEFAULT))?(?:\.\$?value)?$/, ''));
  const named = token && model.get(labelOf(token));
  return named ? [named] : [];
}

/** A token's variable, one of its parts (`--title--font-size`), or its theme key. */
function byVariable(variable: string, brand: CompiledBrand): Token[] {
  const name = variable.slice(2).replace(/--.*/, '');
  const prefix = `${prefixOf(brand)}-`;
  const owner = brand.model.tokens.find((token) => token.name === name && variableOf(token));
  const keys = brand.theme?.keys;
  const claim = keys?.get(name) ?? (name.startsWith(prefix) ? keys?.get(name.slice(prefix.length)) : undefined);
  const others = owner || claim ? [] : brand.model.tokens.filter((token) => token.name === name);
  return [owner ?? [], claim?.token ?? [], others].flat();
}

/** A class without its variants, prefix and `!`. */
function utilityOf(className: string): string {
  return (className.split(/:(?![^[(]*[\])])/).at(-1) ?? '').replace(/^!|!$/g, '');
}

async function byClass(className: string, brand: CompiledBrand, oracle: Oracle): Promise<Token[] | undefined> {
  const prefix = prefixOf(brand) && `${prefixOf(brand)}:`;
  const utility = utilityOf(className);
  const own = brand.model.tokens.filter((token) => brand.outputs.of(token).className === utility);
  const inBrackets = [...className.matchAll(/\((?:[a-z-]+:)?(--[^\s,)]+)/g)].flatMap(([, name]) =>
    byVariable(name as string, brand),
  );
  // A variant may be one that only the app defines.
  const used =
    (await oracle.tokensOf(className.startsWith(prefix) ? className : prefix + className, brand)) ??
    (await oracle.tokensOf(prefix + utility, brand));
  return used || own.length + inBrackets.length > 0 ? [...own, ...inBrackets, ...(used ?? [])] : undefined;
}

function namesOf(brands: readonly CompiledBrand[]): Set<string> {
  const seen = new Set<Token>();
  const names = new Set<string>();
  for (const brand of brands) {
    for (const token of brand.model.tokens) {
      if (seen.has(token)) continue;
      seen.add(token);
      for (const name of [token.id, variableOf(token), classOf(brand, token)]) if (name) names.add(name);
    }
    for (const key of brand.theme?.keys.keys() ?? []) names.add(`--${key}`);
  }
  return names;
}

/** `hover:text-surfce/50` is near no name, but its `surfce` is near a key's. */
async function mendClass(query: string, brands: readonly CompiledBrand[], oracle: Oracle): Promise<string | undefined> {
  const utility = utilityOf(query).replace(/\/.*/, '');
  const names = unique(brands.flatMap(({ theme }) => [...(theme?.keys.values() ?? [])].map(({ name }) => name)));
  for (const { index } of utility.matchAll(/(?<=.)-/g)) {
    const name = nearest(utility.slice(index + 1), names);
    const mended = name && query.replace(utility, () => `${utility.slice(0, index)}-${name}`);
    if (!mended) continue;
    for (const brand of brands) if ((await byClass(mended, brand, oracle))?.length) return mended;
  }
  return undefined;
}

async function suggestion(name: string, brands: readonly CompiledBrand[], oracle: Oracle): Promise<string> {
  const names = namesOf(brands);
  const members = [...names].filter((each) => each.startsWith(`${name}.`));
  if (members.length > 0) return `It is a group, which holds ${listSome(members)}. `;
  const mended = name.startsWith('--') ? undefined : await mendClass(name, brands, oracle);
  const match = mended ?? nearest(name, names) ?? [...names].find((each) => each.includes(name));
  return match ? `Did you mean "${match}"? ` : '';
}

/** The ids of the tokens that a path, a variable or a class stands for, or why there are none. */
export async function findTokens(
  query: string,
  brands: readonly CompiledBrand[],
  oracle: Oracle,
): Promise<string[] | Diagnostic> {
  const name = aliasOf(query) ?? /^\s*var\(\s*(--[^\s,)]+)/.exec(query)?.[1] ?? query.trim();
  const isVariable = name.startsWith('--');
  const found = brands.flatMap((brand) => (isVariable ? byVariable(name, brand) : byPath(name, brand)));
  let isClass = false;
  if (found.length === 0 && !isVariable) {
    for (const brand of brands) {
      const tokens = await byClass(name.replace(/^\./, ''), brand, oracle);
      isClass ||= tokens !== undefined;
      found.push(...(tokens ?? []));
    }
  }
  if (found.length > 0) return unique(found.map(({ id }) => id));
  const message = isClass
    ? `${show(name)} is one of Tailwind's own classes, and uses no token`
    : `No token, variable or class is named ${show(name)}`;
  return error('unknown-name', message, {
    hint: `${await suggestion(name, brands, oracle)}Give a token's path, its variable, or a class that uses it.`,
  });
}
