import type { Settings } from '../../config/settings.js';
import { type Diagnostic, warning } from '../../diagnostics/diagnostic.js';
import { leavesOf } from '../../model/decision.js';
import { valuesOf } from '../../model/evaluate.js';
import { about, locationOf, mainVariant, type Token } from '../../model/token.js';
import { parseColor } from '../../values/color.js';
import { type CssNode, declaration, type Rule, rule } from '../../values/css-node.js';
import { parseKey } from '../../values/key-name.js';
import {
  CAPTURED_BY_SPACING,
  DEFAULT_ANIMATIONS,
  DEFAULT_THEME,
  DEFAULT_TRANSITION,
  DEFAULT_WEIGHTS,
  SHARED_CLASSES,
  SIDE_PROPERTIES,
  WIDTH_KEYS,
} from './defaults.js';
import type { KeyTable } from './key-table.js';
import { type Claim, classFor } from './wanted-key.js';

type Reset = Settings['tailwind']['reset'];

/** Pairs of namespaces that one utility reads: the one that wins, the one that loses, and the utility. */
const FIGHTS: [winner: string, loser: string, utility: string][] = [
  ['color', 'text', 'text'],
  ['color', 'border-width', 'border'],
  ['color', 'background-image', 'bg'],
  ['font', 'font-weight', 'font'],
];

const FIGHT_OF = new Map(FIGHTS.map((fight) => [fight[1], fight]));

function isReset(key: string, reset: Reset): boolean {
  return typeof reset === 'boolean' ? reset : reset.includes(parseKey(key).namespace);
}

export function resetNodes(reset: Reset): CssNode[] {
  if (reset !== true) return (reset || []).map((namespace) => declaration(`--${namespace}-*`, 'initial'));
  // Preflight reads these two, and would otherwise ignore the design system's fonts.
  return [
    declaration('--*', 'initial'),
    declaration('--default-font-family', '--theme(--font-sans, initial)'),
    declaration('--default-mono-font-family', '--theme(--font-mono, initial)'),
    ...[...DEFAULT_TRANSITION].map(([key, value]) => declaration(`--${key}`, value)),
  ];
}

/** Theme entries that keep Tailwind's own utilities working where a token's key or variable would capture them. */
export function keptBuiltIns(
  owners: KeyTable,
  containerValue: (claim: Claim) => string | undefined,
  { reset, prefix }: Settings['tailwind'],
): CssNode[] {
  const kept = new Map<string, string>();
  const containers = new Map<string, string | undefined>();
  for (const [key, value] of DEFAULT_THEME) {
    if (isReset(key, reset)) continue;
    if (!prefix && owners.layout.variables.has(key)) kept.set(key, value);
    if (key.startsWith('container-')) containers.set(key.slice('container-'.length), value);
  }
  for (const owner of owners.claims)
    if (owner.namespace === 'container') containers.set(owner.name, containerValue(owner));
  for (const [name, value] of containers) {
    if (value === undefined || !owners.has(`spacing-${name}`)) continue;
    for (const namespace of [...WIDTH_KEYS, 'flex-basis']) kept.set(`${namespace}-${name}`, value);
  }
  // Without the multiplier there would be no `p-0` or `inset-0`.
  if (isReset('spacing', reset)) kept.set('spacing-0', '0px');
  // Tailwind's own `--max-width-prose` outranks a container of that name.
  const prose = containers.get('prose');
  if (prose !== undefined) kept.set('max-width-prose', prose);
  for (const [name, captured] of CAPTURED_BY_SPACING) {
    if (owners.has(`spacing-${name}`))
      for (const [namespace, value] of captured) kept.set(`${namespace}-${name}`, value);
  }
  return [...kept].filter(([key]) => !owners.has(key)).map(([key, value]) => declaration(`--${key}`, value));
}

/**
 * Makes `rounded-l` give the token's value on every side, where Tailwind's class of that name would keep one.
 * A utility sorts after one that has the same property and more, so each property has its own.
 */
export function wholeSides(claim: Claim, value: string): Rule[] | undefined {
  return SIDE_PROPERTIES.get(claim.text)?.map((property) =>
    rule(`@utility ${classFor(claim)}`, [declaration(property, value)]),
  );
}

/** Tailwind drops its own keyframes unless an `animation` property names them, and it cannot see into a variable. */
export function keptKeyframes(tokens: readonly Token[]): Rule[] {
  const words = tokens
    .filter(({ type }) => type === 'animation')
    .flatMap((token) => leavesOf(valuesOf(token, 'resolved')))
    .flatMap((value) => value?.text.split(/[\s,]+/) ?? []);
  const names = [...DEFAULT_ANIMATIONS.keys()].filter((name) => words.includes(name));
  if (names.length === 0) return [];
  return [rule(':not(*)', [declaration('animation', names.join(', '))], "Keeps Tailwind's keyframes of these names.")];
}

/** Warns where two keys give one class, of which only one can work. */
export function checkFights(owners: KeyTable, reset: Reset): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const hint = 'Rename the token, or give it another key with "tailwind.keys".';
  for (const loser of owners.claims) {
    const fight = FIGHT_OF.get(loser.namespace);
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
  const captures = builtIn
    .filter(([key]) => !owners.has(key) && !isReset(key, reset))
    .map(([, capturedBy, className]) => [capturedBy, className] as const);
  for (const [capturedBy, className] of [...captures, ...SHARED_CLASSES]) {
    const winner = owners.get(capturedBy);
    if (!winner) continue;
    diagnostics.push(
      warning('captured-utility', `${winner.token.id} takes over Tailwind's own class ${className}`, {
        ...about(winner.token),
        hint,
      }),
    );
  }
  return diagnostics;
}

/** Tailwind answers for these colours itself, whatever the theme says. */
const COLOR_KEYWORDS: [name: string, means: (css: string) => boolean][] = [
  ['current', (css) => /^currentcolor$/i.test(css)],
  ['inherit', (css) => css === 'inherit'],
  ['transparent', (css) => parseColor(css)?.alpha === 0],
];

/** Warns of a colour that has the name of one of Tailwind's keywords, and another value. */
export function checkKeywords(owners: KeyTable): Diagnostic[] {
  return COLOR_KEYWORDS.flatMap(([name, means]) => {
    const token = owners.get(`color-${name}`)?.token;
    if (!token || leavesOf(valuesOf(token, 'resolved')).every((value) => !value || means(value.text))) return [];
    const hint = 'Rename the token, or give it another key with "tailwind.keys".';
    return warning('class-name', `${token.id} has no class, because bg-${name} and the like are Tailwind's own`, {
      ...about(token),
      hint,
    });
  });
}
