import type { Settings } from '../config/settings.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { Emitter, entryOf } from '../emit/files.js';
import type { OutputFile } from '../emit/output-file.js';
import { type Brand, Model } from '../model/model.js';
import { Switches } from '../model/switches.js';
import { Outputs } from '../processors/process.js';
import { TailwindThemes } from '../processors/tailwind/theme.js';
import { conditionName } from '../read/axes.js';
import type { TokenSource } from '../read/source.js';
import { TransformedValues } from '../transforms/values.js';
import type { CompiledBrand } from './compilation.js';
import type { Extended } from './extend.js';
import { layersByBrand, type PlacedLayers, sameLayers } from './same-layers.js';

/** A brand on its way through the stages. */
export interface BrandWork {
  layers: PlacedLayers | undefined;
  model: Brand;
  processed?: { brand: CompiledBrand; diagnostics: Diagnostic[] };
  files?: OutputFile[];
}

function themesOf({ axes }: Brand): string[] {
  return axes.flatMap(({ name, contexts }) =>
    contexts.length < 2 ? [] : contexts.map((context) => conditionName({ axis: name, context: context.name })),
  );
}

/** The work on one set of shared tokens, and on each brand over them. It is kept while its layers stay the same. */
export class Estate {
  readonly model: Model;
  readonly values: TransformedValues;
  readonly themes: TailwindThemes | undefined;
  private readonly outputs: Outputs;
  private readonly emitter: Emitter;
  private readonly sharedLayers: PlacedLayers | undefined;
  private brands = new Map<string, BrandWork>();
  private untransformed: Brand[];
  private sharedOutput: OutputFile[] | undefined;

  constructor(
    private readonly source: TokenSource,
    private extended: Extended,
    private readonly settings: Settings,
  ) {
    const isTailwind = settings.format === 'tailwind';
    this.sharedLayers = layersByBrand(extended.layers).get(undefined);
    this.model = new Model(extended.layers, source.axes, {
      nameOf: (id) => this.extended.names.get(id) ?? '',
      switches: new Switches(source.axes),
      expansion: { length: 0 },
      hierarchy: source.hasHierarchy ? settings.hierarchy : 'off',
    });
    const forAll = this.model.forAllBrands();
    this.untransformed = [...new Set([this.model.shared, forAll])];
    this.values = new TransformedValues(settings, isTailwind);
    this.outputs = new Outputs({ settings, values: this.values, namedByUser: new Set() });
    this.themes = isTailwind ? new TailwindThemes(this.model.shared, this.outputs) : undefined;
    this.emitter = new Emitter(forAll, this.outputs, settings);
  }

  /** Whether a new reading has the same shared tokens and axes. */
  fits({ axes, hasHierarchy }: TokenSource, { layers }: Extended): boolean {
    if (hasHierarchy !== this.source.hasHierarchy || JSON.stringify(axes) !== JSON.stringify(this.source.axes))
      return false;
    return sameLayers(this.sharedLayers, layersByBrand(layers).get(undefined));
  }

  /** Brings the brands as far as transformed values. One whose layers are as they were keeps all its work. */
  async prepare(names: readonly string[], extended: Extended): Promise<BrandWork[]> {
    this.extended = extended;
    for (const id of extended.namedByUser) this.outputs.processing.namedByUser.add(id);
    const byBrand = layersByBrand(extended.layers);
    const works = names.map((name): BrandWork => {
      const [known, layers] = [this.brands.get(name), byBrand.get(name)];
      if (known && sameLayers(known.layers, layers)) return known;
      const model = this.model.brand(name, extended.layers);
      this.untransformed.push(model);
      return { layers, model };
    });
    this.brands = new Map(works.map((work) => [work.model.name, work]));
    await this.values.add(this.untransformed.splice(0).map(({ own }) => own));
    return works;
  }

  process(work: BrandWork): NonNullable<BrandWork['processed']> {
    if (work.processed) return work.processed;
    const { model } = work;
    const { name, tokens } = model;
    const { outputs, settings } = this;
    const theme = this.themes?.of(model);
    const hookFaults = (settings.transforms.length > 0 ? tokens : []).flatMap(
      (token) => this.values.faults.get(token) ?? [],
    );
    work.processed = {
      brand: {
        name,
        tokenCount: tokens.length,
        themes: themesOf(model),
        entry: entryOf(name, settings),
        model,
        theme,
        outputs,
      },
      diagnostics: [...hookFaults, ...outputs.check(model), ...(theme?.diagnostics ?? [])].map((each) => ({
        ...each,
        brands: [name],
      })),
    };
    return work.processed;
  }

  filesOf(work: BrandWork): OutputFile[] {
    work.files ??= this.emitter.brandFiles(work.model, this.process(work).brand.theme);
    return work.files;
  }

  sharedFiles(): OutputFile[] {
    this.sharedOutput ??= this.emitter.sharedFiles();
    return this.sharedOutput;
  }
}
