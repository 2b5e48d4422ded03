import { error, warning } from '../diagnostics/diagnostic.js';
import { show } from '../diagnostics/wording.js';
import { toCss } from '../values/composite.js';
import { nameWithoutTier, rolesOf } from '../values/path-role.js';
import { isClassType } from '../values/token-type.js';
import { explore, leavesOf, sameDecision } from './decision.js';
import { valuesOf } from './evaluate.js';
import { about, locationOf, mainVariant, type Token, type Value, variantIn } from './token.js';

export function hasVariable(token: Token): boolean {
  return !token.private && !isClassType(token.type);
}

function agree(a: Token, b: Token): boolean {
  const css = (value: Value | undefined): string | undefined => value && toCss(value.css);
  return sameDecision(valuesOf(a, 'resolved'), valuesOf(b, 'resolved'), (x, y) => css(x) === css(y));
}

/** Of tokens that share a variable one keeps it. The others are put in where they are used. */
export function settleCollision(sharing: Token[]): void {
  const tokens = sharing.filter(hasVariable);
  const keeper = tokens.find(({ deprecated }) => !deprecated) ?? (tokens[0] as Token);
  for (const token of tokens) {
    if (token === keeper) continue;
    const reason = token.deprecated ? `${token.id} is deprecated` : agree(keeper, token) && 'their values agree';
    const message = `${keeper.id} and ${token.id} both have the variable --${token.name}`;
    token.private = true;
    token.faults.push(() => {
      const details = {
        ...about(token),
        related: [{ label: `${keeper.id} is defined here`, location: locationOf(mainVariant(keeper)) }],
        hint: 'Rename or remove one of them, or make one private.',
      };
      return reason
        ? warning('variable-collision', `${message}; ${keeper.id} keeps it, as ${reason}`, details)
        : error('variable-collision', message, details);
    });
  }
}

function checkName(token: Token): void {
  if (token.name !== '' || token.private) return;
  token.faults.push(() =>
    error('invalid-name', `The token ${show(token.id)} has no letter or digit in its path to make a name from`, {
      ...about(token),
      hint: 'Rename it.',
    }),
  );
}

function checkCoverage(token: Token): void {
  if (!mainVariant(token).when || token.private) return;
  if (!leavesOf(explore((choose) => variantIn(token, choose) === undefined, Object.is)).includes(true)) return;
  const contexts = token.active.map(({ when }) => when?.context).join(', ');
  token.faults.push(() =>
    warning('missing-in-theme', `${token.id} has a value only under ${contexts}; elsewhere its variable is unset`, {
      ...about(token),
      hint: 'Give it a default value too. If it was meant to override a token, check its spelling.',
    }),
  );
}

/** What the tokens under a word such as `color` or `spacing` are, and an example of one. */
function scaleOf({ path }: Token): [what: string, example: string] | undefined {
  const [word = ''] = nameWithoutTier(path.slice(0, 2)).split('-');
  if (/^(?:colou?rs?|palette)$/.test(word)) return ['colours', '#0066cc'];
  const [role] = rolesOf(word);
  if (role === 'duration') return ['durations', '150ms'];
  if (role === 'opacity') return ['opacities', '0.5'];
  return role === 'spacing' || role === 'radius' || role === 'breakpoint' ? ['lengths', '1.5rem'] : undefined;
}

/** `"bleu"` under `color`, or `"1,5rem"` under `spacing`, is valid as a string, but was hardly meant as one. */
function checkPlainString(token: Token): void {
  const { type, groupType, typeName, value } = mainVariant(token).definition;
  if (token.type !== 'string' || type || groupType || typeName || token.links.length > 0) return;
  const scale = scaleOf(token);
  if (!scale) return;
  const message = `${token.id} stands among ${scale[0]}, but ${show(value)} is not one, so it has no classes`;
  const hint = `Write a value such as "${scale[1]}", or give the token the type "string".`;
  token.faults.push(() => warning('doubtful-value', message, { ...about(token, undefined, 'value'), hint }));
}

export function checkVariable(token: Token): void {
  checkName(token);
  checkCoverage(token);
  checkPlainString(token);
}
