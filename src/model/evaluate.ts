import { obtain } from '../collections.js';
import { type DiagnosticCode, error, warning } from '../diagnostics/diagnostic.js';
import { LIMITS } from '../limits.js';
import type { Composite, CssValue } from '../values/composite.js';
import { applyModifier } from '../values/convert/color-modifier.js';
import {
  type Conversion,
  type Evaluated,
  type Referent,
  Unavailable,
  ValueFault,
} from '../values/convert/conversion.js';
import { convertValue } from '../values/convert/convert.js';
import { interpolate } from '../values/convert/text.js';
import { nameWithoutTier } from '../values/path-role.js';
import { isBlockType, isClassType } from '../values/token-type.js';
import { type Decision, explore, pick, TooManyCombinations } from './decision.js';
import { dependenciesFirst } from './graph.js';
import { MissingPart, withParts } from './links.js';
import type { Choose } from './switches.js';
import {
  about,
  keyframesOf,
  labelOf,
  type Mode,
  mainVariant,
  type Token,
  type Value,
  type Variant,
  variantIn,
} from './token.js';

class TooLong {}
class TooMuch {}

/** Values up to this length are kept in bounds by the limit on tokens. */
const ORDINARY_LENGTH = 256;

/** A value is worked out in several modes and states, but each of its faults is reported once. */
const reported = new WeakMap<Token, Set<string>>();

function report(
  token: Token,
  variant: Variant,
  make: typeof error,
  code: DiagnosticCode,
  cause: string,
  hint: string,
): void {
  const known = obtain(reported, token, () => new Set<string>());
  const key = `${variant.order} ${cause}`;
  if (known.has(key)) return;
  known.add(key);
  token.faults.push(() => make(code, `${labelOf(token)}: ${cause}`, { ...about(token, variant, 'value'), hint }));
}

function reportThrown(thrown: unknown, token: Token, variant: Variant): void {
  const fail = (code: DiagnosticCode, cause: string, hint: string): void =>
    report(token, variant, error, code, cause, hint);
  if (thrown instanceof ValueFault) fail('invalid-value', thrown.message, thrown.hint);
  else if (thrown instanceof MissingPart)
    fail('broken-reference', `{${thrown.path}} names no token and no part of a value`, 'Check the path.');
  else if (thrown instanceof TooLong) {
    fail(
      'limit',
      `with its references put in, its value passes the limit of ${LIMITS.valueLength / 1024} KB`,
      'Shorten it, or refer to fewer or shorter tokens.',
    );
  } else if (thrown instanceof TooMuch) {
    const cause = `with references put in, the values of the tokens pass the limit of ${LIMITS.expandedLength / 2 ** 20} MB`;
    fail('limit', cause, 'Keep long values in tokens that are not private, and refer to them with plain aliases.');
  } else if (!(thrown instanceof Unavailable)) throw thrown;
}

function sameValue(a: Value | undefined, b: Value | undefined): boolean {
  return a?.text === b?.text && a?.written === b?.written;
}

/** What a composite's own variable holds can depend on the token's path. */
function asNamed(token: Token, css: Composite): Composite {
  const { type, path } = token;
  if (type === 'keyframes' && css.kind === 'block') return { ...css, name: keyframesOf(token) };
  // `fontSize.sm` with a line height beside it is still a size to whoever reads `--font-size-sm`.
  const isSize =
    css.kind === 'typography' &&
    !css.whole &&
    !css.parts['font-family'] &&
    /(?:^|-)font-?sizes?-/.test(nameWithoutTier(path));
  return isSize ? { ...css, whole: css.parts['font-size'] } : css;
}

/** What stands for a token that has a variable. A text style has one for each part too. */
function variableFor(token: Token, own: () => CssValue): CssValue {
  const whole = `var(--${token.name})`;
  const style = token.type === 'typography' ? own() : whole;
  if (typeof style === 'string' || style.kind !== 'typography') return whole;
  const parts = Object.keys(style.parts).map((part) => [part, `var(--${token.name}--${part})`]);
  return { kind: 'typography', parts: Object.fromEntries(parts), whole };
}

/** Works tokens out, each after those that it refers to, so that the depth of the stack does not follow theirs. */
class Evaluator {
  private readonly busy = new Set<Mode>();
  /** Tokens of a loop across themes, which cannot wait for each other and are worked out in place. */
  private readonly inPlace: Token[] = [];
  private handedOut = 0;

