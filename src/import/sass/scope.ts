import type { Location } from '../../diagnostics/diagnostic.js';
import type { Environment } from './expression.js';
import { type Binding, markOf, Unworkable, type Value } from './value.js';

export interface Assignment {
  label: string;
  location: Location;
  description?: string;
  /** Less works a value out when it is first read, Sass at once. */
  work(): Value;
  outcome?: Value | Unworkable;
  /** Where it was made, which need not be where it is first read. */
  owner?: Scope;
}

/** The variables of a file, a module or a block. */
export class Scope implements Environment {
  readonly assigned = new Map<string, Assignment>();
  /** What `@use` has loaded, by namespace. */
  readonly modules = new Map<string, Scope>();
  /** The modules whose variables need no namespace. */
  readonly opened: Scope[] = [];

  constructor(
    readonly isLess: boolean,
    /** Every value that a mark can stand for, in all scopes. */
    readonly bindings: Binding[],
    readonly outer?: Scope,
  ) {}

  inner(): Scope {
    return new Scope(this.isLess, this.bindings, this);
  }

  /** To Sass, `$a_b` and `$a-b` are one variable. */
  private keyOf(name: string): string {
    return this.isLess ? name : name.replaceAll('_', '-');
  }

  find(name: string): Assignment | undefined {
    const [namespace = '', member] = name.split('.');
    const own = member === undefined ? this.assigned.get(this.keyOf(name)) : this.modules.get(namespace)?.find(member);
    return own ?? this.opened.map((scope) => scope.find(name)).find(Boolean) ?? this.outer?.find(name);
  }

  set(name: string, assignment: Assignment): void {
    assignment.owner = this;
    this.assigned.set(this.keyOf(name), assignment);
    if (!this.isLess) this.outcomeOf(assignment);
  }

  get(name: string): Value {
    const assignment = this.find(name);
    if (!assignment) throw new Unworkable(`${this.isLess ? '@' : '$'}${name} is not defined`);
    const outcome = (assignment.owner ?? this).outcomeOf(assignment);
    if (outcome instanceof Unworkable) throw new Unworkable(`it needs ${assignment.label}, which cannot be worked out`);
    return outcome;
  }

  outcomeOf(assignment: Assignment): Value | Unworkable {
    if (assignment.outcome) return assignment.outcome;
    assignment.outcome = new Unworkable('it refers to itself');
    try {
      const value = assignment.work();
      assignment.outcome = this.outer ? value : this.bind(value, [assignment.label.slice(1)], assignment);
    } catch (thrown) {
      if (!(thrown instanceof Unworkable)) throw thrown;
      assignment.outcome = thrown;
    }
    return assignment.outcome;
  }

  /** Whatever reads the result refers to this variable. */
  private bind(value: Value, keys: string[], assignment: Assignment): Value {
    if (value.map) {
      const members = [...value.map].map(
        ([key, member]) => [key, this.bind(member, [...keys, key], assignment)] as const,
      );
      return { ...value, map: new Map(members) };
    }
    const { label, location, description } = assignment;
    const binding = {
      label: [label, ...keys.slice(1)].join('.'),
      keys,
      value,
      location,
      ...(keys.length === 1 && { description }),
    };
    return { ...value, live: markOf(this.bindings.push(binding) - 1) };
  }
}
