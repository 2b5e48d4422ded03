import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { hasVariable } from '../../model/check-variables.js';
import type { Brand } from '../../model/model.js';
import { assignKeys } from './assign-keys.js';
import type { Claim, WantedKeys } from './wanted-key.js';

interface Layout {
  /** Where each key stands among the claims. */
  places: ReadonlyMap<string, number>;
  /** Keys that several tokens want, or that have a warning. */
  disputed: ReadonlySet<string>;
  /** The names of the tokens' variables. */
  variables: ReadonlySet<string>;
  diagnostics: readonly Diagnostic[];
}

/** Which token has each theme key in one brand. */
export class KeyTable {
  private constructor(
    readonly claims: readonly Claim[],
    readonly layout: Layout,
  ) {}

  static of({ tokens }: Brand, wanted: WantedKeys): KeyTable {
    const diagnostics: Diagnostic[] = [];
    const disputed = new Set<string>();
    const claims = [...assignKeys(tokens, wanted, diagnostics, disputed).values()];
    const places = new Map<string, number>();
    for (const { text } of claims) places.set(text, places.size);
    const variables = new Set<string>();
    for (const token of tokens) if (hasVariable(token)) variables.add(token.name);
    return new KeyTable(claims, { places, disputed, variables, diagnostics });
  }

  /** This table of the shared tokens with a brand's own put in, if that leaves every key and variable as it is. */
  patched(shared: Brand, brand: Brand, wanted: WantedKeys): KeyTable | undefined {
    const claims = this.claims.slice();
    for (const token of brand.own) {
      if (token.pinned) continue;
      const original = shared.get(token.id);
      if (!original || original.pinned || hasVariable(original) !== hasVariable(token)) return undefined;
      const [before, after] = [wanted.of(original), wanted.of(token)];
      if (!before && !after) continue;
      if (!before || !after || before.text !== after.text || before.explicit !== after.explicit) return undefined;
      if (this.layout.disputed.has(after.text)) return undefined;
      claims[this.layout.places.get(after.text) as number] = after;
    }
    return new KeyTable(claims, this.layout);
  }

  get(key: string): Claim | undefined {
    const place = this.layout.places.get(key);
    return place === undefined ? undefined : this.claims[place];
  }

  has(key: string): boolean {
    return this.layout.places.has(key);
  }
}
