import { obtain } from '../collections.js';
import type { CompiledBrand } from '../compile/compilation.js';
import type { ContrastConfig } from '../config/contrast.js';
import { type Diagnostic, error, mergeDiagnostics, warning } from '../diagnostics/diagnostic.js';
import { didYouMean, show } from '../diagnostics/wording.js';
import { resolvedCss, resolvedValue } from '../inspect/values.js';
import { type Decision, explore, pick } from '../model/decision.js';
import { valuesOf } from '../model/evaluate.js';
import { chooserFor, type State } from '../model/switches.js';
import { about, locationOf, mainVariant, type Token, type Variant, variantIn } from '../model/token.js';
import { conditionName } from '../read/axes.js';
import { hasBrands } from '../read/brands.js';
import { tokenGlob } from '../read/globs.js';
import { isClassType } from '../values/token-type.js';
import { namedPairs, rulePairs, type TokenPair } from './pairs.js';
import { contrastRatio, formatRatio } from './ratio.js';

/** WCAG 2 level AA, for text of ordinary size. */
const MINIMUM = 4.5;

type Pair = TokenPair & { minimum: number };

function statesIn(decision: Decision<unknown>, before: State = []): State[] {
  if (!('on' in decision)) return [before];
  const inCases = [...decision.cases].flatMap(([context, each]) =>
    statesIn(each, [...before, { axis: decision.on.axis.name, context }]),
  );
  return [...statesIn(decision.otherwise, before), ...inCases];
}

/** Each combination of contexts in which these tokens have other values. */
function statesOf(tokens: Token[]): State[] {
  return statesIn(
    explore((choose) => tokens.map((token) => pick(valuesOf(token, 'resolved'), choose)?.text).join('\n'), Object.is),
  );
}

function themeName({ model }: CompiledBrand, state: State): string {
  const contexts = state.map(conditionName);
  return contexts.join(' + ') || (model.axes.find(({ name }) => name === 'theme')?.default ?? 'default');
}

interface Measured {
  subject: string;
  token: Token;
  other?: Token;
  colors: [string | undefined, string | undefined];
  minimum: number;
}

function judge(
  brand: CompiledBrand,
  state: State,
  { subject, token, other, colors: [front, back], minimum }: Measured,
): Diagnostic[] {
  const ratio = front && back ? contrastRatio(front, back) : undefined;
  if (ratio === undefined || ratio >= minimum) return [];
  const theme = themeName(brand, state);
  const variantOf = (each: Token): Variant => variantIn(each, chooserFor(state)) ?? mainVariant(each);
  return [
    warning(
      'low-contrast',
      `${subject} has a contrast of ${formatRatio(ratio)} in the ${theme} theme, below ${minimum}:1`,
      {
        ...about(token, variantOf(token), 'value'),
        themes: [theme],
        related: [{ label: `${front} on ${back}`, location: other && locationOf(variantOf(other), 'value') }],
        hint: 'Make one colour darker or lighter. For large text or icons, list the pair with its own minimum under "contrast" in the config.',
      },
    ),
  ];
}

function checkPair(brand: CompiledBrand, { foreground, background, minimum }: Pair): Diagnostic[] {
  const measured = { subject: `${foreground.id} on ${background.id}`, token: foreground, other: background, minimum };
  return statesOf([foreground, background]).flatMap((state) =>
    judge(brand, state, {
      ...measured,
      colors: [resolvedCss(brand, foreground, state), resolvedCss(brand, background, state)],
    }),
  );
}

function checkClass(brand: CompiledBrand, token: Token, minimum: number): Diagnostic[] {
  // A class also differs in themes that change only its lengths.
  const seen = new Set<string>();
  return statesOf([token]).flatMap((state) =>
    rulePairs(resolvedValue(brand, token, state)).flatMap(({ selector, foreground, background }) => {
      const key = [selector, foreground, background].join('\n');
      if (seen.has(key)) return [];
      seen.add(key);
      const subject = `The text of ${token.id}${selector && ` (${selector})`}`;
      return judge(brand, state, { subject, token, colors: [foreground, background], minimum });
    }),
  );
}

function colorAt({ model }: CompiledBrand, name: string): Token | undefined {
  const token = model.get(name.replace(/^\{(.*)\}$/, '$1'));
  return token?.type === 'color' ? token : undefined;
}

function listedPairs({ pairs = [] }: ContrastConfig): { foreground: string; background: string; minimum?: number }[] {
  return pairs.map((pair) => (Array.isArray(pair) ? { foreground: pair[0], background: pair[1] } : pair));
}

function unknownNames(brands: readonly CompiledBrand[], config: ContrastConfig): Diagnostic[] {
  const names = new Set(listedPairs(config).flatMap(({ foreground, background }) => [foreground, background]));
  const colors = (): Set<string> =>
    new Set(brands.flatMap(({ model }) => model.tokens.filter(({ type }) => type === 'color').map(({ id }) => id)));
  return [...names]
    .filter((name) => !brands.some((brand) => colorAt(brand, name)))
    .map((name) =>
      error('invalid-config', `${show(name)} in contrast.pairs is not a colour token`, {
        hint: `${didYouMean(name, colors())}Name a colour by its path.`,
      }),
    );
}

function pairsOf(brand: CompiledBrand, config: ContrastConfig, isIgnored: (token: Token) => boolean): Pair[] {
  const { minimum = MINIMUM } = config;
  const listed = listedPairs(config).flatMap((pair) => {
    const [foreground, background] = [colorAt(brand, pair.foreground), colorAt(brand, pair.background)];
    return foreground && background ? { foreground, background, minimum: pair.minimum ?? minimum } : [];
  });
  const found = namedPairs(brand.model).filter(
    ({ foreground, background }) =>
      !isIgnored(foreground) &&
      !isIgnored(background) &&
      !listed.some((pair) => pair.foreground === foreground && pair.background === background),
  );
  return [...listed, ...found.map((pair) => ({ ...pair, minimum }))];
}

/** Measures contrast in every brand and theme. `allBrands` tells whether a name that none of them has is a mistake. */
export function checkContrast(
  brands: readonly CompiledBrand[],
  allBrands: readonly string[],
  config: ContrastConfig,
): Diagnostic[] {
  const ignored = (config.ignore ?? []).map(tokenGlob);
  const isIgnored = ({ id }: Token): boolean => ignored.some((glob) => glob.matches(id));
  // Brands share the tokens that they do not change, and so these results.
  const known = new Map<Token, Map<Token, Diagnostic[]>>();
  const once = (a: Token, b: Token, check: () => Diagnostic[]): Diagnostic[] =>
    obtain(
      obtain(known, a, () => new Map()),
      b,
      check,
    );
  const found = brands.flatMap((brand) => {
    const classes = brand.model.tokens.filter(
      (token) => isClassType(token.type) && !token.private && !isIgnored(token),
    );
    const diagnostics = [
      ...pairsOf(brand, config, isIgnored).flatMap((pair) =>
        once(pair.foreground, pair.background, () => checkPair(brand, pair)),
      ),
      ...classes.flatMap((token) => once(token, token, () => checkClass(brand, token, config.minimum ?? MINIMUM))),
    ];
    return hasBrands(allBrands)
      ? diagnostics.map((diagnostic) => ({ ...diagnostic, brands: [brand.name] }))
      : diagnostics;
  });
  return [...(brands.length === allBrands.length ? unknownNames(brands, config) : []), ...mergeDiagnostics(found)];
}
