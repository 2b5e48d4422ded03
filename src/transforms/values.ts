import type { UserTransform } from '../config/extensions.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { type Decision, leavesOf, mapDecision } from '../model/decision.js';
import { valuesOf } from '../model/evaluate.js';
import { type Mode, mainVariant, type Token, type Value } from '../model/token.js';
import { type CssValue, mapCss } from '../values/composite.js';
import { isBlockType } from '../values/token-type.js';
import { colorTransform, compositeTransform, dimensionTransform, type TransformOptions } from './hooks.js';
import { runTransforms } from './run-transforms.js';
import { applyTransforms, checkedValue, hookToken, shownValue } from './user-transforms.js';

const PLAIN_ALIAS = /^var\(--[^(),]+\)$/;

/** Braces can only be inside a string by now, where Style Dictionary would take them for a reference. */
function escapeBraces(css: string): string {
  return css.replace(/\\[^{}]|\\?([{}])/g, (match, brace) => (brace ? `\\${brace === '{' ? '7b' : '7d'} ` : match));
}

/** Tokens' values as they are written out. A token that brands share is transformed once. */
export class TransformedValues {
  /** Tokens with a colour that the colour format cannot hold. */
  readonly gamutMapped = new Set<Token>();
  /** The failures of the user's transforms. */
  readonly faults = new WeakMap<Token, Diagnostic[]>();
  private readonly byUser = new WeakMap<Value, CssValue>();

  /** `flatShadows`: Tailwind copies a shadow into its utility, so it needs them with their references put in. */
  constructor(
    private readonly options: TransformOptions & { transforms: readonly UserTransform[] },
    private readonly flatShadows: boolean,
  ) {}

  /** Each token is to be added once. */
  async add(lists: Iterable<readonly Token[]>): Promise<void> {
    const jobs: { token: Token; value: Value }[] = [];
    for (const tokens of lists) {
      for (const token of tokens) {
        if (token.pinned || (token.private && token.type !== 'keyframes')) continue;
        const values = leavesOf(valuesOf(token, 'live'));
        if (this.flatShadows && token.type === 'shadow') leavesOf(valuesOf(token, 'flat'), values);
        for (const value of values) if (value && !PLAIN_ALIAS.test(value.text)) jobs.push({ token, value });
      }
    }
    const transforms = [
      colorTransform(this.options, ({ index }) => this.gamutMapped.add(jobs[index]?.token as Token)),
      dimensionTransform(this.options),
      compositeTransform,
    ];
    const clean = jobs.map(({ token: { path, type }, value: { css, text } }) => ({
      path,
      $type: type,
      $value: text.includes('{') ? mapCss(css, escapeBraces) : css,
    }));
    const transformed = await runTransforms(clean, transforms);
    for (const [i, { value }] of jobs.entries()) value.transformed = transformed[i]?.$value;
    if (this.options.transforms.some(({ type }) => type === 'value'))
      for (const { token, value } of jobs) await this.applyUserTransforms(token, value);
  }

  /** What the user's transforms made of a value, if any took it. */
  userValue(value: Value): CssValue | undefined {
    return this.byUser.get(value);
  }

  private async applyUserTransforms(token: Token, value: Value): Promise<void> {
    if (isBlockType(token.type) || this.faults.has(token)) return;
    // As in Style Dictionary, a value with references is only for transitive transforms.
    const hasReferences = token.links.length > 0 && value.text.includes('var(--');
    const transforms = this.options.transforms.filter(
      ({ type, transitive }) => type === 'attribute' || (type === 'value' && (transitive || !hasReferences)),
    );
    const { definition } = mainVariant(token);
    const typeName = token.variants.find((each) => each.definition.typeName)?.definition.typeName;
    const shown = shownValue(value.transformed ?? value.css);
    const view = hookToken({ ...definition, typeName }, token.name, shown, token.type);
    const faults: Diagnostic[] = [];
    if (await applyTransforms(transforms, view, definition, faults)) {
      const result = checkedValue(view.$value, token.type);
      value.transformed = result;
      this.byUser.set(value, result);
    }
    if (faults.length > 0) this.faults.set(token, faults);
  }

  /** The value, in each state, of a token that has been added. */
  of(token: Token, mode: Exclude<Mode, 'resolved'> = 'live'): Decision<CssValue | undefined> {
    return mapDecision(valuesOf(token, mode), (value) => value && (value.transformed ?? value.css));
  }
}
