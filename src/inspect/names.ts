import { obtain } from '../collections.js';
import type { CompiledBrand } from '../compile/compilation.js';
import { hasVariable } from '../model/check-variables.js';
import type { Token } from '../model/token.js';
import { type Claim, classFor } from '../processors/tailwind/wanted-key.js';

const keysByToken = new WeakMap<CompiledBrand, Map<Token, Claim>>();

/** A token's variable, with its `--`. */
export function variableOf(token: Token): string | undefined {
  return hasVariable(token) ? `--${token.name}` : undefined;
}

/** The theme key that a token has in a brand that was compiled in `tailwind` format. */
export function keyOf(brand: CompiledBrand, token: Token): Claim | undefined {
  const claims = (): Map<Token, Claim> =>
    new Map([...(brand.theme?.keys.values() ?? [])].map((claim) => [claim.token, claim]));
  return obtain(keysByToken, brand, claims).get(token);
}

/** A class that uses a token, as an app writes it: its own class, or one utility of its theme key. */
export function classOf(brand: CompiledBrand, token: Token): string | undefined {
  const { format, tailwind } = brand.outputs.processing.settings;
  const { className, component } = brand.outputs.of(token);
  const key = keyOf(brand, token);
  const name = className ?? (key && classFor(key));
  const takesPrefix = format === 'tailwind' && tailwind.prefix !== '' && !component;
  return name && takesPrefix ? `${tailwind.prefix}:${name}` : name;
}
