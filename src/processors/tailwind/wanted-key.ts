import { picomatch } from '../../libraries.js';
import { hasVariable } from '../../model/check-variables.js';
import type { Token } from '../../model/token.js';
import { keyText, naturalKey, parseKey, type ThemeKey } from '../../values/key-name.js';
import { variableName, withoutAccents } from '../../values/names.js';
import type { KeyOutput } from '../output.js';
import { UTILITY_OF } from './defaults.js';

/** A token's wish for a theme key. */
export interface Claim extends ThemeKey {
  token: Token;
  /** The whole key, without `--`. */
  text: string;
  /** The config or the token asked for it by name. */
  explicit: boolean;
  /** What it last added to a theme, and the variables that there were beside it. */
  output: KeyOutput | undefined;
  beside: ReadonlySet<string> | undefined;
}

export function claim(token: Token, key: ThemeKey, explicit: boolean): Claim {
  return {
    namespace: key.namespace,
    name: key.name,
    token,
    text: keyText(key),
    explicit,
    output: undefined,
    beside: undefined,
  };
}

/** A class that uses a key, without the app's prefix. For a breakpoint it is the variant with a class after it. */
export function classFor({ namespace, name }: ThemeKey): string {
  const value = name.replace(/(?<=\d)_(?=\d)/g, '.');
  if (namespace === 'breakpoint') return `${name}:flex`;
  if (namespace === 'spacing' && name === '') return 'p-1';
  const utility = Object.hasOwn(UTILITY_OF, namespace) ? UTILITY_OF[namespace] : namespace;
  return value ? `${utility}-${value}` : `${utility}`;
}

/** Of two globs that match, the one that spells more out wins. */
function specificity(glob: string): number {
  return glob.replace(/\*/g, '').length;
}

/** Finds the key that each token asks for: from `tailwind.keys`, its own extension, or its type and path. */
export class WantedKeys {
  private readonly exact: Map<string, string | false>;
  private readonly globs: { glob: string; pattern: RegExp; key: string | false }[];
  private readonly matched = new Set<string>();

  constructor(keys: Record<string, string | false>) {
    this.exact = new Map(Object.entries(keys));
    this.globs = [...this.exact]
      .filter(([glob]) => /[*?{]/.test(glob))
      .sort(([a], [b]) => specificity(b) - specificity(a))
      .map(([glob, key]) => ({
        glob,
        key,
        pattern: picomatch().makeRe(glob.replaceAll('.', '/'), { capture: true, dot: true }),
      }));
  }

  of(token: Token): Claim | false {
    token.claim ??= this.find(token);
    return token.claim as Claim | false;
  }

  private find(token: Token): Claim | false {
    const shared = token.twin && this.of(token.twin);
    if (shared) return { ...shared, token, output: undefined, beside: undefined };
    const configured = this.exact.size > 0 ? this.configured(token) : undefined;
    const asked =
      configured ?? token.variants.findLast(({ definition }) => definition.key !== undefined)?.definition.key;
    if (asked === false || !hasVariable(token)) return false;
    if (asked !== undefined) return claim(token, parseKey(asked.replace(/^--/, '')), true);
    const key = token.variants.some(({ definition }) => !definition.sourceOnly) && naturalKey(token.type, token.path);
    return key ? claim(token, key, false) : false;
  }

  /** The entries of `tailwind.keys` that no token so far has matched. */
  unmatched(): string[] {
    return [...this.exact.keys()].filter((glob) => !this.matched.has(glob));
  }

  private configured({ id, path }: Token): string | false | undefined {
    const matches = this.globs.flatMap(({ glob, pattern, key }) => {
      // A key may hold a dot: `spacing.*` matches `spacing.0.5`, and so does `spacing.0.*`.
      const match =
        pattern.exec(path.map((key) => key.replaceAll('/', '-')).join('/')) ?? pattern.exec(id.replaceAll('.', '/'));
      return match ? { glob, key, parts: match.slice(1).filter(Boolean) } : [];
    });
    for (const { glob } of matches) this.matched.add(glob);
    if (this.exact.has(id)) {
      this.matched.add(id);
      return this.exact.get(id);
    }
    const [first] = matches;
    if (typeof first?.key !== 'string') return first?.key;
    return first.key.replace(/\*+/g, () => withoutAccents(variableName((first.parts.shift() ?? '').split('/'))));
  }
}
