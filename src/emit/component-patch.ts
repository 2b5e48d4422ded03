import { sameDecision } from '../model/decision.js';
import type { Brand } from '../model/model.js';
import { joinSwitches } from '../model/switches.js';
import type { Token } from '../model/token.js';
import type { TokenOutput, Variable } from '../processors/output.js';
import type { Outputs } from '../processors/process.js';

function rulesOf({ rules, component }: TokenOutput): string {
  return rules || component ? JSON.stringify([rules, component]) : '';
}

/** The variables to declare again, if declaring can turn the shared output into the brand's. */
function patchVariables(shared: Variable[], own: Variable[]): Variable[] | undefined {
  const before = new Map(shared.map((variable) => [variable.name, variable]));
  const names = new Set(own.map(({ name }) => name));
  if (shared.some(({ name }) => !names.has(name))) return undefined;
  return own.flatMap((variable) => {
    const old = before.get(variable.name);
    if (!old) return variable;
    // It must be declared on every element on which the shared file declares it.
    const switches = joinSwitches(old.switches, variable.switches);
    return switches === old.switches && sameDecision(old.value, variable.value)
      ? []
      : { ...variable, switches, placement: undefined };
  });
}

/**
 * What a brand must add to the component tier that all brands share. Undefined where adding cannot do it:
 * an override replaces a class whole, CSS cannot take a declaration back, and a class must keep its place among
 * the others, since the later wins.
 */
export function componentPatch(brand: Brand, shared: Brand, outputs: Outputs): TokenOutput[] | undefined {
  const patch: TokenOutput[] = [];
  for (let place = 0; place < brand.tokens.length; place++) {
    const [token, original] = [brand.tokens[place] as Token, shared.tokens[place]];
    if (token === original) continue;
    if (original?.tier !== 'component') {
      if (token.tier === 'component' && original && rulesOf(outputs.of(token)) !== '') return undefined;
      if (token.tier === 'component') patch.push(outputs.of(token));
      continue;
    }
    const [before, after] = [outputs.of(original), outputs.of(token)];
    const variables = patchVariables(before.variables, after.variables);
    const keepsRules = rulesOf(before) === rulesOf(after);
    if (token.tier !== 'component' || !variables || !keepsRules) return undefined;
    if (variables.length > 0) patch.push({ variables });
  }
  return patch;
}
