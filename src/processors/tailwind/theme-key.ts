import { warning } from '../../diagnostics/diagnostic.js';
import { leavesOf, mapDecision, rootValue } from '../../model/decision.js';
import { valuesOf } from '../../model/evaluate.js';
import { about, keyframesOf, mainVariant, type Token } from '../../model/token.js';
import { toCss } from '../../values/composite.js';
import { isTextProperty } from '../../values/convert/font-value.js';
import { declaration, rule } from '../../values/css-node.js';
import { valueAt } from '../../values/json.js';
import { convertLengths, parseQuantity } from '../../values/quantity.js';
import { escapeRisk, functionName } from '../../values/syntax.js';
import type { KeyOutput, Processing } from '../output.js';
import type { Outputs } from '../process.js';
import { textProperties } from '../variables.js';
import { splitWideKeyword } from '../wide-keyword.js';
import { wholeSides } from './built-ins.js';
import { DEFAULT_ANIMATIONS } from './defaults.js';
import { shadowKey } from './shadow-key.js';
import type { Claim } from './wanted-key.js';

/** The parts of a text style that Tailwind applies itself, and lets `leading-*`, `tracking-*` and `font-*` override. */
const COMPANIONS = ['line-height', 'letter-spacing', 'font-weight'];
/** In a media query rem is the browser's font size, whatever the page sets. */
const BROWSER_FONT_SIZE = 16;

/** Queries cannot read variables, and Tailwind sorts px before its own rem, so these are literal and in rem. */
export function queryLength({ token, namespace }: Claim, { settings }: Processing): string | undefined {
  const value = rootValue(valuesOf(token, 'resolved'));
  const css = value && toCss(value.css);
  if (css === undefined || !(parseQuantity(css)?.unit || functionName(css)) || css.includes('var(')) return undefined;
  if (namespace === 'container') return convertLengths(css, 'rem', settings.baseFontSize);
  return convertLengths(css.replace(/(?<=\d)em\b/g, 'rem'), 'rem', BROWSER_FONT_SIZE);
}

function queryKey(claim: Claim, processing: Processing): Omit<KeyOutput, 'mode'> {
  const { token, text, namespace } = claim;
  const length = queryLength(claim, processing);
  const warn = (message: string): KeyOutput['diagnostics'] => [
    warning('static-key', `${token.id} ${message}`, {
      ...about(token),
      hint: 'Give it one fixed length, or set its key to false in "tailwind.keys".',
    }),
  ];
  if (length === undefined)
    return { entries: [], diagnostics: warn(`is not a fixed length, so it is no Tailwind ${namespace}`) };
  const varies = 'on' in valuesOf(token, 'resolved');
  return {
    entries: [declaration(`--${text}`, length)],
    diagnostics: varies
      ? warn(`differs between themes, but a ${namespace} cannot; its classes use ${length}`)
      : undefined,
  };
}

function textStyleKey({ token, text }: Claim, { values }: Processing): Omit<KeyOutput, 'mode'> {
  const properties = textProperties(values.of(token)).filter(isTextProperty);
  const part = (property: string): string => `var(--${token.name}--${property})`;
  if (properties.length === 0) {
    // Tailwind sorts utilities by their properties. With `font` alone this would come last, and beat `font-bold`.
    const nodes = [declaration('font-family', 'inherit'), declaration('font', `var(--${token.name})`)];
    return { entries: [], rules: [rule(`@utility ${text}`, nodes)] };
  }
  const companions = properties.includes('font-size')
    ? properties.filter((property) => COMPANIONS.includes(property))
    : [];
  const rest = properties.filter((property) => !companions.includes(property));
  const entries = [
    declaration(`--${text}`, part('font-size')),
    ...companions.map((property) => declaration(`--${text}--${property}`, part(property))),
  ];
  // Tailwind ignores `--text-x--font-family`, but merges a utility of the same name with its own.
  const needsUtility = rest.some((property) => property !== 'font-size');
  return {
    entries: properties.includes('font-size') ? entries : [],
    rules: needsUtility
      ? [
          rule(
            `@utility ${text}`,
            rest.map((property) => declaration(property, part(property))),
          ),
        ]
      : undefined,
  };
}

