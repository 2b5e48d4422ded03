import type { Settings } from '../../config/settings.js';
import { type Diagnostic, warning } from '../../diagnostics/diagnostic.js';
import { about, locationOf, mainVariant } from '../../model/token.js';
import { type CssNode, declaration } from '../../values/css-node.js';
import { CAPTURED_BY_SPACING, DEFAULT_THEME, WIDTH_KEYS } from './defaults.js';
import type { Claim } from './wanted-key.js';

type Reset = Settings['tailwind']['reset'];

/** Pairs of namespaces that one utility reads: the one that wins, the one that loses, and the utility. */
const FIGHTS: [winner: string, loser: string, utility: string][] = [
  ['color', 'text', 'text'],
  ['color', 'border-width', 'border'],
  ['color', 'background-image', 'bg'],
  ['font', 'font-weight', 'font'],
];

const DEFAULT_WEIGHTS = ['thin', 'extralight', 'light', 'normal', 'medium', 'semibold', 'bold', 'extrabold', 'black'];

function isReset(key: string, reset: Reset): boolean {
  return (
    reset === true ||
    (reset !== false && reset.some((namespace) => key === namespace || key.startsWith(`${namespace}-`)))
  );
}

export function resetNodes(reset: Reset): CssNode[] {
  if (reset !== true) return (reset || []).map((namespace) => declaration(`--${namespace}-*`, 'initial'));
  // Preflight reads these two, and would otherwise ignore the design system's fonts.
  return [
    declaration('--*', 'initial'),
    declaration('--default-font-family', '--theme(--font-sans, initial)'),
    declaration('--default-mono-font-family', '--theme(--font-mono, initial)'),
  ];
}

/** Theme entries that keep Tailwind's own utilities working where a token's key or variable would capture them. */
export function keptBuiltIns(
  owners: ReadonlyMap<string, Claim>,
  isVariable: (name: string) => boolean,
  containerValue: (claim: Claim) => string | undefined,
  { reset, prefix }: Settings['tailwind'],
): CssNode[] {
  const kept = new Map<string, string>();
  const containers = new Map<string, string | undefined>();
  for (const [key, value] of DEFAULT_THEME) {
    if (isReset(key, reset)) continue;
    if (!prefix && isVariable(key)) kept.set(key, value);
    if (key.startsWith('container-')) containers.set(key.slice('container-'.length), value);
  }
  for (const owner of owners.values())
    if (owner.namespace === 'container') containers.set(owner.name, containerValue(owner));
  for (const [name, value] of containers) {
    if (value === undefined || !owners.has(`spacing-${name}`)) continue;
    for (const namespace of [...WIDTH_KEYS, 'flex-basis']) kept.set(`${namespace}-${name}`, value);
  }
  for (const [name, captured] of CAPTURED_BY_SPACING) {
    if (owners.has(`spacing-${name}`))
      for (const [namespace, value] of captured) kept.set(`${namespace}-${name}`, value);
  }
  return [...kept].filter(([key]) => !owners.has(key)).map(([key, value]) => declaration(`--${key}`, value));
}

/** Warns where two keys give one class, of which only one can work. */
export function checkFights(owners: ReadonlyMap<string, Claim>, reset: Reset): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const hint = 'Rename the token, or give it another key with "tailwind.keys".';
  for (const loser of owners.values()) {
    const fight = FIGHTS.find((each) => each[1] === loser.namespace);
    const winner = fight && owners.get(`${fight[0]}-${loser.name}`);
    if (!fight || !winner) continue;
    const message = `${winner.token.id} and ${loser.token.id} fight over the class ${fight[2]}-${loser.name}, and ${winner.token.id} wins`;
    const related = [{ label: `${winner.token.id} is defined here`, location: locationOf(mainVariant(winner.token)) }];
    diagnostics.push(warning('class-collision', message, { ...about(loser.token), related, hint }));
  }
  const builtIn = [
    ...[...DEFAULT_THEME.keys()]
      .filter((key) => key.startsWith('text-'))
      .map((key) => [key, key.replace('text', 'color'), key]),
    ...DEFAULT_WEIGHTS.map((name) => [`font-weight-${name}`, `font-${name}`, `font-${name}`]),
  ] as [key: string, capturedBy: string, className: string][];
  for (const [key, capturedBy, className] of builtIn) {
    const winner = owners.get(capturedBy);
    if (!winner || owners.has(key) || isReset(key, reset)) continue;
    diagnostics.push(
      warning('captured-utility', `${winner.token.id} takes over Tailwind's own class ${className}`, {
        ...about(winner.token),
        hint,
      }),
    );
  }
  return diagnostics;
}
