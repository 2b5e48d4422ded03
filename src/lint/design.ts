import { groupBy, obtain } from '../collections.js';
import type { CompiledBrand } from '../compile/compilation.js';
import type { Settings } from '../config/settings.js';
import type { Token } from '../model/token.js';
import type { Claim } from '../processors/tailwind/wanted-key.js';
import { themeExcerpt } from '../tailwind/brand-css.js';
import { appStylesheet, cssOfClass, type DesignSystem, loadDesignSystem } from '../tailwind/load.js';
import { spelling, usesToken } from '../tailwind/token-use.js';
import type { ClassName } from './class-name.js';

/** What a class is in one brand. */
export interface Meaning {
  brand: CompiledBrand;
  exists: boolean;
  tokens: Token[];
}

/** Brands with the same keys and classes, for all of which one run of Tailwind answers. */
interface Family {
  brands: CompiledBrand[];
  system: DesignSystem;
  /** By the name that classes spell them with. */
  claims: Map<string, Claim[]>;
  /** Components and utilities. */
  classes: Map<string, Token>;
}

function classTokensOf({ model, outputs }: CompiledBrand): [string, Token][] {
  return model.tokens.flatMap((token): [string, Token][] => {
    const { className } = outputs.of(token);
    return className === undefined ? [] : [[className, token]];
  });
}

function shapeOf(brand: CompiledBrand): string {
  const keys = [...(brand.theme?.keys.values() ?? [])].map(({ text, token }) => `${text} ${token.id}`);
  return [...keys, ...classTokensOf(brand).map(([name, { id }]) => `${name} ${id}`)].join('\n');
}

async function loadFamily(brands: CompiledBrand[], settings: Settings): Promise<Family> {
  const brand = brands[0] as CompiledBrand;
  const claims = [...(brand.theme?.keys.values() ?? [])];
  const system = await loadDesignSystem(appStylesheet(themeExcerpt(brand, claims, []), settings), settings.root);
  return { brands, system, claims: groupBy(claims, spelling), classes: new Map(classTokensOf(brand)) };
}

/** Every run of whole words in a class, any of which may be a key's name. */
function phrasesOf(className: string): Set<string> {
  const words = className.replace(/(?<=\d)_(?=\d)/g, '.').split(/[-:/@]/, 32);
  return new Set(['', ...words.flatMap((_, i) => words.slice(i).map((_, n) => words.slice(i, i + n + 1).join('-')))]);
}

/** The project's design system, as real Tailwind sees it in each brand. */
export class Design {
  private readonly meanings = new Map<string, Meaning[]>();

  private constructor(
    readonly brands: readonly CompiledBrand[],
    private readonly families: readonly Family[],
    readonly prefix: string,
  ) {}

  /** Throws what Tailwind throws. */
  static async load(brands: readonly CompiledBrand[], settings: Settings): Promise<Design> {
    const groups = brands.length > 1 ? [...groupBy(brands, shapeOf).values()] : [[...brands]];
    const families = await Promise.all(groups.map((group) => loadFamily(group, settings)));
    return new Design(brands, families, settings.tailwind.prefix);
  }

  /** The names of all theme keys, as classes spell them. */
  keyNames(): Set<string> {
    return new Set(this.families.flatMap(({ claims }) => [...claims.keys()]));
  }

  classNames(): Set<string> {
    return new Set(this.families.flatMap(({ classes }) => [...classes.keys()]));
  }

  /** False for a class that lacks the app's prefix, which Tailwind leaves alone. */
  hasPrefix({ variants }: ClassName): boolean {
    return this.prefix === '' || variants[0] === this.prefix;
  }

  /** What a class, given without the prefix, is in each brand. */
  ask(className: string): Meaning[] {
    return obtain(this.meanings, className, () => this.families.flatMap((family) => this.askFamily(family, className)));
  }

  isToken(className: string): boolean {
    return this.ask(className).some(({ tokens }) => tokens.length > 0);
  }

  exists(className: string): boolean {
    return this.ask(className).some(({ exists }) => exists);
  }

  /** The classes that a written one is made of: its utility, and each variant alone, since the app may define some. */
  partsOf(name: ClassName): string[] {
    const { utility, modifier, variants } = name;
    if (!this.hasPrefix(name)) return this.families.some(({ classes }) => classes.has(utility)) ? [utility] : [];
    return [utility + modifier, ...variants.slice(this.prefix ? 1 : 0).map((variant) => `${variant}:flex`)];
  }

  private askFamily({ brands, system, claims, classes }: Family, className: string): Meaning[] {
    const css = cssOfClass(system, this.prefix ? `${this.prefix}:${className}` : className);
    const own = classes.get(className);
    const keyed = css === undefined ? [] : [...phrasesOf(className)].flatMap((phrase) => claims.get(phrase) ?? []);
    const used = keyed.filter((claim) => usesToken(css ?? '', claim, brands[0] as CompiledBrand));
    const ids = [...(own ? [own.id] : []), ...used.map(({ token }) => token.id)];
    const exists = css !== undefined || own !== undefined;
    return brands.map((brand) => ({ brand, exists, tokens: ids.flatMap((id) => brand.model.get(id) ?? []) }));
  }
}
