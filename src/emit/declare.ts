import { append, obtain } from '../collections.js';
import type { Branch, Decision } from '../model/decision.js';
import type { Switch } from '../model/switches.js';
import type { Variable } from '../processors/output.js';
import type { Context } from '../read/source.js';
import { type CssNode, type Declaration, declaration, rule } from '../values/css-node.js';
import { compareScopes, ROOT, type Scope, Scopes } from './scopes.js';

type Css = string | undefined;

interface Placement {
  declarations: [Scope, Declaration][];
  /** The flags that the declarations read. */
  flags?: Variable[];
}

/** Never declared. Reading it leaves a variable unset, as `initial` would if it could stand in a fallback. */
const UNSET = 'var(--synapse-unset)';

/** Declares variables so that each has the right value under any nesting of themes. */
export class Declarer {
  private readonly scopes = new Scopes();
  private readonly flags = new Map<string, Variable>();

  rules(variables: Iterable<Variable>): CssNode[] {
    const byScope = new Map<Scope, CssNode[]>();
    const flags = new Set<Variable>();
    const add = (variable: Variable): void => {
      variable.placement ??= this.place(variable);
      const placement = variable.placement as Placement;
      for (const each of placement.declarations) append(byScope, each[0], each[1]);
      if (placement.flags) for (const flag of placement.flags) flags.add(flag);
    };
    for (const variable of variables) add(variable);
    for (const flag of flags) add(flag);
    return [...byScope]
      .sort(([a], [b]) => compareScopes(a, b))
      .map(([{ selector, media }, nodes]) =>
        media ? rule(`@media ${media}`, [rule(selector, nodes)]) : rule(selector, nodes),
      );
  }

  private place({ name, value, switches, comment }: Variable): Placement {
    if ('on' in value && switches.length === 1) return { declarations: this.perContext(name, value, comment) };
    const flags: Variable[] = [];
    const css = 'on' in value ? this.toggled(value, flags) : value.value;
    if (css === undefined) return { declarations: [] };
    const scope = switches.length === 0 ? ROOT : this.scopes.everywhere(switches);
    return { declarations: [[scope, declaration(name, css, comment)]], flags: flags.length > 0 ? flags : undefined };
  }

  private perContext(name: string, { on, cases, otherwise }: Branch<Css>, comment?: string): [Scope, Declaration][] {
    const css = (leaf: Decision<Css>): string => ('on' in leaf ? undefined : leaf.value) ?? 'initial';
    const overridesAll = on.contexts.every((context) => context.name === on.axis.default || cases.has(context.name));
    const base = overridesAll ? this.scopes.byDefault(on) : this.scopes.everywhere([on]);
    const overrides = [...cases].flatMap(([context, leaf]) =>
      this.scopes
        .inContext(on.axis, on.contexts.find((each) => each.name === context) as Context)
        .map((scope): [Scope, Declaration] => [scope, declaration(name, css(leaf))]),
    );
    return [[base, declaration(name, css(otherwise), comment)], ...overrides];
  }

  /**
   * A value that depends on several switches is one expression, since no selector can ask for the nearest context
   * of two axes. A flag is `initial` where it is on, so `var(--flag, x)` gives x, and empty elsewhere, giving nothing.
   */
  private toggled(value: Decision<Css>, flags: Variable[]): string {
    if (!('on' in value)) return value.value ?? UNSET;
    const read = (context: string, holds: boolean, css: string): string => {
      const flag = this.flag(value.on, context, holds);
      flags.push(flag);
      return `var(${flag.name}, ${css})`;
    };
    const cases = [...value.cases].map(([context, each]) => read(context, true, this.toggled(each, flags)));
    const otherwise = [...value.cases.keys()].reduce(
      (css, context) => read(context, false, css),
      this.toggled(value.otherwise, flags),
    );
    return [...cases, otherwise].join(' ');
  }

  private flag(on: Switch, context: string, holds: boolean): Variable {
    const name = `--synapse-${on.id}--${holds ? 'is' : 'not'}-${context}`;
    const state = (isOn: boolean): Decision<Css> => ({ value: isOn ? 'initial' : '' });
    return obtain(this.flags, name, () => ({
      name,
      switches: [on],
      value: { on, cases: new Map([[context, state(holds)]]), otherwise: state(!holds) },
    }));
  }
}
