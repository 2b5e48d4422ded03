import type { CompiledBrand } from '../compile/compilation.js';
import { combinedStates, stateName } from '../inspect/places.js';
import type { State } from '../model/switches.js';
import type { Condition } from '../read/source.js';

/** A state of a page that gets a variant. */
export interface VariantState {
  name: string;
  selector: string;
  state: State;
}

/** Combinations multiply, and each is a whole theme. */
const MOST_COMBINATIONS = 64;

/** Each context of a brand by itself, then the combinations in which a token has a value of its own. */
export function variantStates({ model: { axes, tokens } }: CompiledBrand): VariantState[] {
  const switched = axes.filter(({ contexts }) => contexts.length > 1);
  const contexts = switched.flatMap(({ name: axis, contexts: own }) =>
    own.map(({ name: context, selectors }) => ({ axis, context, selectors })),
  );
  const placeOf = ({ axis, context }: Condition): number =>
    contexts.findIndex((each) => each.axis === axis && each.context === context);
  const nameOf = ({ axis, context }: Condition): string => {
    const isShared = context === 'default' || contexts.some((each) => each.context === context && each.axis !== axis);
    return isShared && axis !== 'theme' ? `${axis}-${context}` : context;
  };
  const selectorOf = (state: State): string =>
    state.reduce((text, condition, i) => {
      const list = contexts[placeOf(condition)]?.selectors.join(', ') ?? '';
      if (state.length === 1) return list;
      // One attribute cannot have two values, so contexts of one axis combine by nesting.
      const joint = state[i - 1]?.axis === condition.axis ? ' ' : '';
      return text + joint + (/^[.[][^\s,>+~]*$/.test(list) ? list : `:is(${list})`);
    }, '');

  const single = contexts
    .filter(({ axis, context }) => context !== 'default' || axes.find(({ name }) => name === axis)?.default !== context)
    .map(({ axis, context }): State => [{ axis, context }]);
  const combined = new Map<string, State>();
  for (const { state } of tokens.flatMap(combinedStates)) {
    const ordered = state.toSorted((a, b) => placeOf(a) - placeOf(b));
    if (ordered.every((condition) => placeOf(condition) >= 0)) combined.set(stateName(ordered), ordered);
  }
  return [...single, ...(combined.size <= MOST_COMBINATIONS ? combined.values() : [])].map((state) => ({
    name: state.map(nameOf).join('-'),
    selector: selectorOf(state),
    state,
  }));
}
