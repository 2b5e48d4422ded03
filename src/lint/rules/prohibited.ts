import { withUtility } from '../class-name.js';
import type { LintSettings } from '../defaults.js';
import type { Design } from '../design.js';
import type { NearestTokens } from '../nearest-token.js';
import { matcherOf } from '../patterns.js';
import type { Rule } from './rule.js';

function wordingOf(pattern: string): [what: string, advice: string] {
  if (pattern.includes('{color}')) return ["is from Tailwind's default palette", 'Use a colour token.'];
  if (/^(?:(?:scroll-)?[pm][a-z]{0,2}|(?:gap|space|inset).*|top|right|bottom|left|start|end)-\{n\}$/.test(pattern))
    return ['is numeric spacing', 'Use a spacing token, or an arbitrary value for a one-off.'];
  return [
    `is prohibited by the pattern "${pattern}"`,
    'Use a token, or add the class to "allowed" in the lint config.',
  ];
}

/** A pattern with placeholders spares the project's own tokens. A class that is named outright is meant. */
export function prohibited(config: LintSettings, design?: Design, nearest?: NearestTokens): Rule {
  const match = matcherOf(config.prohibited);
  const matchOutright = matcherOf(config.prohibited.filter((pattern) => !pattern.includes('{')));
  return (name) => {
    const matched = match(name);
    const pattern = matched && design?.isToken(name.utility) ? matchOutright(name) : matched;
    if (pattern === undefined) return undefined;
    const [what, general] = wordingOf(pattern);
    const found = nearest?.to(name.utility);
    const token = found?.utility === name.utility ? undefined : found;
    const suggestion = token && withUtility(name, token.utility);
    const advice = token && `The nearest token is ${suggestion} (${token.token}, ${token.value}).`;
    return {
      severity: 'error',
      code: 'prohibited-class',
      message: `${name.text} ${what}`,
      hint: [advice, config.suggestionSuffix].filter(Boolean).join(' ') || general,
      ...(token && { suggestion, token: token.token }),
    };
  };
}