  all(tokens: Iterable<Token>, mode: Mode): void {
    this.busy.add(mode);
    for (const token of dependenciesFirst(tokens, { enters: ({ values }) => values[mode] === undefined })) {
      try {
        token.values[mode] = explore((choose) => this.evaluate(token, mode, choose), sameValue);
      } catch (thrown) {
        if (!(thrown instanceof TooManyCombinations)) throw thrown;
        const cause = `its value differs in more than ${LIMITS.combinations} combinations of themes`;
        report(
          token,
          mainVariant(token),
          error,
          'limit',
          cause,
          'Let it depend on fewer axes, or make one of them the brand axis.',
        );
        token.values[mode] = { value: undefined };
      }
    }
    this.busy.delete(mode);
  }

  private valueOf(token: Token, mode: Mode, choose: Choose): Value {
    if (!token.values[mode] && !this.busy.has(mode)) this.all([token], mode);
    const known = token.values[mode];
    const value = known ? pick(known, choose) : this.evaluateInPlace(token, mode, choose);
    if (!value) throw new Unavailable();
    this.handedOut += value.text.length;
    if (this.handedOut > LIMITS.valueLength * 8) throw new TooLong();
    return value;
  }

  private evaluateInPlace(token: Token, mode: Mode, choose: Choose): Value | undefined {
    if (this.inPlace.includes(token) || this.inPlace.length > LIMITS.nesting) {
      report(
        token,
        mainVariant(token),
        error,
        'circular-reference',
        'in some combination of themes it refers to itself',
        'Give it a value of its own there.',
      );
      return undefined;
    }
    this.inPlace.push(token);
    const value = this.evaluate(token, mode, choose);
    this.inPlace.pop();
    return value;
  }

  private referent(token: Token, mode: Mode, choose: Choose): Referent {
    const own = (): CssValue => this.valueOf(token, mode, choose).css;
    const isPutIn =
      token.private || isClassType(token.type) || mode === 'resolved' || (mode === 'flat' && token.type !== 'color');
    return {
      id: token.id,
      type: token.type,
      own,
      use: isPutIn ? own : () => variableFor(token, own),
      resolved: () => this.valueOf(token, 'resolved', choose),
    };
  }

  private conversion(token: Token, variant: Variant, mode: Mode, choose: Choose): Conversion {
    const conversion: Conversion = {
      isResolving: mode === 'resolved',
      find: (path) => {
        const target = token.find(path)?.token;
        return target && this.referent(target, mode, choose);
      },
      convert: (value, type) => convertValue(value, type, conversion),
      resolve: (value, type) => convertValue(value, type, this.conversion(token, variant, 'resolved', choose)),
      warn: (cause, hint) => report(token, variant, warning, 'ignored-property', cause, hint),
    };
    return conversion;
  }

  private convert(token: Token, variant: Variant, mode: Mode, choose: Choose): Evaluated {
    const { value: written, modifier } = variant.definition;
    const value = token.links.some(({ target }) => target?.rest) ? withParts(written, token, choose) : written;
    const conversion = this.conversion(token, variant, mode, choose);
    if (variant.definition.verbatim && !isBlockType(token.type) && typeof value !== 'object')
      return { css: interpolate(String(value), conversion).css };
    if (modifier && token.type === 'color') return applyModifier(value, modifier, conversion);
    if (modifier)
      conversion.warn(
        `its ${modifier.kind} applies only to a colour, and is left out`,
        'Remove it, or make the token a colour.',
      );
    const evaluated = conversion.convert(value, token.type);
    return typeof evaluated.css === 'string' ? evaluated : { css: asNamed(token, evaluated.css) };
  }

  private evaluate(token: Token, mode: Mode, choose: Choose): Value | undefined {
    const variant = variantIn(token, choose);
    if (!variant || token.expansion.length > LIMITS.expandedLength) return undefined;
    const outer = this.handedOut;
    this.handedOut = 0;
    try {
      const { css, written } = this.convert(token, variant, mode, choose);
      const text = typeof css === 'string' ? css : JSON.stringify(css);
      if (text.length > LIMITS.valueLength) throw new TooLong();
      if (text.length > ORDINARY_LENGTH) token.expansion.length += text.length;
      if (token.expansion.length > LIMITS.expandedLength) throw new TooMuch();
      return { css, text, written: mode === 'resolved' ? written : undefined, transformed: undefined };
    } catch (thrown) {
      reportThrown(thrown, token, variant);
      return undefined;
    } finally {
      this.handedOut = outer;
    }
  }
}

/** Works out the values that the tokens' variables are declared with. Faults go to the tokens. */
export function evaluateAll(tokens: Iterable<Token>): void {
  new Evaluator().all(tokens, 'live');
}

/** A token's value in every state. */
export function valuesOf(token: Token, mode: Mode): Decision<Value | undefined> {
  if (!token.values[mode]) new Evaluator().all([token], mode);
  return token.values[mode] as Decision<Value | undefined>;
}
