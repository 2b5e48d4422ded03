import { append, groupBy } from '../collections.js';
import type { Axis, Layer } from '../read/source.js';
import { variableName } from '../values/names.js';
import { candidatesFor } from './links.js';
import { buildScope, type ScopeOptions } from './scope.js';
import { standInsFor } from './stand-ins.js';
import type { Token, Variant } from './token.js';

/** The tokens of one brand, or those that all brands share. */
export interface Brand {
  name: string;
  /** In the order of their files, private ones included. */
  tokens: Token[];
  /** What it does not share, pinned entries included: what it overrides or adds, and what depends on that. */
  own: Token[];
  get(id: string): Token | undefined;
  /** The axes, with the contexts that this brand has. */
  axes: Axis[];
}

function variantsOf(layers: readonly Layer[], brand: string | undefined): Map<string, Variant[]> {
  const variants = new Map<string, Variant[]>();
  layers.forEach((layer, order) => {
    if (layer.brand !== brand) return;
    for (const definition of layer.definitions)
      append(variants, definition.id, { definition, order, brand, when: layer.when });
  });
  return variants;
}

/** The shared tokens, worked out once. A brand redoes only what it overrides and what depends on that. */
export class Model {
  readonly shared: Brand;
  private readonly scope: Map<string, Token>;
  private readonly places = new Map<string, number>();
  /** For an id, the shared tokens that change if a brand defines it. */
  private readonly dependents = new Map<string, Token[]>();
  private readonly byName: Map<string, Token[]>;

  constructor(
    layers: readonly Layer[],
    private readonly axes: Axis[],
    private readonly options: ScopeOptions,
  ) {
    this.scope = buildScope(variantsOf(layers, undefined), options);
    const all = [...this.scope.values()];
    const tokens = all.filter(({ pinned }) => !pinned);
    for (const [place, { id }] of tokens.entries()) this.places.set(id, place);
    for (const token of all) {
      for (const { path, target } of token.links) {
        for (const id of target?.token.id === path ? [path] : candidatesFor(path)) append(this.dependents, id, token);
      }
    }
    this.byName = groupBy(tokens, ({ name }) => name);
    this.shared = { name: '', tokens, own: all, get: (id) => this.scope.get(id), axes: this.axesOf('') };
  }

  brand(name: string, layers: readonly Layer[]): Brand {
    return this.overlay(name, variantsOf(layers, name), this.options);
  }

  /**
   * The shared tokens as a file that all brands import can have them: what only brands define is read from its
   * variable. It does not depend on which brands are built, and its faults are not the project's.
   */
  forAllBrands(): Brand {
    const standIns = standInsFor(this.scope.values());
    if (standIns.size === 0) return this.shared;
    const nameOf = (id: string): string => (standIns.has(id) ? variableName(id.split('.')) : this.options.nameOf(id));
    const { tokens, own, get, axes } = this.overlay('', standIns, { ...this.options, nameOf });
    return { name: '', tokens: tokens.slice(0, this.places.size), own, get, axes };
  }

  private overlay(name: string, own: Map<string, Variant[]>, options: ScopeOptions): Brand {
    const changed = new Set(own.keys());
    for (const id of changed) {
      for (const token of this.dependents.get(id) ?? []) changed.add(token.id);
      for (const token of this.byName.get(options.nameOf(id)) ?? []) changed.add(token.id);
    }
    const variants = [...changed]
      .map((id) => ({ id, place: this.places.get(id) ?? this.places.size }))
      .sort((a, b) => a.place - b.place)
      .map(({ id }): [string, Variant[]] => {
        const [shared = [], added] = [this.scope.get(id)?.variants, own.get(id)];
        return [id, added ? [...shared, ...added].sort((a, b) => a.order - b.order) : shared];
      });
    return this.assemble(name, buildScope(new Map(variants), options, this.scope));
  }

  private assemble(name: string, own: Map<string, Token>): Brand {
    const { scope, places } = this;
    const tokens = this.shared.tokens.slice();
    for (const token of own.values()) if (!token.pinned) tokens[places.get(token.id) ?? tokens.length] = token;
    return {
      name,
      tokens,
      own: [...own.values()],
      get: (id) => own.get(id) ?? scope.get(id),
      axes: this.axesOf(name),
    };
  }

  private axesOf(brand: string): Axis[] {
    return this.axes.map((axis) => ({
      ...axis,
      contexts: axis.contexts.filter(({ brands }) => brands?.includes(brand) ?? true),
    }));
  }
}
