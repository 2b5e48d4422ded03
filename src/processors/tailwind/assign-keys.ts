import { type Diagnostic, warning } from '../../diagnostics/diagnostic.js';
import { about, locationOf, mainVariant, type Token } from '../../model/token.js';
import { naturalKey } from '../../values/key-name.js';
import { withoutAccents } from '../../values/names.js';
import { rankOf, TIERS } from '../../values/tier.js';
import { NAMESPACE_STARTS } from './defaults.js';
import { type Claim, claim, classFor, type WantedKeys } from './wanted-key.js';

/** What Tailwind can read as the end of a class name. `--` would make it a companion of another key. */
const USABLE = /^[a-z](?:[a-zA-Z\d_]|-(?!-))*(?<![_-])$/;

/** Where all tokens are in one file, a path that starts with a tier's word still says which is meant for use. */
function tierWordRank({ path }: Token): number {
  return (TIERS as readonly string[]).indexOf((path[0] ?? '').toLowerCase().replace(/s$/, ''));
}

function aliases(a: Token, b: Token): boolean {
  return (
    a.links.length === 1 && a.links[0]?.target?.token === b && a.active[0]?.definition.value === `{${a.links[0].path}}`
  );
}

/** Above zero where `a` has the better right to a key, zero where neither has. */
function precedence(a: Claim, b: Claim): number {
  return (
    Number(a.explicit) - Number(b.explicit) ||
    (a.explicit ? 0 : rankOf(a.token.tier) - rankOf(b.token.tier) || tierWordRank(a.token) - tierWordRank(b.token)) ||
    Number(Boolean(b.token.deprecated)) - Number(Boolean(a.token.deprecated)) ||
    Number(a.token.type === 'animation') - Number(b.token.type === 'animation') ||
    Number(aliases(a.token, b.token)) - Number(aliases(b.token, a.token))
  );
}

function unusable({ token, text }: Claim): Diagnostic {
  return warning('class-name', `${token.id} has no class, because Tailwind cannot read --${text} as a theme key`, {
    ...about(token),
    hint: 'Give it a key of ASCII letters, digits and single dashes with "tailwind.keys", or false for none.',
  });
}

/** `--duration-*`, `--z-*` and `--font-size-*` look like namespaces, but give no utility or the wrong one. */
function isRead({ text }: Claim): boolean {
  return NAMESPACE_STARTS.has(text.split('-', 1)[0] as string) && !/^(?:z-(?!index-)|font-size-)/.test(text);
}

function unread({ token, text }: Claim): Diagnostic {
  const usual = naturalKey(token.type, token.path)?.namespace ?? 'color';
  return warning('class-name', `${token.id} asks for the key --${text}, which is in none of Tailwind's namespaces`, {
    ...about(token),
    hint: `Start the key with a namespace, as in "${usual}-${text.replace(/^(?:duration|z|font-size)-/, '')}".`,
  });
}

function contested(winner: Claim, loser: Claim, instead: Claim | undefined): Diagnostic {
  const outcome = instead ? `has ${classFor(instead)}` : 'has no class';
  return warning(
    'key-collision',
    `${winner.token.id} and ${loser.token.id} both want the class ${classFor(winner)}; ${loser.token.id} ${outcome}`,
    {
      ...about(loser.token),
      related: [{ label: `${winner.token.id} is defined here`, location: locationOf(mainVariant(winner.token)) }],
      hint: 'Rename one of them, or choose their keys with "tailwind.keys".',
    },
  );
}

/** Gives each theme key to one of a brand's tokens. `disputed` gets those that did not simply go to their only taker. */
export function assignKeys(
  tokens: readonly Token[],
  wanted: WantedKeys,
  diagnostics: Diagnostic[],
  disputed: Set<string>,
): Map<string, Claim> {
  const owners = new Map<string, Claim>();
  const losers: Claim[] = [];
  for (const token of tokens) {
    const wish = wanted.of(token);
    if (!wish) continue;
    const warnings = diagnostics.length;
    if (wish.explicit && !isRead(wish)) diagnostics.push(unread(wish));
    const owner = owners.get(wish.text);
    if (!owner) {
      if (USABLE.test(wish.text)) owners.set(wish.text, wish);
      else diagnostics.push(unusable(wish));
    }
    if (owner || diagnostics.length > warnings) disputed.add(wish.text);
    if (!owner) continue;
    const wins = (precedence(wish, owner) || Number(token.name === wish.text)) > 0;
    if (wins) owners.set(wish.text, wish);
    losers.push(wins ? owner : wish);
  }
  for (const loser of losers) {
    const winner = owners.get(loser.text) as Claim;
    if (precedence(winner, loser) > 0) continue;
    const full = claim(loser.token, { namespace: loser.namespace, name: withoutAccents(loser.token.name) }, false);
    const isFree = !owners.has(full.text) && USABLE.test(full.text);
    if (isFree) owners.set(full.text, full);
    diagnostics.push(contested(winner, loser, isFree ? full : undefined));
  }
  return owners;
}
