import { compareText, obtain } from '../collections.js';
import type { Axis, Condition, Context } from '../read/source.js';

/**
 * Contexts of which one holds on any element: the nearest. An exclusive axis is one switch. A stacking axis has a
 * switch for each set of its contexts that override one token, which is how `compact` leaves `dark` in force.
 */
export interface Switch {
  id: string;
  axis: Axis;
  /** The default is always among them. */
  contexts: Context[];
}

/** Which of these contexts holds on a switch, if any does. */
export type Choose = (on: Switch, among: readonly string[]) => string | undefined;

/** The contexts of an element's ancestors, outermost first. Empty at the root. */
export type State = readonly Condition[];

export function chooserFor(state: State): Choose {
  return (on, among) => {
    const nearest = state.findLast(
      ({ axis, context }) => axis === on.axis.name && on.contexts.some(({ name }) => name === context),
    );
    return nearest && among.includes(nearest.context) ? nearest.context : undefined;
  };
}

/** Gives one object for each switch, so that switches can be compared by identity. */
export class Switches {
  private readonly known = new Map<string, Switch>();

  constructor(private readonly axes: readonly Axis[]) {}

  /** The switch of a token that these contexts of an axis override. */
  get(axisName: string, overriding: readonly string[]): Switch {
    const axis = this.axes.find(({ name }) => name === axisName) as Axis;
    const names = axis.stacks ? overriding.filter((name) => name !== axis.default).sort(compareText) : [];
    const id = [axis.name, ...names].join('--');
    return obtain(this.known, id, () => ({
      id,
      axis,
      contexts: axis.contexts.filter(({ name }) => !axis.stacks || name === axis.default || names.includes(name)),
    }));
  }
}

/** Both lists as one, in a fixed order. It is one of the two where that has them all. */
export function joinSwitches(a: readonly Switch[], b: readonly Switch[]): readonly Switch[] {
  if (a === b || b.every((each) => a.includes(each))) return a;
  if (a.every((each) => b.includes(each))) return b;
  return [...new Set([...a, ...b])].sort((x, y) => compareText(x.id, y.id));
}
