import { holds } from '../../stylesheet/selectors.js';
import type { Mark, Stylesheet, Surroundings, Variable } from '../../stylesheet/stylesheet.js';
import { type ThemeKeys, variableOf } from './theme-keys.js';

/** The declarations that win on a page. */
export interface Cascade {
  root: Map<string, Variable>;
  /** Those on an element below the root, such as `body`. The root's variables cannot see them. */
  inside: Map<string, Variable>;
  /** A theme's declarations that count, though on the root element itself they lose to `by`. */
  outranked: { variable: Variable; by: Variable }[];
}

interface Candidate {
  variable: Variable;
  /** Compared in order. */
  strength: number[];
  isTheme: boolean;
}

/** The browsers that Tailwind 4 runs in are taken to pass every `@supports`. */
export function alwaysHolds({ conditions }: Surroundings): boolean {
  return conditions.every((condition) => /^@supports (?!\(?not\b)/.test(condition));
}

function isStronger(a: Candidate, b: Candidate | undefined): boolean {
  const difference = b && a.strength.map((value, i) => value - (b.strength[i] as number)).find(Boolean);
  return difference === undefined || difference > 0;
}

function keepStronger(winners: Map<string, Candidate>, candidate: Candidate): void {
  if (isStronger(candidate, winners.get(candidate.variable.name))) winners.set(candidate.variable.name, candidate);
}

/** For a page whose root element has these marks. */
export function cascade(sheet: Stylesheet, keys: ThemeKeys, page: readonly Mark[]): Cascade {
  const winners = { root: new Map<string, Candidate>(), inside: new Map<string, Candidate>() };
  const movable = new Map<string, Candidate>();
  for (const variable of sheet.variables.filter(alwaysHolds)) {
    const layer = variable.layer ? sheet.layers.indexOf(variable.layer) : sheet.layers.length;
    for (const scope of variable.scopes) {
      if (!('marks' in scope) || !holds(scope, page)) continue;
      const isTheme = scope.kind === 'theme';
      const strength = [Number(variable.important), variable.important ? -layer : layer, scope.specificity];
      const candidate = { variable, strength, isTheme };
      keepStronger(scope.element === 'inside' ? winners.inside : winners.root, candidate);
      if (isTheme && scope.element === 'any') keepStronger(movable, candidate);
    }
  }
  // `@theme` is in the weakest layer.
  const root = new Map([...keys.entries].map(([key, variable]) => [variableOf(key, sheet), variable]));
  const outranked: Cascade['outranked'] = [];
  for (const [name, { variable, isTheme }] of winners.root) {
    const own = isTheme ? undefined : movable.get(name)?.variable;
    if (own && own.value !== variable.value) outranked.push({ variable: own, by: variable });
    root.set(name, own ?? variable);
  }
  return { root, inside: new Map([...winners.inside].map(([name, { variable }]) => [name, variable])), outranked };
}
