import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Brand } from '../../model/model.js';
import { keyframesOf } from '../../model/token.js';
import { type CssNode, rule } from '../../values/css-node.js';
import type { KeyOutput, ThemeMode, Variable } from '../output.js';
import type { Outputs } from '../process.js';
import { checkFights, checkKeywords, keptBuiltIns, keptKeyframes, resetNodes } from './built-ins.js';
import { DEFAULT_ANIMATIONS } from './defaults.js';
import { KeyTable } from './key-table.js';
import { queryLength, themeKey } from './theme-key.js';
import { configuredVariants, customVariants } from './variants.js';
import { type Claim, WantedKeys } from './wanted-key.js';

/** All that Tailwind needs to know of a brand. */
export interface TailwindTheme {
  /** Each theme key, without `--`, and the token that has it. */
  keys: ReadonlyMap<string, Claim>;
  /** `@custom-variant`, `@theme` and `@utility` rules. */
  nodes: CssNode[];
  variables: Variable[];
  diagnostics: Diagnostic[];
}

/** Makes brands' Tailwind themes. What a shared token adds is worked out once. */
export class TailwindThemes {
  readonly wanted: WantedKeys;
  private sharedKeys: KeyTable | undefined;

  constructor(
    private readonly shared: Brand,
    private readonly outputs: Outputs,
  ) {
    this.wanted = new WantedKeys(outputs.processing.settings.tailwind.keys);
  }

  of(brand: Brand): TailwindTheme {
    const { processing } = this.outputs;
    const { tailwind } = processing.settings;
    this.sharedKeys ??= KeyTable.of(this.shared, this.wanted);
    const keys = this.sharedKeys.patched(this.shared, brand, this.wanted) ?? KeyTable.of(brand, this.wanted);
    const diagnostics = [...keys.layout.diagnostics];

    const entries: Record<ThemeMode, CssNode[]> = { inline: [], reference: [], 'inline reference': [] };
    const variables: Variable[] = [];
    const utilities: CssNode[] = [];
    for (const claim of keys.claims) {
      const output = this.outputOf(claim, keys.layout.variables);
      for (const entry of output.entries) entries[output.mode].push(entry);
      if (output.variables) for (const variable of output.variables) variables.push(variable);
      if (output.rules) utilities.push(...output.rules);
      if (output.diagnostics) diagnostics.push(...output.diagnostics);
    }
    // Tailwind puts its own keyframes of a name last, unless the theme replaces them. Their key may be an animation's.
    for (const token of brand.tokens) {
      const name = token.type === 'keyframes' ? keyframesOf(token) : '';
      if (DEFAULT_ANIMATIONS.has(name) && keys.get(`animate-${name}`)?.token !== token)
        entries.inline.push(...(this.outputs.of(token).rules ?? []));
    }
    entries['inline reference'].push(...keptBuiltIns(keys, (claim) => queryLength(claim, processing), tailwind));
    const blocks = [
      rule('@theme', resetNodes(tailwind.reset)),
      ...Object.entries(entries).map(([mode, nodes]) => rule(`@theme ${mode}`, nodes)),
    ];
    const variants = customVariants(brand.axes, (name) => keys.has(`breakpoint-${name}`), diagnostics);
    let byKey: Map<string, Claim> | undefined;
    return {
      // Only tools ask for it.
      get keys(): Map<string, Claim> {
        byKey ??= new Map(keys.claims.map((claim) => [claim.text, claim]));
        return byKey;
      },
      nodes: [
        ...variants,
        ...configuredVariants(processing.settings.customVariants),
        ...blocks.filter(({ nodes }) => nodes.length > 0),
        ...utilities,
        ...keptKeyframes(brand.tokens),
      ],
      variables,
      diagnostics: [...diagnostics, ...checkFights(keys, tailwind.reset), ...checkKeywords(keys)],
    };
  }

  /** What a key adds depends on the brand only in whether some variable has its name. */
  private outputOf(claim: Claim, variables: ReadonlySet<string>): KeyOutput {
    if (claim.output && claim.beside === variables) return claim.output;
    const shared = claim.token.twin && !claim.explicit && this.wanted.of(claim.token.twin);
    if (shared && shared.text === claim.text) return this.outputOf(shared, variables);
    const isTaken = variables.has(claim.text);
    if (!claim.output || claim.beside?.has(claim.text) !== isTaken)
      claim.output = themeKey(claim, isTaken, this.outputs);
    claim.beside = variables;
    return claim.output;
  }
}
