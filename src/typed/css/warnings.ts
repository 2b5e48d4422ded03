import { type Diagnostic, error, warning } from '../../diagnostics/diagnostic.js';
import { show } from '../../diagnostics/wording.js';
import type { Stylesheet } from '../../stylesheet/stylesheet.js';
import { alwaysHolds } from './cascade.js';
import type { UtilityConflict } from './conflicts.js';
import { hasMode, type ThemeKeys, variableOf } from './theme-keys.js';
import type { ThemedPage } from './themed-page.js';
import type { UnresolvedVariable } from './unresolved.js';

export function unresolvedWarning({ variable, reference, advice, themes, location }: UnresolvedVariable): Diagnostic {
  const details = { hint: advice, location, ...(!themes.includes('default') && { themes }) };
  return warning('unresolved-variable', `${variable} reads ${reference}, which has no value.`, details);
}

export function conflictWarning(conflict: UtilityConflict): Diagnostic {
  const { selector, property, ruleValue, variable, variableValue, location } = conflict;
  const message = `${selector} sets ${property} to ${show(ruleValue)}, but ${variable} gives ${show(variableValue)}.`;
  const hint = `The typed theme has the variable's value. Set ${variable} in place of the rule, or use "overrides".`;
  return warning('overridden-utility', message, { hint, location });
}

/** What Tailwind itself refuses. */
export function invalidResets({ variables }: Stylesheet): Diagnostic[] {
  return variables
    .filter((each) => hasMode(each) && each.name.endsWith('*') && each.value !== 'initial')
    .map(({ name, value, location }) =>
      error('invalid-value', `${name} can only be "initial", not ${show(value)}.`, {
        hint: 'Write "initial" to remove the namespace, or name one variable.',
        location,
      }),
    );
}

/** What may change the theme in a browser, and is not in the result. */
export function unreadParts(sheet: Stylesheet, page: ThemedPage): Diagnostic[] {
  const remote = sheet.remote
    .filter(({ url }) => !/font|typekit/i.test(url))
    .map(({ url, location }) =>
      warning('ignored-css', `${show(url)} is not fetched.`, {
        hint: 'If it declares theme variables, save it in the project and import that file.',
        location,
      }),
    );
  const configs = sheet.atRules
    .filter(({ keyword }) => keyword === 'config')
    .map(({ params, location }) =>
      warning('ignored-css', `The theme in ${params} is not read.`, { hint: 'Move its values to @theme.', location }),
    );
  const conditional = sheet.variables.filter(
    (each) => !alwaysHolds(each) && each.scopes.some(({ kind }) => kind !== 'local') && page.declarationOf(each.name),
  );
  const firsts = new Map(conditional.toReversed().map((each) => [each.conditions.join(' '), each.location]));
  const queries = [...firsts].map(([query, location]) =>
    warning('ignored-css', `The values under ${query} are left out, since that is not a theme.`, {
      hint: 'The typed theme has the values that hold without it. Read these with getComputedStyle().',
      location,
    }),
  );
  return [...remote, ...configs, ...queries];
}

/** A theme's declarations that do less in a browser than they seem to. */
export function weakDeclarations(sheet: Stylesheet, keys: ThemeKeys, page: ThemedPage): Diagnostic[] {
  const outranked = page.cascade.outranked.slice(0, 1).map(({ variable, by }) =>
    warning('doubtful-value', `On <html>, ${variable.name} of the theme ${page.name} loses to the root's value.`, {
      hint: "The typed theme has the theme's values, as on any other element. Put the root's rule first, in the same layer.",
      location: variable.location,
      related: [{ label: "the root's value", location: by.location }],
    }),
  );
  const inlined = [...keys.entries].flatMap(([key, entry]) => {
    const name = variableOf(key, sheet);
    const override = hasMode(entry, 'inline') && !hasMode(entry, 'default') && page.declarationOf(name);
    if (!override || override === entry || sheet.generated.includes(override.location.file)) return [];
    if (page.element.get(name)?.text === page.key(key)?.text) return [];
    return warning('ignored-css', `Setting ${name} here changes no class, since "@theme inline" copies its value.`, {
      hint: 'Move it to a plain @theme block, or have the inline value read a variable and set that.',
      location: override.location,
      related: [{ label: 'the inline value', location: entry.location }],
    });
  });
  return [...outranked, ...inlined];
}