function keyframesKey({ token, text }: Claim, outputs: Outputs): Omit<KeyOutput, 'mode'> {
  const name = keyframesOf(token);
  const asked = token.variants
    .map(({ definition }) => valueAt(definition.extensions, ['synapse', 'animation']))
    .findLast((each) => each !== undefined);
  const isUsable = typeof asked === 'string' && !escapeRisk(asked);
  const timing = isUsable
    ? asked
    : (DEFAULT_ANIMATIONS.get(name) ?? 'var(--tw-duration, 300ms) var(--tw-ease, ease) both');
  // Tailwind puts its own keyframes of that name last, unless the theme replaces them.
  const replaced = DEFAULT_ANIMATIONS.has(name) ? (outputs.of(token).rules ?? []) : [];
  const details = { hint: 'Write plain CSS timing such as "1s linear infinite", or add a token of type "animation".' };
  return {
    entries: [declaration(`--${text}`, `${name} ${timing}`), ...replaced],
    diagnostics:
      asked === undefined || isUsable
        ? undefined
        : [
            warning('ignored-property', `${token.id}: its "animation" extension is left out`, {
              ...about(token),
              ...details,
            }),
          ],
  };
}

/** What the classes of a token that asks to be `inline` hold. A value that themes replace needs its variable. */
export function inlineValue(token: Token, { values }: Processing): string | undefined {
  const value = mainVariant(token).definition.inline ? values.of(token) : undefined;
  return value && !('on' in value) && value.value !== undefined ? toCss(value.value) : undefined;
}

/** What a token adds to `@theme` for its key. `isTaken`: a token's variable has the key's name. */
export function themeKey(claim: Claim, isTaken: boolean, outputs: Outputs): KeyOutput {
  const { token, text, namespace } = claim;
  const { processing } = outputs;
  const { prefix } = processing.settings.tailwind;
  const mode = isTaken && !prefix ? 'inline reference' : 'inline';
  if (namespace === 'breakpoint' || namespace === 'container') return { mode, ...queryKey(claim, processing) };
  if (token.type === 'typography' && namespace === 'text') return { mode, ...textStyleKey(claim, processing) };
  if (token.type === 'shadow' && namespace.endsWith('shadow')) return { mode, ...shadowKey(claim, processing) };
  if (token.type === 'keyframes' && namespace === 'animate') return { mode, ...keyframesKey(claim, outputs) };

  const values = mapDecision(processing.values.of(token), (value) => (value === undefined ? value : toCss(value)));
  const { keyword } = splitWideKeyword(values);
  const variable = `var(--${token.name})`;
  const rules = wholeSides(claim, variable);
  const inlined = inlineValue(token, processing);
  // Declared by Tailwind, `--x: var(--x)` would hide the app's own variable of that name.
  if (inlined !== undefined) return { mode: 'inline reference', entries: [declaration(`--${text}`, inlined)], rules };
  if (text === token.name && !prefix) {
    // `--x: var(--x)` would be a loop. Tailwind writes this value only as the variable's fallback.
    const fallback = keyword ?? (leavesOf(values).includes(undefined) ? undefined : rootValue(values));
    // To Tailwind, `initial` removes the key.
    const entry = declaration(`--${text}`, fallback === undefined || fallback === 'initial' ? 'unset' : fallback);
    return { mode: 'reference', entries: [entry], rules };
  }
  // Tailwind declares the key at the root only, so an app's own `var(--color-x)` would miss nested themes.
  const name = prefix ? `--${prefix}-${text}` : `--${text}`;
  const follows = mode === 'inline' && token.switches.length > 0;
  return {
    mode,
    entries: [declaration(`--${text}`, keyword ? `var(--${token.name}, ${keyword})` : variable)],
    rules,
    variables: follows ? [{ name, value: { value: variable }, switches: token.switches }] : undefined,
  };
}
