import { obtain } from '../../collections.js';
import type { Scope, Stylesheet, Variable } from '../../stylesheet/stylesheet.js';
import type { LeftOut } from '../found.js';

/** By name, with its `--`. */
export type Declared = Map<string, Variable>;

/** One way of switching variables: a selector, or a media query at the root. */
export interface Way {
  name: string;
  selector?: string;
  media?: string;
  /** The selectors that keep its media query from applying. */
  unless: string[];
  axis?: string;
  declared: Declared;
}

/** A stylesheet's variables by where they hold, each as the cascade leaves it. */
export interface Layers {
  theme: Declared;
  root: Declared;
  ways: Way[];
  /** What `--color-*: initial` and its kin name. */
  resets: Variable[];
}

type OnPage = Extract<Scope, { kind: 'root' | 'theme' }>;

/** A string says why the place is no theme. */
function wayOf(scope: OnPage, conditions: string[]): Omit<Way, 'declared'> | string {
  const queries = [
    ...scope.marks.filter(({ kind }) => kind === 'media').map(({ text }) => `@media ${text}`),
    ...conditions,
  ];
  const selects = scope.marks.some(({ kind }) => kind !== 'media');
  const name = scope.kind === 'theme' ? scope.name : undefined;
  if (queries.length === 0) {
    const [mark, ...others] = scope.marks;
    const axis = others.length === 0 && mark?.attribute?.replace(/^data-/, '');
    const hasOwnAxis = axis && name?.startsWith(`${axis}-`);
    return { name: name ?? '', selector: scope.selector, unless: [], ...(hasOwnAxis && { axis }) };
  }
  if (selects || queries.some((query) => !query.startsWith('@media ')))
    return `it holds only for ${scope.selector} under ${queries.join(' and ')}, which a theme cannot ask for`;
  const media = queries.map((query) => query.slice('@media '.length)).join(' and ');
  const unless = scope.unless.flatMap((marks) =>
    marks.every(({ name }) => name) ? marks.map(({ text }) => text).join('') : [],
  );
  // On the theme axis, choosing the light theme would turn off a query about the width.
  return name && conditions.length === 0 ? { name, media, unless } : { name: media, media, unless: [], axis: 'media' };
}

function reset(layers: Layers, variable: Variable): void {
  const start = variable.name.replace(/\*$/, '');
  const isGone = (name: string): boolean => (start === variable.name ? name === start : name.startsWith(start));
  const wasOwn = layers.theme.has(variable.name);
  for (const name of [...layers.theme.keys()].filter(isGone)) layers.theme.delete(name);
  if (!wasOwn) layers.resets.push(variable);
}

export function layersOf(sheet: Stylesheet, leftOut: LeftOut[]): Layers {
  const layers: Layers = { theme: new Map(), root: new Map(), ways: [], resets: [] };
  const ways = new Map<string, Way>();
  const strengths = new Map<Variable, number>();
  const declare = (into: Declared, variable: Variable, specificity: number): void => {
    const layer = variable.layer ? sheet.layers.indexOf(variable.layer) : sheet.layers.length;
    const strength = (variable.important ? 1e4 - layer : layer) * 1e9 + specificity;
    strengths.set(variable, Math.max(strength, strengths.get(variable) ?? 0));
    const rival = into.get(variable.name);
    if (!rival || strength >= (strengths.get(rival) as number)) into.set(variable.name, variable);
  };
  for (const variable of sheet.variables) {
    const { name, value, scopes, conditions, location } = variable;
    for (const scope of scopes) {
      if (scope.kind === 'local') continue;
      if (scope.kind === '@theme') {
        if (value === 'initial') reset(layers, variable);
        else if (!scope.modes.includes('default') || !layers.theme.has(name)) layers.theme.set(name, variable);
      } else if (scope.kind === 'root' && conditions.length === 0) declare(layers.root, variable, scope.specificity);
      else {
        const way = wayOf(scope, conditions);
        if (typeof way === 'string') leftOut.push({ name, location, reason: way });
        else {
          const { declared } = obtain(ways, way.selector ?? `@${way.media}`, () => ({ ...way, declared: new Map() }));
          declare(declared, variable, scope.specificity);
        }
      }
    }
  }
  return { ...layers, ways: [...ways.values()] };
}
