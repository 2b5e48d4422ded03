import { unique } from '../../collections.js';
import type { Draft } from './draft.js';
import { type Field, slotsOf } from './fields.js';

/** Never declared, so that reading it leaves a variable unset. */
const UNSET = 'var(--synapse-unset)';

function editedFields(
  { edits, fields }: Draft,
  isWanted: (field: Field, value: string) => boolean = () => true,
): Field[] {
  return edits.flatMap(({ variable, value }) => {
    const field = fields.byVariable.get(variable);
    return field && isWanted(field, value) ? field : [];
  });
}

/** One expression for all themes: a flag gives its fallback where its theme holds, and nothing elsewhere. */
function expressionOf(draft: Draft, field: Field): string {
  return slotsOf(field)
    .map(({ states, flags }) => flags.reduce((css, flag) => `var(${flag}, ${css})`, draft.live(field, states) ?? UNSET))
    .join(' ');
}

/** Tailwind copies a shadow's lengths into its class, where only colours are variables. */
function shadowRules(draft: Draft): string[] {
  const reshaped = editedFields(draft, ({ token }) => token.type !== 'color');
  return [...draft.fields.dependentsOf(reshaped)].flatMap(({ token, variable }) =>
    token.type === 'shadow' && token.class && token.key?.startsWith('--shadow-')
      ? `@layer utilities {\n  .${CSS.escape(token.class)} { --tw-shadow: var(${variable}); }\n}`
      : [],
  );
}

/** A stylesheet that, after an app's own, shows the edits under any nesting of themes. */
export function liveCss(draft: Draft): string {
  if (draft.edits.length === 0) return '';
  const { fields, editing } = draft;
  // A new reference may follow themes that the build saw no need to declare the token's dependents under.
  const repointed = editedFields(draft, (_, value) => fields.asCss(value).includes('var('));
  const declared = unique([...editedFields(draft), ...fields.dependentsOf(repointed)]);
  const used = new Set(declared.flatMap(slotsOf).flatMap(({ flags }) => flags));
  const themed = fields.brand.axes.flatMap(({ contexts }) => contexts.flatMap(({ selectors }) => selectors));
  const declarations = declared.map((field) => `  ${field.variable}: ${expressionOf(draft, field)};\n`);
  return `${[
    ...editing.flags.filter(([name]) => used.has(name)).map(([, css]) => css.trim()),
    `${unique([':root', ...themed]).join(', ')} {\n${declarations.join('')}}`,
    ...shadowRules(draft),
  ].join('\n')}\n`;
}

/** The edited variables in one set of states, for an element on which the brand's variables are declared. */
export function liveVariables(draft: Draft, states: readonly string[]): Record<string, string> {
  const edited = editedFields(draft, (field) => draft.edited(field, states) !== undefined);
  return Object.fromEntries(edited.map((field) => [field.variable, draft.live(field, states) as string]));
}
