import { error, type Mention } from '../diagnostics/diagnostic.js';
import { listSome } from '../diagnostics/wording.js';
import type { Condition } from '../read/source.js';
import { dependenciesFirst } from './graph.js';
import { type Choose, chooserFor } from './switches.js';
import { about, locationOf, type Token, type Variant, variantIn } from './token.js';

const LONGEST_TRACE = 100;

function report(cycle: Token[], choose: Choose, when: Condition | undefined): void {
  const first = cycle[0] as Token;
  const variantOf = (token: Token): Variant => variantIn(token, choose) as Variant;
  first.faults.push(() => {
    const steps = cycle
      .slice(0, LONGEST_TRACE)
      .map((token): Mention => ({ label: token.id, location: locationOf(variantOf(token), 'value') }));
    const skipped = cycle.length > LONGEST_TRACE ? [{ label: `${cycle.length - LONGEST_TRACE} more tokens` }] : [];
    const message =
      cycle.length === 1
        ? `${first.id} refers to itself, a circular reference`
        : `Circular reference among ${listSome(cycle.map(({ id }) => id))}`;
    return error('circular-reference', message, {
      ...about(first, variantOf(first), 'value'),
      ...(when && { themes: [when.context] }),
      trace: [...steps, ...skipped, { label: first.id }],
      hint: 'Give one of these tokens a value of its own. An override cannot refer to the value that it replaces.',
    });
  });
  for (const token of cycle)
    token.values = { live: { value: undefined }, resolved: { value: undefined }, flat: { value: undefined } };
}

/** Reports the loops that hold at the root or in one context. Two tokens that swap roles between themes are none. */
export function checkCycles(tokens: Token[]): void {
  const inScope = new Set(tokens);
  const conditions = new Map<string, Condition | undefined>([['', undefined]]);
  for (const { questions } of tokens) {
    for (const [axis, { among }] of questions ?? [])
      for (const context of among) conditions.set(`${axis}\n${context}`, { axis, context });
  }
  const reported = new Set<Token>();
  for (const when of conditions.values()) {
    const choose = chooserFor(when ? [when] : []);
    dependenciesFirst(tokens, {
      enters: (token) => inScope.has(token),
      follows: (link, from) => link.variant === variantIn(from, choose),
      onLoop: (way, start) => {
        if (reported.has(way[start] as Token) || reported.has(way.at(-1) as Token)) return;
        const cycle = way.slice(start);
        for (const token of cycle) reported.add(token);
        report(cycle, choose, when);
      },
    });
  }
}
