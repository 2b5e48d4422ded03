import { listSome } from '../../diagnostics/wording.js';
import type { LintSettings } from '../defaults.js';
import type { Design } from '../design.js';
import { matcherOf } from '../patterns.js';
import type { Rule } from './rule.js';

/** A brand may leave `text-lg` to Tailwind, but not `p-4` or whatever else is prohibited. */
export function brandOnly(config: LintSettings, design: Design): Rule {
  const isProhibited = matcherOf(config.prohibited);
  return (name) => {
    for (const [i, part] of design.partsOf(name).entries()) {
      const meanings = design.ask(part);
      const needsToken = i === 0 && isProhibited(name) !== undefined;
      const lacking = meanings.filter(({ exists, tokens }) => !exists || (needsToken && tokens.length === 0));
      const having = meanings.filter((meaning) => !lacking.includes(meaning));
      const used = having.flatMap(({ tokens }) => tokens);
      const token = used.find(({ id }) => lacking.some(({ brand }) => !brand.model.get(id))) ?? used[0];
      if (!token || lacking.length === 0) continue;
      const brands = lacking.map(({ brand }) => brand.name);
      const owners = listSome(having.map(({ brand }) => brand.name));
      return {
        severity: 'error',
        code: 'brand-only-class',
        message: `${name.text} has a token in ${owners}, but not in ${listSome(brands)}`,
        hint: `Give ${token.id} a value in the shared tokens, or lint this file with --brands for those that it serves.`,
        token: token.id,
        brands,
      };
    }
    return undefined;
  };
}
