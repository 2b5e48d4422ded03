import { obtain } from '../collections.js';
import type { CompiledBrand } from '../compile/compilation.js';
import { type Diagnostic, error, warning } from '../diagnostics/diagnostic.js';
import { variableOf } from '../inspect/names.js';
import { levenshtein } from '../libraries.js';
import { leavesOf } from '../model/decision.js';
import { about, type Token, type Variant } from '../model/token.js';
import type { CssFacts } from './scan-css.js';

interface Mention {
  token: Token;
  variant: Variant;
}

export const REPORT_IT = 'This is a fault in Synapse: please report it, with the token.';

const TAILWINDS_OR_OURS = /^--tw-|^--synapse-unset$/;
const written = new WeakMap<Token, [name: string, Mention][]>();

/** The `var()`s that the user wrote in a token's values. */
function writtenIn(token: Token): [name: string, Mention][] {
  return obtain(written, token, () =>
    token.active.flatMap((variant) =>
      [
        ...JSON.stringify(variant.definition.value).matchAll(/var\((?:\s|\\[nrt])*(--[^\s,)\\]+)(?:\s|\\[nrt])*\)/g),
      ].map(([, name]): [string, Mention] => [name as string, { token, variant }]),
    ),
  );
}

function letters(name: string): string {
  return name.toLowerCase().replace(/[-_]/g, '');
}

/** Stricter than the suggestions for a name that is known to be wrong: most names here are the app's own. */
function nearMiss(name: string, declared: Iterable<[variable: string, Token]>): [string, Token] | undefined {
  const wanted = letters(name);
  let best: [string, Token] | undefined;
  let limit = Math.min(2, Math.floor(wanted.length / 5)) + 1;
  for (const entry of declared) {
    if (Math.abs(entry[0].length - name.length) > 6) continue;
    const distance = levenshtein().distance(wanted, letters(entry[0]));
    if (distance < limit) [best, limit] = [entry, distance];
  }
  return best;
}

/** Judges the variables that brands read and do not declare. */
export class VariableCheck {
  /** Those that the user wrote, and that the app is to declare. */
  readonly external = new Set<string>();
  private owners: Map<string, Token> | undefined;
  private readonly meant = new Map<string, [string, Token] | false>();

  constructor(private readonly brands: readonly CompiledBrand[]) {}

  of(brand: CompiledBrand, { needed }: CssFacts, isDeclared: (name: string) => boolean): Diagnostic[] {
    const missing = new Set([...needed].filter((name) => !isDeclared(name) && !TAILWINDS_OR_OURS.test(name)));
    if (missing.size === 0) return [];
    const mentions = brand.model.tokens.flatMap(writtenIn).filter(([name]) => missing.has(name));
    for (const [name] of mentions) missing.delete(name);
    return [
      ...mentions.flatMap(([name, mention]) => this.judge(name, mention, brand) ?? []),
      ...[...missing].map((name) => undeclared(name, brand)),
    ];
  }

  private judge(name: string, { token, variant }: Mention, brand: CompiledBrand): Diagnostic | undefined {
    const meant = obtain(this.meant, name, () => nearMiss(name, this.names()) ?? false);
    // A token that passes on the app's variable is often named much like it.
    if (!meant || meant[1].id === token.id) return void this.external.add(name);
    const [variable, { id }] = meant;
    const here = brand.model.get(id);
    const advice = !here
      ? `${variable} belongs to ${id}, which only other brands have. Define it for this one, or`
      : variableOf(here)
        ? `Did you mean var(${variable})? Write {${id}} to have it checked, or`
        : `${id} has no variable. Write {${id}} to use its value, or`;
    return warning('undeclared-variable', `${token.id} reads var(${name}), which nothing declares`, {
      ...about(token, variant, 'value'),
      hint: `${advice} give the var() a fallback if your app declares it.`,
    });
  }

  /** The variables that tokens have or would have, and their theme keys. */
  private names(): Map<string, Token> {
    if (this.owners) return this.owners;
    const owners = new Map<string, Token>();
    for (const token of new Set(this.brands.flatMap(({ model }) => model.tokens))) owners.set(`--${token.name}`, token);
    for (const { theme, outputs } of this.brands) {
      const { prefix } = outputs.processing.settings.tailwind;
      for (const [key, { token }] of theme?.keys ?? [])
        obtain(owners, `--${prefix && `${prefix}-`}${key}`, () => token);
    }
    this.owners = owners;
    return owners;
  }
}

function undeclared(name: string, { model, outputs }: CompiledBrand): Diagnostic {
  const reads = (token: Token): boolean => {
    const { variables, rules, component } = outputs.of(token);
    return JSON.stringify([variables.map(({ value }) => leavesOf(value)), rules, component]).includes(`var(${name})`);
  };
  const reader = model.tokens.find(reads);
  return error('undeclared-variable', `${reader?.id ?? 'The output'} reads var(${name}), which nothing declares`, {
    ...(reader && about(reader)),
    hint: `Check any transform or processor of your own. Otherwise: ${REPORT_IT}`,
  });
}

/** The tokens whose own variable is not in the output. */
export function checkDeclared(brand: CompiledBrand, tokens: readonly Token[], { declared }: CssFacts): Diagnostic[] {
  return tokens.flatMap((token) =>
    brand.outputs
      .of(token)
      .variables.filter(({ name, value }) => !declared.has(name) && leavesOf(value).some((css) => css !== undefined))
      .map(({ name }) =>
        error('undeclared-variable', `The output does not declare ${name}, a variable of ${token.id}`, {
          ...about(token),
          hint: REPORT_IT,
        }),
      ),
  );
}
