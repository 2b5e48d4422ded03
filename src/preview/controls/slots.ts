import { obtain } from '../../collections.js';
import { Declarer } from '../../emit/declare.js';
import { print } from '../../emit/print.js';
import { stateName } from '../../inspect/places.js';
import { ROOT_STATE } from '../../inspect/values.js';
import { type Decision, explore } from '../../model/decision.js';
import type { State, Switch } from '../../model/switches.js';
import { type Token, type Variant, variantIn } from '../../model/token.js';
import type { Editing, Slot } from './types.js';

interface Leaf {
  variant: Variant | undefined;
  state: State;
  flags: string[];
}

/** Finds where each definition of a token holds, in terms that let a page declare one of them again by itself. */
export class Slots {
  private readonly declared = new Map<string, string>();

  get flags(): Editing['flags'] {
    return [...this.declared];
  }

  of(token: Token): { slot: Slot; state: State }[] | undefined {
    if (!token.questions) return undefined;
    const leaves = this.leavesOf(
      explore((choose) => variantIn(token, choose), Object.is),
      [],
      [],
    );
    return leaves.map(({ variant, state, flags }) => {
      const first = leaves.find((leaf) => leaf.variant === variant) as Leaf;
      const states = state.map((condition) => stateName([condition]));
      return { state, slot: { states, theme: stateName(first.state) || ROOT_STATE.name, flags } };
    });
  }

  private leavesOf(decision: Decision<Variant | undefined>, state: State, flags: string[]): Leaf[] {
    if (!('on' in decision)) return [{ variant: decision.value, state, flags }];
    const { on, cases, otherwise } = decision;
    const inNone = [...cases.keys()].map((context) => this.flag(on, context, false));
    return [
      ...this.leavesOf(otherwise, state, [...flags, ...inNone]),
      ...[...cases].flatMap(([context, each]) =>
        this.leavesOf(each, [...state, { axis: on.axis.name, context }], [...flags, this.flag(on, context, true)]),
      ),
    ];
  }

  private flag(on: Switch, context: string, holds: boolean): string {
    const name = `--synapse-edit-${on.id}--${holds ? 'is' : 'not'}-${context}`;
    obtain(this.declared, name, () => {
      const leaf = (isOn: boolean): Decision<string> => ({ value: isOn ? 'initial' : '' });
      const value = { on, cases: new Map([[context, leaf(holds)]]), otherwise: leaf(!holds) };
      return print(new Declarer().rules([{ name, switches: [on], value }]), { minify: true });
    });
    return name;
  }
}
