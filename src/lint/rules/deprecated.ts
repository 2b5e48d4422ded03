import { unique } from '../../collections.js';
import type { CompiledBrand } from '../../compile/compilation.js';
import { classOf, keyOf } from '../../inspect/names.js';
import { aliasChain } from '../../inspect/values.js';
import type { Token } from '../../model/token.js';
import { spelling } from '../../tailwind/token-use.js';
import { splitsOf, withUtility } from '../class-name.js';
import type { Design } from '../design.js';
import type { Rule } from './rule.js';

/** The token that the notice names, or else the one that this is an alias of. */
function successorOf(token: Token, { model }: CompiledBrand): Token | undefined {
  const words = typeof token.deprecated === 'string' ? (token.deprecated.match(/[\w-]+(?:\.[\w-]+)+/g) ?? []) : [];
  const others = words.length > 0 ? words.map((id) => model.get(id)) : aliasChain(token).map((step) => step.token);
  return others.find((other) => other && !other.deprecated);
}

function replacementOf(utility: string, token: Token, brand: CompiledBrand): string | undefined {
  const successor = successorOf(token, brand);
  if (!successor) return undefined;
  const [from, to] = [keyOf(brand, token), keyOf(brand, successor)];
  if (!from) return classOf(brand, successor) && brand.outputs.of(successor).className;
  const root = splitsOf(utility).find(([, value]) => value === spelling(from))?.[0];
  return root && to?.namespace === from.namespace ? `${root}-${spelling(to)}` : undefined;
}

export function deprecated(design: Design): Rule {
  return (name) => {
    const uses = design
      .partsOf(name)
      .flatMap((part) => design.ask(part))
      .flatMap(({ brand, tokens }) => tokens.filter((token) => token.deprecated).map((token) => ({ brand, token })));
    const [first] = uses;
    if (!first) return undefined;
    const { token, brand } = first;
    const other = replacementOf(name.utility, token, brand);
    const suggestion = other && design.isToken(other) ? withUtility(name, other) : undefined;
    const notice = typeof token.deprecated === 'string' ? token.deprecated.trim().replace(/(?<![.!?])$/, '.') : '';
    const brands = unique(uses.map((use) => use.brand.name));
    return {
      severity: 'warning',
      code: 'deprecated-token',
      message: `${name.text} uses ${token.id}, which is deprecated`,
      hint: [notice, suggestion && `Write ${suggestion}.`].filter(Boolean).join(' ') || 'Use another token.',
      token: token.id,
      ...(suggestion && { suggestion }),
      ...(brands.length < design.brands.length && { brands }),
    };
  };
}
