import { obtain, unique } from '../collections.js';
import type { CompiledBrand } from '../compile/compilation.js';
import { classOf, keyOf } from '../inspect/names.js';
import type { Token } from '../model/token.js';
import type { Claim } from '../processors/tailwind/wanted-key.js';
import { themeExcerpt } from '../tailwind/brand-css.js';
import { appStylesheet, cssOfClass, type DesignSystem, loadDesignSystem } from '../tailwind/load.js';
import { classesUsing, spelling, usesToken } from '../tailwind/token-use.js';

/** The utilities that people reach for first, which lead a token's list of classes. */
const COMMON = /^(?:[a-z]+:)?(?:text|border|ring|fill|m|gap|w|h)-/;

/** Whether a class holds a key's name as whole words. */
function mentions(className: string, claim: Claim): boolean {
  const words = `-${className.replace(/[:/!@]/g, '-')}-`;
  return claim.name === '' || [claim.name, spelling(claim)].some((name) => words.includes(`-${name}-`));
}

/** Questions about classes, put to real Tailwind with only the keys that could bear on each. */
export class Oracle {
  private readonly systems = new Map<string, Promise<DesignSystem | undefined>>();

  /** The tokens that a class uses in a brand. Undefined if there is no such class. */
  async tokensOf(className: string, brand: CompiledBrand): Promise<Token[] | undefined> {
    const claims = [...(brand.theme?.keys.values() ?? [])].filter((claim) => mentions(className, claim));
    const system = await this.load(brand, claims);
    const css = system && cssOfClass(system, className);
    if (css === undefined) return undefined;
    return claims.filter((claim) => usesToken(css, claim, brand)).map(({ token }) => token);
  }

  /** Every class that uses a token, the usual ones first. */
  async classesOf(token: Token, brand: CompiledBrand): Promise<string[]> {
    const [claim, usual] = [keyOf(brand, token), classOf(brand, token)];
    if (usual === undefined || !claim) return usual === undefined ? [] : [usual];
    const rivals = [...(brand.theme?.keys.values() ?? [])].filter(({ name }) => name === claim.name);
    const system = await this.load(brand, rivals);
    if (!system) return [usual];
    const listed = classesUsing(system, claim, brand).sort(
      (a, b) => Number(COMMON.test(b)) - Number(COMMON.test(a)) || a.split('-').length - b.split('-').length,
    );
    return usesToken(cssOfClass(system, usual) ?? '', claim, brand) ? unique([usual, ...listed]) : listed;
  }

  /** Undefined if Tailwind refuses the theme, which is for `synapse check` to report. */
  private load(brand: CompiledBrand, claims: Claim[]): Promise<DesignSystem | undefined> {
    const { settings } = brand.outputs.processing;
    const stylesheet = appStylesheet(themeExcerpt(brand, claims, []), settings);
    return obtain(this.systems, stylesheet, () => loadDesignSystem(stylesheet, settings.root).catch(() => undefined));
  }
}
