import { groupBy } from '../collections.js';
import { isClassType } from '../values/token-type.js';
import { checkCycles } from './check-cycles.js';
import { checkLinks, type HierarchyRule } from './check-links.js';
import { checkVariable, settleCollision } from './check-variables.js';
import { evaluateAll } from './evaluate.js';
import { dependenciesFirst } from './graph.js';
import { linksOf, lookUp } from './links.js';
import { joinSwitches, type Switches } from './switches.js';
import { createToken, type Token, type Variant } from './token.js';
import { typeOf } from './token-type.js';
import { pairWithTwin } from './twins.js';

export interface ScopeOptions {
  /** The variable of the token with an id. */
  nameOf(id: string): string;
  switches: Switches;
  hierarchy: HierarchyRule;
  expansion: Token['expansion'];
}

function spreadSwitches(order: Token[], hasLoops: boolean): void {
  for (let changed = true; changed; ) {
    changed = false;
    for (const token of order) {
      const before = token.switches.length;
      for (const { target } of token.links)
        if (target) token.switches = joinSwitches(token.switches, target.token.switches);
      changed ||= hasLoops && token.switches.length > before;
    }
  }
}

/** Builds, checks and works out some tokens. They may refer to those of `outer`, which are finished. */
export function buildScope(
  variantsById: Map<string, Variant[]>,
  options: ScopeOptions,
  outer?: Map<string, Token>,
): Map<string, Token> {
  const scope = new Map<string, Token>();
  const get = (id: string): Token | undefined => scope.get(id) ?? outer?.get(id);
  const find: Token['find'] = (path) => lookUp(path, get);
  for (const [id, variants] of variantsById)
    scope.set(id, createToken(variants, options.nameOf(id), options.switches, find, options.expansion));
  const tokens = [...scope.values()];
  for (const token of tokens) token.links = linksOf(token);

  let hasLoops = false;
  const untyped = new Set(tokens);
  const onLoop = (): void => {
    hasLoops = true;
  };
  const order = dependenciesFirst(tokens, { enters: (token) => untyped.has(token), onLoop });
  if (hasLoops) checkCycles(tokens);
  for (const token of order) {
    token.type = typeOf(token, (other) => !untyped.has(other));
    if (isClassType(token.type)) token.tier = 'component';
    untyped.delete(token);
  }
  spreadSwitches(order, hasLoops);

  for (const token of tokens) checkLinks(token, options.hierarchy);
  for (const sharing of groupBy(tokens, ({ name }) => name).values()) if (sharing.length > 1) settleCollision(sharing);
  if (outer) for (const token of tokens) pairWithTwin(token, outer.get(token.id));
  evaluateAll(order);
  for (const token of tokens) checkVariable(token);
  return scope;
}
