import type { CompiledBrand } from '../compile/compilation.js';
import { pick } from '../model/decision.js';
import { valuesOf } from '../model/evaluate.js';
import { chooserFor, type State } from '../model/switches.js';
import { type Token, type Variant, variantIn } from '../model/token.js';
import { conditionName } from '../read/axes.js';
import { withColorFormat, withUnit } from '../transforms/hooks.js';
import { type CssValue, toCss } from '../values/composite.js';
import { aliasOf } from '../values/references.js';

/** A state of a page that tools show a token in. */
export interface NamedState {
  /** `dark` on the theme axis, `density=compact` on another, and `default` for the root. */
  name: string;
  state: State;
}

export const ROOT_STATE: NamedState = { name: 'default', state: [] };

/** The root, then each context by itself. The default contexts are the root, unless they have values of their own. */
export function statesOf({ model }: CompiledBrand): NamedState[] {
  const states = model.axes.flatMap(({ name: axis, contexts, default: byDefault, stacks }) => {
    const hasOwnDefault =
      stacks && model.tokens.some(({ questions }) => questions?.get(axis)?.among.includes(byDefault));
    return contexts
      .filter(({ name }) => name !== byDefault || hasOwnDefault)
      .map(({ name: context }) => ({
        name: conditionName({ axis, context }),
        state: [{ axis, context }],
      }));
  });
  return [ROOT_STATE, ...states];
}

/** A token's value in a state, with every reference put in, in the build's colour format and unit. */
export function resolvedValue(brand: CompiledBrand, token: Token, state: State = []): CssValue | undefined {
  const { settings, values } = brand.outputs.processing;
  for (const step of settings.transforms.length > 0 ? aliasChain(token, state) : []) {
    const live = pick(valuesOf(step.token, 'live'), chooserFor(state));
    const transformed = live && !live.text.includes('var(--') && values.userValue(live);
    if (transformed) return transformed;
  }
  const value = pick(valuesOf(token, 'resolved'), chooserFor(state));
  return value && withUnit(withColorFormat(value.css, token.type, settings), settings);
}

/** The same as text. Undefined where the token has no value, or has a fault. */
export function resolvedCss(brand: CompiledBrand, token: Token, state: State = []): string | undefined {
  const value = resolvedValue(brand, token, state);
  return value === undefined ? undefined : toCss(value);
}

/** A token and each that it is a plain alias of, with the definition that holds in a state. */
export function aliasChain(token: Token, state: State = []): { token: Token; variant: Variant }[] {
  const choose = chooserFor(state);
  const chain = new Map<Token, Variant>();
  for (let step: Token | undefined = token; step && !chain.has(step); ) {
    const variant = variantIn(step, choose);
    if (!variant) break;
    chain.set(step, variant);
    const path = aliasOf(variant.definition.value);
    step = path === undefined ? undefined : step.find(path)?.token;
  }
  return [...chain].map(([each, variant]) => ({ token: each, variant }));
}
