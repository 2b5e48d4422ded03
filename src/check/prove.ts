import type { Compilation, CompiledBrand } from '../compile/compilation.js';
import type { Settings } from '../config/settings.js';
import { type Diagnostic, error, mergeDiagnostics, messageOf } from '../diagnostics/diagnostic.js';
import { classOf, keyOf } from '../inspect/names.js';
import type { Token } from '../model/token.js';
import { classFor } from '../processors/tailwind/wanted-key.js';
import { hasBrands } from '../read/brands.js';
import { inlineImports, themeExcerpt } from '../tailwind/brand-css.js';
import { appStylesheet, buildCss, type DesignSystem, loadDesignSystem } from '../tailwind/load.js';
import { checkClass } from './classes.js';
import { type CssFacts, scanCss } from './scan-css.js';
import { checkDeclared, VariableCheck } from './variables.js';

export interface Proof {
  diagnostics: Diagnostic[];
  /** For each brand, how many of its tokens have a class that works. */
  classes: Map<string, number>;
  /** Variables that tokens read and the app must declare. */
  external: string[];
}

/** With one of these warnings, the compiler has already said that a token's class does not work. */
const EXCUSES: Diagnostic['code'][] = ['class-collision', 'class-name', 'static-key'];

class Prover {
  readonly variables: VariableCheck;
  /** The tokens whose class works, with the key that they had. */
  private readonly proved = new Map<Token, string | undefined>();

  constructor(
    private readonly compilation: Compilation,
    private readonly settings: Settings,
  ) {
    this.variables = new VariableCheck(compilation.brands);
  }

  /** Builds a file as an app would, with every token's class. */
  async whole(brand: CompiledBrand, path: string): Promise<Diagnostic[]> {
    const { root } = this.settings;
    const { tokens } = brand.model;
    const stylesheet = appStylesheet(inlineImports(this.compilation.files, path), this.settings);
    const classes = tokens.flatMap((token) => classOf(brand, token) ?? []);
    const facts = scanCss(await buildCss(stylesheet, root, classes));
    return [
      ...(await this.checkTokens(brand, tokens, await loadDesignSystem(stylesheet, root), facts)),
      ...this.variables.of(brand, facts, (name) => facts.declared.has(name)),
    ];
  }

  /** Gives Tailwind only what no earlier brand has proved. The variables of the whole output are still checked. */
  async rest(brand: CompiledBrand): Promise<Diagnostic[]> {
    const { root, tailwind } = this.settings;
    const tokens = this.unproved(brand);
    const claims = tokens.flatMap((token) => keyOf(brand, token) ?? []);
    const system = await loadDesignSystem(appStylesheet(themeExcerpt(brand, claims, tokens), this.settings), root);
    const facts = scanCss(inlineImports(this.compilation.files, brand.entry));
    // Tailwind declares a theme key wherever it is read, under the app's prefix.
    const start = tailwind.prefix ? `--${tailwind.prefix}-` : '--';
    const isDeclared = (name: string): boolean => {
      const key = name.startsWith(start) ? name.slice(start.length) : undefined;
      if (key !== undefined && (brand.theme?.keys.has(key) || system.theme.get([`--${key}`]) !== null)) return true;
      const isKeyOnly = tailwind.prefix !== '' && this.isKeyOnly(name, brand);
      return facts.declared.has(name) && !isKeyOnly;
    };
    return [...(await this.checkTokens(brand, tokens, system, facts)), ...this.variables.of(brand, facts, isDeclared)];
  }

  workingClasses(brand: CompiledBrand): number {
    return brand.model.tokens.filter((token) => this.proved.has(token) && classOf(brand, token) !== undefined).length;
  }

  private isKeyOnly(name: string, { theme, model }: CompiledBrand): boolean {
    const key = name.slice(2);
    const claim = theme?.keys.get(key);
    return claim !== undefined && claim.token.name !== key && !model.tokens.some((token) => token.name === key);
  }

  /** The tokens that are new or failed before, and those whose class or key one of them could take. */
  private unproved(brand: CompiledBrand): Token[] {
    const { tokens } = brand.model;
    const isNew = (token: Token): boolean =>
      !this.proved.has(token) || this.proved.get(token) !== keyOf(brand, token)?.text;
    const fresh = new Set(tokens.filter(isNew));
    const names = new Set<string | undefined>();
    const classes = new Set<string>();
    for (const token of fresh) {
      names.add(token.name).add(keyOf(brand, token)?.name);
      const { className } = brand.outputs.of(token);
      if (className) classes.add(className);
    }
    return tokens.filter((token) => {
      const claim = keyOf(brand, token);
      if (fresh.has(token) || !claim) return fresh.has(token);
      return names.has(claim.name) || names.has(claim.text) || (classes.size > 0 && classes.has(classFor(claim)));
    });
  }

  private async checkTokens(
    brand: CompiledBrand,
    tokens: readonly Token[],
    system: DesignSystem,
    facts: CssFacts,
  ): Promise<Diagnostic[]> {
    const warnings = (brand.theme?.diagnostics ?? []).filter(({ code }) => EXCUSES.includes(code));
    const excused = new Set(warnings.map(({ token }) => token));
    const diagnostics = checkDeclared(brand, tokens, facts);
    for (const token of tokens) {
      const fault = await checkClass(token, brand, system, facts);
      if (fault) this.proved.delete(token);
      else this.proved.set(token, keyOf(brand, token)?.text);
      if (fault && !excused.has(token.id)) diagnostics.push(fault);
    }
    return diagnostics;
  }
}

function refusal(thrown: unknown): Diagnostic {
  return error('tailwind-failed', `Tailwind cannot compile the output: ${messageOf(thrown).split('\n')[0]}`, {
    hint: 'Correct the token that holds what Tailwind names. An app that imports this output would fail in the same way.',
  });
}

/** Holds a successful compilation against real Tailwind. What brands share is proved with the first. */
export async function prove(compilation: Compilation, settings: Settings): Promise<Proof> {
  const { brands, allBrands } = compilation;
  const prover = new Prover(compilation, settings);
  const found: Diagnostic[][] = [];
  const classes = new Map<string, number>();
  let isSharedProved = false;
  for (const brand of brands) {
    const report = (diagnostics: Diagnostic[]): void =>
      void found.push(
        hasBrands(allBrands) ? diagnostics.map((each) => ({ ...each, brands: [brand.name] })) : diagnostics,
      );
    const entries = settings.structure === 'both' ? [brand.entry, `brands/${brand.name}/vars.css`] : [brand.entry];
    try {
      if (isSharedProved) report(await prover.rest(brand));
      else for (const path of entries) report(await prover.whole(brand, path));
      isSharedProved = true;
      classes.set(brand.name, prover.workingClasses(brand));
    } catch (thrown) {
      report([refusal(thrown)]);
    }
  }
  return { diagnostics: mergeDiagnostics(found.flat()), classes, external: [...prover.variables.external].sort() };
}
