import { isLengthType, type TokenType } from '../values/token-type.js';
import { rootValue } from './decision.js';
import type { Link, Token } from './token.js';

/** Types whose CSS and theme key never hold anything of the token that they are an alias of. */
function isOpaque(type: TokenType): boolean {
  return type === 'color' || (isLengthType(type) && type !== 'breakpoint' && type !== 'container');
}

function isBareVariable({ path, variant: { definition }, target }: Link, type: TokenType): boolean {
  if (!target || target.rest || target.token.private || definition.modifier) return false;
  const sameKind = target.token.type === type || (isLengthType(type) && isLengthType(target.token.type));
  return sameKind && definition.value === `{${path}}`;
}

/**
 * Most of what a brand redoes is aliases of what it overrides, and `var(--x)` is the same whatever x holds.
 * Such a token takes its live value from its shared twin, and later stages take the twin's CSS.
 */
export function pairWithTwin(token: Token, twin: Token | undefined): void {
  const live = twin?.values.live;
  if (!twin || !live || token.values.live || twin.variants !== token.variants || !isOpaque(token.type)) return;
  if (twin.type !== token.type || twin.private !== token.private || twin.switches !== token.switches) return;
  const isSameAlias = (link: Link, i: number): boolean => {
    const before = twin.links[i] as Link;
    return (
      isBareVariable(link, token.type) &&
      isBareVariable(before, token.type) &&
      before.target?.token.id === link.target?.token.id
    );
  };
  if (token.links.length !== token.active.length || !token.links.every(isSameAlias) || !rootValue(live)) return;
  token.values.live = live;
  token.twin = twin;
}
