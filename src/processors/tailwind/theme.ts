import { obtain } from '../../collections.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { hasVariable } from '../../model/check-variables.js';
import type { Brand } from '../../model/model.js';
import { type CssNode, rule } from '../../values/css-node.js';
import type { KeyOutput, ThemeMode, Variable } from '../output.js';
import type { Outputs } from '../process.js';
import { assignKeys } from './assign-keys.js';
import { checkFights, keptBuiltIns, keptKeyframes, resetNodes } from './built-ins.js';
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
  private readonly free = new WeakMap<Claim, KeyOutput>();
  private readonly taken = new WeakMap<Claim, KeyOutput>();

  constructor(private readonly outputs: Outputs) {
    this.wanted = new WantedKeys(outputs.processing.settings.tailwind.keys);
  }

  of(brand: Brand): TailwindTheme {
    const { processing } = this.outputs;
    const { tailwind } = processing.settings;
    const diagnostics: Diagnostic[] = [];
    const keys = assignKeys(brand.tokens, this.wanted, diagnostics);
    const names = new Set<string>();
    for (const token of brand.tokens) if (hasVariable(token)) names.add(token.name);

    const entries: Record<ThemeMode, CssNode[]> = { inline: [], reference: [], 'inline reference': [] };
    const variables: Variable[] = [];
    const utilities: CssNode[] = [];
    for (const claim of keys.values()) {
      const isTaken = names.has(claim.text);
      const output = obtain(isTaken ? this.taken : this.free, claim, () => themeKey(claim, isTaken, this.outputs));
      entries[output.mode].push(...output.entries);
      if (output.variables) variables.push(...output.variables);
      if (output.rules) utilities.push(...output.rules);
      if (output.diagnostics) diagnostics.push(...output.diagnostics);
    }
    entries['inline reference'].push(
      ...keptBuiltIns(
        keys,
        (name) => names.has(name),
        (claim) => queryLength(claim, processing),
        tailwind,
      ),
    );
    const blocks = [
      rule('@theme', resetNodes(tailwind.reset)),
      ...Object.entries(entries).map(([mode, nodes]) => rule(`@theme ${mode}`, nodes)),
    ];
    const variants = customVariants(brand.axes, (name) => keys.has(`breakpoint-${name}`), diagnostics);
    return {
      keys,
      nodes: [
        ...variants,
        ...configuredVariants(processing.settings.customVariants),
        ...blocks.filter(({ nodes }) => nodes.length > 0),
        ...utilities,
        ...keptKeyframes(brand.tokens),
      ],
      variables,
      diagnostics: [...diagnostics, ...checkFights(keys, tailwind.reset)],
    };
  }
}
