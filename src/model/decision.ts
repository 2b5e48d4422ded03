import { LIMITS } from '../limits.js';
import type { Choose, Switch } from './switches.js';

/** A value that depends on run-time state. It branches only where the value differs, so axes do not multiply. */
export type Decision<T> = { value: T } | Branch<T>;

export interface Branch<T> {
  on: Switch;
  cases: Map<string, Decision<T>>;
  otherwise: Decision<T>;
}

export type Same<T> = (a: T, b: T) => boolean;

export class TooManyCombinations {}

export function pick<T>(decision: Decision<T>, choose: Choose): T {
  let node = decision;
  while ('on' in node) {
    const context = choose(node.on, [...node.cases.keys()]);
    node = context === undefined ? node.otherwise : (node.cases.get(context) as Decision<T>);
  }
  return node.value;
}

/** The value at the root of a page. */
export function rootValue<T>(decision: Decision<T>): T {
  return pick(decision, () => undefined);
}

export function leavesOf<T>(decision: Decision<T>, found: T[] = []): T[] {
  if (!('on' in decision)) {
    found.push(decision.value);
    return found;
  }
  leavesOf(decision.otherwise, found);
  for (const each of decision.cases.values()) leavesOf(each, found);
  return found;
}

export function sameDecision<T>(a: Decision<T>, b: Decision<T>, same: Same<T> = Object.is): boolean {
  if (!('on' in a) || !('on' in b)) return !('on' in a) && !('on' in b) && same(a.value, b.value);
  if (a.on !== b.on || a.cases.size !== b.cases.size || !sameDecision(a.otherwise, b.otherwise, same)) return false;
  return [...a.cases].every(
    ([context, each]) => b.cases.has(context) && sameDecision(each, b.cases.get(context) as Decision<T>, same),
  );
}

function branch<T>(on: Switch, cases: [string, Decision<T>][], rest: Decision<T>, same: Same<T>): Decision<T> {
  const continues = 'on' in rest && rest.on === on;
  const otherwise = continues ? rest.otherwise : rest;
  const differing = [...cases, ...(continues ? rest.cases : [])].filter(
    ([, each]) => !sameDecision(each, otherwise, same),
  );
  return differing.length === 0 ? otherwise : { on, cases: new Map(differing), otherwise };
}

/** Changes each value, and drops the branches that no longer differ. */
export function mapDecision<T, U>(
  decision: Decision<T>,
  change: (value: T) => U,
  same: Same<U> = Object.is,
): Decision<U> {
  if (!('on' in decision)) return { value: change(decision.value) };
  const cases = [...decision.cases].map(([context, each]): [string, Decision<U>] => [
    context,
    mapDecision(each, change, same),
  ]);
  return branch(decision.on, cases, mapDecision(decision.otherwise, change, same), same);
}

/** For each switch, the context that is known to hold, or those that are known not to. */
type Knowledge = ReadonlyMap<Switch, string | readonly string[]>;

const NOTHING: Knowledge = new Map();

/** Runs `evaluate` once for each answer to each question that it asks, and records the outcomes. */
export function explore<T>(evaluate: (choose: Choose) => T, same: Same<T>): Decision<T> {
  let runs = 0;
  const visit = (given: Knowledge): Decision<T> => {
    if (++runs > LIMITS.combinations) throw new TooManyCombinations();
    const asked: { on: Switch; open: string[]; before: Knowledge }[] = [];
    let known = given;
    const value = evaluate((on, among) => {
      const answer = known.get(on) ?? [];
      if (typeof answer === 'string') return among.includes(answer) ? answer : undefined;
      const open = among.filter((context) => !answer.includes(context));
      if (open.length > 0) {
        asked.push({ on, open, before: known });
        known = new Map(known).set(on, [...answer, ...open]);
      }
      return undefined;
    });
    return asked.reduceRight<Decision<T>>(
      (rest, { on, open, before }) =>
        branch(
          on,
          open.map((context) => [context, visit(new Map(before).set(on, context))]),
          rest,
          same,
        ),
      { value },
    );
  };
  return visit(NOTHING);
}
