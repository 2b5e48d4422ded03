import type { CompiledBrand } from '../compile/compilation.js';
import type { Settings } from '../config/settings.js';
import { type Diagnostic, mergeDiagnostics } from '../diagnostics/diagnostic.js';
import { headerOf, type OutputFile } from '../emit/output-file.js';
import { isBlockType } from '../values/token-type.js';
import { brandSource, convertDefaults } from './brand-source.js';
import { tailwindDefaults } from './defaults.js';
import { mergeModule } from './merge-config.js';
import { themeModule } from './module-text.js';
import type { ThemeLayer, TypesOptions } from './theme-source.js';
import { themeTrees } from './theme-tree.js';
import { overrideWarnings } from './unused-overrides.js';

interface Made {
  /** Each brand's file names them all, so it is outdated when one comes or goes. */
  brandList: string;
  files: OutputFile[];
  /** By the override that each is about. */
  warnings: Map<string, Diagnostic>;
}

/** Makes brands' TypeScript files. A brand that was not compiled again keeps its own. */
export class TypedFiles {
  private readonly made = new WeakMap<CompiledBrand, Made>();
  private readonly options: TypesOptions;
  private readonly defaults: ThemeLayer;

  constructor(private readonly settings: Settings) {
    this.options = typeof settings.types === 'object' ? settings.types : {};
    this.defaults = convertDefaults(tailwindDefaults(settings.root), settings);
  }

  of(brand: CompiledBrand, allBrands: readonly string[]): OutputFile[] {
    return this.make(brand, allBrands).files;
  }

  /** Warns of overrides that no brand has a use for, which only a build of all brands can tell. */
  check(brands: readonly CompiledBrand[], allBrands: readonly string[]): Diagnostic[] {
    if (!this.options.overrides || brands.length < allBrands.length) return [];
    const [first = [], ...others] = brands.map((brand) => this.make(brand, allBrands).warnings);
    return mergeDiagnostics([...first].filter(([id]) => others.every((each) => each.has(id))).map(([, each]) => each));
  }

  private make(brand: CompiledBrand, allBrands: readonly string[]): Made {
    const brandList = allBrands.join('/');
    const known = this.made.get(brand);
    if (known?.brandList === brandList) return known;
    const source = brandSource(brand, allBrands, this.defaults);
    const trees = themeTrees(source, this.options);
    const classes = brand.model.tokens
      .filter(({ type }) => isBlockType(type))
      .flatMap((token) => brand.outputs.of(token).className ?? []);
    const file = (name: string, text: string): OutputFile => {
      const path = `brands/${brand.name}/${name}`;
      return { path, content: `${headerOf(path)}\n${text}` };
    };
    const { prefix } = this.settings.tailwind;
    const files = [
      file('theme.ts', themeModule(source, this.options, trees)),
      file('tailwind-merge.ts', mergeModule(source, { prefix, classes, wholeSides: true })),
    ];
    const made = { brandList, files, warnings: overrideWarnings(trees) };
    this.made.set(brand, made);
    return made;
  }
}
