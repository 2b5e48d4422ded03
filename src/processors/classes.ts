import { type Diagnostic, warning } from '../diagnostics/diagnostic.js';
import { about, type Token } from '../model/token.js';
import { rule } from '../values/css-node.js';
import { withoutAccents } from '../values/names.js';
import { nameWithoutTier } from '../values/path-role.js';
import { bodyOf } from './blocks.js';
import { commentOf, type Processing, type TokenOutput } from './output.js';

/** Tailwind fails the app's whole build over an `@utility` with any other name. */
export const UTILITY_NAME = /^[a-z](?:[a-zA-Z\d_-]*[a-zA-Z\d])?$/;

function emptyClass(token: Token): TokenOutput {
  const details = { ...about(token), hint: 'Give it a property, or remove it.' };
  return {
    variables: [],
    diagnostics: [warning('empty-class', `${token.id} has no properties, so it has no class`, details)],
  };
}

export function processComponent(token: Token, { values, settings, namedByUser }: Processing): TokenOutput {
  const { enabled, prefix, generateUtilities } = settings.componentHandling;
  if (!enabled) return { variables: [] };
  const { nodes, variables } = bodyOf(token, values.of(token));
  if (nodes.length === 0) return emptyClass(token);
  const className = namedByUser.has(token.id) ? token.name : prefix + nameWithoutTier(token.path);
  const component = rule(classSelector(className), nodes, commentOf(token));
  if (!generateUtilities || settings.format !== 'tailwind') return { variables, className, component };
  if (!UTILITY_NAME.test(className))
    return { variables, className, component, diagnostics: [withoutVariants(token, className)] };
  // A layer inside Tailwind's utilities beats every plain component class, and loses to every plain utility.
  const rules = [rule(`@utility ${className}`, [rule('@layer components', nodes)])];
  // Outside a layer, the plain class would beat the variants of all the others.
  return { variables, className, rules, ...(settings.outputOptions.groupByLayer && { component }) };
}

/** Without a prefix a class may begin with a digit, which a selector must escape. */
function classSelector(className: string): string {
  return `.${className.replace(/^(-?)(\d)/, '$1\\00003$2')}`;
}

function withoutVariants(token: Token, className: string): Diagnostic {
  const message = `The class ${className} takes no variants, because a utility is named in ASCII and begins with a letter`;
  return warning('class-name', message, { ...about(token), hint: `Rename ${token.id}.` });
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

export function processUtility(token: Token, { values, settings, namedByUser }: Processing): TokenOutput {
  const { enabled, prefix } = settings.utilityGeneration;
  if (!enabled) return { variables: [] };
  const { nodes, variables } = bodyOf(token, values.of(token));
  if (nodes.length === 0) return emptyClass(token);
  const own = withoutAccents(nameWithoutTier(token.path)).replace(/^(?:utilit(?:y|ies)|compositions?)-/, '');
  const wanted = namedByUser.has(token.id) ? token.name : prefix + own;
  const ascii = wanted.replace(/[^\w-]/gu, (char) => `u${char.codePointAt(0)?.toString(16)}`).replace(/[_-]+$/, '');
  const className = UTILITY_NAME.test(ascii) ? ascii : `u-${ascii || 'class'}`;
  return {
    variables,
    className,
    rules: [rule(settings.format === 'tailwind' ? `@utility ${className}` : `.${className}`, nodes, commentOf(token))],
    diagnostics: className === wanted ? undefined : [renamed(token, className)],
  };
}
