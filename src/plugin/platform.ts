import { isDeepStrictEqual } from 'node:util';
import type { Config, PlatformConfig, Transform, TransformedToken } from 'style-dictionary/types';
import type { HookToken, UserTransform } from '../config/extensions.js';
import { type Json, mapStrings } from '../values/json.js';
import { kebabCase } from '../values/names.js';
import { aliasOf, referencesIn, replaceReferences } from '../values/references.js';
import { type Entry, idOf } from './entries.js';

/**
 * The transforms of a platform. Synapse does the work of the stock ones itself, from the tokens as written, which
 * keeps references, colours and units. Only what the user's own transforms change is taken over.
 */
export class PlatformTransforms {
  private readonly all: Transform[];

  /** `stock`: the names of Style Dictionary's built-in transforms. */
  constructor(
    private readonly platform: PlatformConfig,
    private readonly options: Config,
    private readonly stock: readonly string[],
  ) {
    this.all = ((platform.transforms ?? []) as (Transform | string)[]).filter((each) => typeof each === 'object');
  }

  /** The entries, with the values that the user's transforms give them. `dictionary` has every token. */
  async values(entries: Entry[], dictionary: readonly TransformedToken[]): Promise<Entry[]> {
    const valueTransforms = this.all.filter(({ type }) => type === 'value');
    const chain = valueTransforms.slice(0, valueTransforms.findLastIndex((each) => this.isOwn(each)) + 1);
    if (chain.length === 0) return entries;
    const final = new Map<string, Json>(dictionary.map((token) => [idOf(token), token.$value ?? token.value]));
    const isModified = chain.some(({ name }) => name === 'ts/color/modifiers' || name === 'synapse/composite');
    const results: Entry[] = [];
    for (const entry of entries) {
      const hasReferences = referencesIn(entry.value).length > 0;
      const transforms = hasReferences ? chain.filter(({ transitive }) => transitive) : chain;
      const value = await this.replay(
        transforms,
        entry.token,
        hasReferences ? resolved(entry.value, final) : entry.value,
      );
      results.push(value === undefined ? entry : { ...entry, value, isModified });
    }
    return results;
  }

  /** The platform's `prefix` and the user's name transforms, to run after Synapse's own. */
  names(entries: readonly Entry[]): UserTransform[] {
    const prefix = kebabCase(this.platform.prefix ?? '');
    const own = this.all.filter((each) => each.type === 'name' && this.isOwn(each));
    const groups = entries.map(({ token, keys }) => [keys.slice(0, -1).join('.'), token] as const);
    const tokens = new Map([...groups.reverse(), ...entries.map(({ token }) => [idOf(token), token] as const)]);
    // The name is for a token and all its themes, so the path has no final `_`.
    const seen = ({ path, name }: HookToken): TransformedToken =>
      ({ ...(tokens.get(`${path.join('.')}._`) ?? tokens.get(path.join('.'))), path, name }) as TransformedToken;
    const prefixed: UserTransform = { name: 'prefix', type: 'name', transform: ({ name }) => `${prefix}-${name}` };
    return [
      ...(prefix ? [prefixed] : []),
      ...own.map(
        ({ name, filter, transform }): UserTransform => ({
          name,
          type: 'name',
          filter: (token) => !filter || filter(seen(token), this.options),
          transform: (token) => transform(seen(token), this.platform, this.options),
        }),
      ),
    ];
  }

  private isOwn({ name }: Transform): boolean {
    return !this.stock.includes(name) && !/^(?:ts|synapse)\//.test(name);
  }

  /** The value after the last of the user's transforms that changes it. Stock ones run too: it may count on them. */
  private async replay(transforms: Transform[], token: TransformedToken, start: Json): Promise<Json | undefined> {
    const key = this.options.usesDtcg ? '$value' : 'value';
    let value: unknown = start;
    let changed: unknown;
    for (const each of transforms) {
      const current = { ...token, [key]: structuredClone(value) };
      try {
        if (each.filter && !each.filter(current, this.options)) continue;
        const next = (await each.transform(current, this.platform, this.options)) ?? value;
        if (this.isOwn(each) && !isDeepStrictEqual(next, value)) changed = next;
        value = next;
      } catch {
        // Style Dictionary has met the same throw, reported it by its log settings, and gone on with the value.
      }
    }
    return changed as Json | undefined;
  }
}

function resolved(value: Json, final: ReadonlyMap<string, Json>): Json {
  return mapStrings(
    value,
    (text) =>
      final.get(aliasOf(text) ?? '') ?? replaceReferences(text, (path) => String(final.get(path) ?? `{${path}}`)),
  );
}
