import { type Diagnostic, error, warning } from '../diagnostics/diagnostic.js';
import { listSome, nearest } from '../diagnostics/wording.js';
import { aliasOf } from '../values/references.js';
import { rankOf } from '../values/tier.js';
import { about, type Link, labelOf, locationOf, type Token, type Variant } from './token.js';

export type HierarchyRule = 'error' | 'warn' | 'off';

function wayOut(path: string, ids: Iterable<string>): string {
  const all = [...ids];
  const members = all.filter((id) => id.startsWith(`${path}.`));
  if (members.length > 0) return `${path} is a group. Name one of its tokens: ${listSome(members, 3)}.`;
  const match = nearest(path, all);
  return match === undefined ? `Define ${path}, or refer to a token that exists.` : `Did you mean {${match}}?`;
}

function broken(token: Token, { path, variant }: Link, ids: Iterable<string>): Diagnostic {
  const { value, type, groupType } = variant.definition;
  const message = `${labelOf(token)} refers to {${path}}, which does not exist`;
  const details = { ...about(token, variant, 'value'), hint: wayOut(path, ids) };
  const isProse = token.type === 'string' && (type ?? groupType) === 'string' && aliasOf(value) === undefined;
  return isProse
    ? warning('broken-reference', `${message}, so the braces stay as text`, details)
    : error('broken-reference', message, details);
}

function breach(token: Token, variant: Variant, target: Token, rule: HierarchyRule): Diagnostic {
  const home = (token.variants[0] as Variant).definition;
  const trace = [
    { label: `${labelOf(token)} (${token.tier})`, location: locationOf(variant, 'value') },
    { label: `${target.id} (${target.tier})`, location: locationOf(target.variants[0] as Variant) },
  ];
  if (home.tier === undefined) {
    return warning(
      'unplaced-file',
      `${home.file.path} names no tier, so it counts as shared, yet it refers to a higher tier`,
      {
        token: labelOf(token),
        location: home.file.locate([], 'value'),
        trace,
        hint: `Move it to a core/, semantic/ or components/ folder, or place it with "tiers" in the config.`,
      },
    );
  }
  const message = `${labelOf(token)} is a ${token.tier} token, and may not refer to the ${target.tier} token ${target.id}`;
  return (rule === 'error' ? error : warning)('hierarchy', message, {
    ...about(token, variant, 'value'),
    trace,
    hint: `References go down: component → semantic → core → shared. Move ${target.id} down or ${labelOf(token)} up, or pass --hierarchy warn.`,
  });
}

function outdated(token: Token, variant: Variant, target: Token): Diagnostic {
  return warning('deprecated-reference', `${labelOf(token)} refers to ${target.id}, which is deprecated`, {
    ...about(token, variant, 'value'),
    hint:
      typeof target.deprecated === 'string'
        ? target.deprecated
        : `Refer to another token, or deprecate ${labelOf(token)} too.`,
  });
}

/** Checks a token's references. Types and tiers must be known. */
export function checkLinks(token: Token, rule: HierarchyRule): void {
  for (const link of token.links) {
    const target = link.target?.token;
    if (!target) {
      token.faults.push((ids) => broken(token, link, ids()));
      continue;
    }
    if (token.pinned) continue;
    if (rule !== 'off' && rankOf(target.tier) > rankOf(token.tier))
      token.faults.push(() => breach(token, link.variant, target, rule));
    if (target.deprecated && !token.deprecated) token.faults.push(() => outdated(token, link.variant, target));
  }
}
