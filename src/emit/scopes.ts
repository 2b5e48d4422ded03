import { compareText, obtain, unique } from '../collections.js';
import type { Switch } from '../model/switches.js';
import type { Axis, Context } from '../read/source.js';

/** A rule in which variables are declared. */
export interface Scope {
  selector: string;
  media?: string;
  /** The selectors are equally specific, so on one element the later rule wins. */
  rank: number;
  /** For the rule of one context: its axis, and its place there. */
  axis?: string;
  place?: number;
}

export const ROOT: Scope = { selector: ':root', rank: 0 };

export function compareScopes(a: Scope, b: Scope): number {
  return (
    a.rank - b.rank ||
    compareText(a.axis ?? '', b.axis ?? '') ||
    (a.place ?? 0) - (b.place ?? 0) ||
    compareText(a.selector, b.selector)
  );
}

function selectorsOf(contexts: readonly Context[]): string[] {
  return unique(contexts.flatMap(({ selectors }) => selectors));
}

/** Gives one object for each scope, so that variables can be gathered by identity. */
export class Scopes {
  private readonly known = new Map<string, Scope>([[ROOT.selector, ROOT]]);
  private readonly combined = new WeakMap<readonly Switch[], Scope>();
  private readonly own = new WeakMap<Context, Scope[]>();

  /** The root, and every element on which one of the switches may change. */
  everywhere(switches: readonly Switch[]): Scope {
    return obtain(this.combined, switches, () => this.withRoot(switches.flatMap(({ contexts }) => contexts)));
  }

  /** The root, and the elements that go back to the default. */
  byDefault({ axis, contexts }: Switch): Scope {
    return this.withRoot(contexts.filter(({ name }) => name === axis.default));
  }

  /** The elements that have a context. A media query gives it to the root, unless that has chosen for itself. */
  inContext(axis: Axis, context: Context): Scope[] {
    return obtain(this.own, context, () => {
      const at = { axis: axis.name, place: axis.contexts.indexOf(context) };
      const scope = { ...at, selector: context.selectors.join(', '), rank: 3 };
      if (!context.media) return [scope];
      const rivals = axis.contexts.filter(
        (other) => other !== context && (!axis.stacks || other.name === axis.default),
      );
      const chosen = selectorsOf(rivals).filter((selector) => selector !== ':root');
      const selector = chosen.length > 0 ? `:root:where(:not(${chosen.join(', ')}))` : ':root';
      return [{ ...at, selector, media: context.media, rank: 2 }, scope];
    });
  }

  private withRoot(contexts: readonly Context[]): Scope {
    const selector = unique([':root', ...selectorsOf(contexts)]).join(', ');
    return obtain(this.known, selector, () => ({ selector, rank: 1 }));
  }
}
