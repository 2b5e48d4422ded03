import { obtain, unique } from '../../collections.js';
import type { CompiledBrand } from '../../compile/compilation.js';
import { contrastRatio } from '../../contrast/ratio.js';
import { resolvedParts } from '../../inspect/parts.js';
import { aliasChain, type NamedState, ROOT_STATE, resolvedCss, statesOf } from '../../inspect/values.js';
import { pick } from '../../model/decision.js';
import { chooserFor } from '../../model/switches.js';
import { locationOf, mainVariant, type Token } from '../../model/token.js';
import { isBlockType } from '../../values/token-type.js';
import { valueIn } from './states.js';
import type { CatalogValue } from './types.js';

/** Axes multiply. Past this many states, an axis is only looked at by itself. */
const MOST_STATES = 256;

/** Describes a brand's tokens in each state that matters to them. */
export class TokenValues {
  private readonly contexts: NamedState[];
  private readonly combinations = new Map<string, NamedState[]>();
  private readonly ratios = new Map<string, number | undefined>();

  constructor(
    private readonly brand: CompiledBrand,
    private readonly sharedFiles: ReadonlySet<string>,
  ) {
    this.contexts = statesOf(brand).slice(1);
  }

  of(token: Token, ground?: Token): CatalogValue[] {
    const axes = unique([...token.switches, ...(ground?.switches ?? [])].map(({ axis }) => axis.name));
    const values: CatalogValue[] = [];
    for (const state of obtain(this.combinations, axes.join('\n'), () => this.statesOn(axes))) {
      const value = this.valueOf(token, state, ground);
      const implied = valueIn(values, state.name.split(' + '));
      if (!implied || JSON.stringify({ ...implied, state: state.name }) !== JSON.stringify(value)) values.push(value);
    }
    return values;
  }

  /** Every combination of some axes' contexts, the simplest first. */
  private statesOn(axes: readonly string[]): NamedState[] {
    const states = [ROOT_STATE];
    for (const { name: axis } of this.brand.model.axes.filter(({ name }) => axes.includes(name))) {
      const contexts = this.contexts.filter(({ state }) => state[0]?.axis === axis);
      const outers = states.length * contexts.length > MOST_STATES ? [] : states.slice(1);
      const combined = outers.flatMap((outer) =>
        contexts.map(({ name, state }) => ({ name: `${outer.name} + ${name}`, state: [...outer.state, ...state] })),
      );
      states.push(...contexts, ...combined);
    }
    return states.sort((a, b) => a.state.length - b.state.length);
  }

  private valueOf(token: Token, { name, state }: NamedState, ground?: Token): CatalogValue {
    const { brand } = this;
    const [own, ...targets] = aliasChain(token, state);
    const variant = own?.variant ?? mainVariant(token);
    const { value, file } = variant.definition;
    const css = resolvedCss(brand, token, state);
    const variable = isBlockType(token.type) ? undefined : brand.outputs.of(token).variables[0];
    const live = variable && pick(variable.value, chooserFor(state));
    const hasParts = isBlockType(token.type) || token.type === 'typography';
    const parts = [...(hasParts ? resolvedParts(brand, token, state) : [])].filter(
      (part): part is [string, string] => part[0] !== undefined,
    );
    return {
      state: name,
      written: !own ? '' : typeof value === 'string' ? value : JSON.stringify(value),
      css,
      live: live === css ? undefined : live,
      chain: targets.length > 0 ? targets.map((step) => step.token.id) : undefined,
      parts: parts.length > 0 ? parts : undefined,
      contrast:
        token.type === 'color' && css ? this.contrastOf(css, ground && resolvedCss(brand, ground, state)) : undefined,
      source: { file: file.path, line: locationOf(variant).line, shared: this.sharedFiles.has(file.path) },
    };
  }

  private contrastOf(css: string, ground: string | undefined): CatalogValue['contrast'] {
    const on = (background: string): number | undefined =>
      obtain(this.ratios, `${css}\n${background}`, () => {
        const ratio = contrastRatio(css, background);
        return ratio && Math.floor(ratio * 100 + 1e-9) / 100;
      });
    const [white, black] = [on('#fff'), on('#000')];
    return white && black ? { white, black, ground: ground ? on(ground) : undefined } : undefined;
  }
}
