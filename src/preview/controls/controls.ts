import { append, unique } from '../../collections.js';
import type { CompiledBrand } from '../../compile/compilation.js';
import type { Settings } from '../../config/settings.js';
import { listSome } from '../../diagnostics/wording.js';
import { keyOf, variableOf } from '../../inspect/names.js';
import { leavesOf, pick } from '../../model/decision.js';
import { chooserFor, type State } from '../../model/switches.js';
import { mainVariant, type Token } from '../../model/token.js';
import { rankOf } from '../../values/tier.js';
import { isBlockType } from '../../values/token-type.js';
import { typeOfPart } from '../../write-back/text-style.js';
import { inputFor } from './inputs.js';
import { rulingOn } from './panel-rules.js';
import { Slots } from './slots.js';
import type { Control, Editing, Part } from './types.js';

const COPIED = /^(?:breakpoint|container|(?:inset|drop|text)-shadow)$/;

/** For each token, those that hold a result worked out from it, and not its variable. */
function bakedInto({ model, outputs }: CompiledBrand): Map<Token, string[]> {
  const baked = new Map<Token, string[]>();
  for (const token of model.tokens) {
    if (token.links.length === 0 || token.private || isBlockType(token.type)) continue;
    const css = outputs
      .of(token)
      .variables.flatMap(({ value }) => leavesOf(value))
      .join();
    for (const target of unique(token.links.flatMap((link) => link.target?.token ?? [])))
      if (!css.includes(`var(--${target.name})`) && !css.includes(`var(--${target.name}--`))
        append(baked, target, token.id);
  }
  return baked;
}

/** The controls of one brand. */
export class Controls {
  private readonly slots = new Slots();
  private readonly baked: Map<Token, string[]>;

  constructor(
    private readonly brand: CompiledBrand,
    private readonly settings: Settings,
  ) {
    this.baked = bakedInto(brand);
  }

  /** Classes and keyframes have none: the tokens that they refer to do. */
  controlOf(token: Token): Control | undefined {
    if (isBlockType(token.type) || !variableOf(token)) return undefined;
    const slots = this.slots.of(token);
    return {
      ...inputFor(token.type),
      ...rulingOn(token, this.settings),
      slots: slots?.map(({ slot }) => slot),
      parts: this.partsOf(token, slots?.map(({ state }) => state) ?? [[]]),
      note: this.noteOn(token),
    };
  }

  /** Ask for it after the controls, since it holds the flags that they use. */
  editing(): Editing {
    const { panel, baseFontSize, hierarchy } = this.settings;
    // Tokens that a resolver orders have no hierarchy, which shows in references that go up in a good build.
    const goesUp = ({ tier, links }: Token): boolean =>
      links.some(({ target }) => target && rankOf(target.token.tier) > rankOf(tier));
    return {
      groups: panel === false ? [] : Object.keys(panel.groups ?? {}),
      remSize: baseFontSize,
      hierarchy:
        hierarchy === 'error' && !this.brand.model.tokens.some((token) => token.tier !== 'shared' && goesUp(token)),
      flags: this.slots.flags,
    };
  }

  private partsOf(token: Token, states: State[]): Part[] | undefined {
    const [whole, ...parts] = token.type === 'typography' ? this.brand.outputs.of(token).variables : [];
    if (!whole || parts.length === 0) return undefined;
    return parts.map(({ name, value }) => {
      const property = name.slice(whole.name.length + 2);
      const input = inputFor(typeOfPart(property));
      return { property, input, live: states.map((state) => pick(value, chooserFor(state)) ?? null) };
    });
  }

  private noteOn(token: Token): string | undefined {
    const namespace = keyOf(this.brand, token)?.namespace;
    const baked = this.baked.get(token);
    const isCopied = namespace && (COPIED.test(namespace) || mainVariant(token).definition.inline);
    const notes = [
      isCopied && 'Tailwind copies this value into its classes, so they change after Apply.',
      namespace === 'shadow' && 'With a variant such as hover:, its class changes after Apply.',
      token.type === 'typography' && 'Its font shorthand variable changes after Apply.',
      baked && `Worked out from it at build time, and so changed after Apply: ${listSome(baked, 3)}.`,
    ];
    return notes.filter(Boolean).join(' ') || undefined;
  }
}
