import { type Diagnostic, warning } from '../diagnostics/diagnostic.js';
import { about, type Token } from '../model/token.js';
import { rule } from '../values/css-node.js';
import { withoutAccents } from '../values/names.js';
import { nameWithoutTier } from '../values/path-role.js';
import { bodyOf } from './blocks.js';
import { commentOf, type Processing, type TokenOutput } from './output.js';

/** Tailwind fails the app's whole build over an `@utility` with any other name. */
const UTILITY_NAME = /^[a-z](?:[a-zA-Z\d_-]*[a-zA-Z\d])?$/;

function emptyClass(token: Token): TokenOutput {
  const details = { ...about(token), hint: 'Give it a property, or remove it.' };
  return {
    variables: [],
    diagnostics: [warning('empty-class', `${token.id} has no properties, so it has no class`, details)],
  };
}

export function processComponent(token: Token, { values }: Processing): TokenOutput {
  const { nodes, variables } = bodyOf(token, values.of(token));
  if (nodes.length === 0) return emptyClass(token);
  const className = `c-${nameWithoutTier(token.path)}`;
  return { variables, className, component: rule(`.${className}`, nodes, commentOf(token)) };
}

function renamed(token: Token, className: string): Diagnostic {
  return warning(
    'class-name',
    `${token.id} has the class ${className}, because a utility is named in ASCII and begins with a letter`,
    {
      ...about(token),
      hint: 'Rename the token to choose another name.',
    },
  );
}

export function processUtility(token: Token, { values, settings }: Processing): TokenOutput {
  const { nodes, variables } = bodyOf(token, values.of(token));
  if (nodes.length === 0) return emptyClass(token);
  const wanted = withoutAccents(nameWithoutTier(token.path)).replace(/^(?:utilit(?:y|ies)|compositions?)-/, '');
  const ascii = wanted.replace(/[^\w-]/gu, (char) => `u${char.codePointAt(0)?.toString(16)}`).replace(/[_-]+$/, '');
  const className = UTILITY_NAME.test(ascii) ? ascii : `u-${ascii || 'class'}`;
  return {
    variables,
    className,
    rules: [rule(settings.format === 'tailwind' ? `@utility ${className}` : `.${className}`, nodes, commentOf(token))],
    diagnostics: className === wanted ? undefined : [renamed(token, className)],
  };
}
