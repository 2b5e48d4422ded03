import type { Link, Token } from './token.js';

export interface Walk {
  /** Whether to go into a token. */
  enters(token: Token): boolean;
  follows?(link: Link, from: Token): boolean;
  /** Called with the way from a root to here, and the place in it of the token that was met again. */
  onLoop?(way: readonly Token[], start: number): void;
}

/** Tokens with each after those that it refers to, loops aside. It keeps its own stack: alias chains can be long. */
export function dependenciesFirst(roots: Iterable<Token>, { enters, follows, onLoop }: Walk): Token[] {
  const order: Token[] = [];
  /** A token's place in `way`, or -1 once it is done. */
  const seen = new Map<Token, number>();
  const way: Token[] = [];
  const next: number[] = [];
  const enter = (token: Token): void => {
    const place = seen.get(token);
    if (place === undefined && enters(token)) {
      seen.set(token, way.length);
      way.push(token);
      next.push(0);
    } else if (place !== undefined && place >= 0) {
      onLoop?.(way, place);
    }
  };
  for (const root of roots) {
    enter(root);
    while (way.length > 0) {
      const top = way.length - 1;
      const token = way[top] as Token;
      const link = token.links[(next[top] as number)++];
      if (link === undefined) {
        seen.set(token, -1);
        order.push(token);
        way.pop();
        next.pop();
      } else if (link.target && (follows?.(link, token) ?? true)) {
        enter(link.target.token);
      }
    }
  }
  return order;
}
