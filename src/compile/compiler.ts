import type { Settings } from '../config/settings.js';
import { type Diagnostic, hasErrors, mergeDiagnostics, warning } from '../diagnostics/diagnostic.js';
import { count, didYouMean, listSome } from '../diagnostics/wording.js';
import { Emitter, entryOf } from '../emit/files.js';
import { type Brand, diagnosticsOf, Model } from '../model/model.js';
import { Switches } from '../model/switches.js';
import { about } from '../model/token.js';
import { Outputs } from '../processors/process.js';
import { TailwindThemes } from '../processors/tailwind/theme.js';
import type { TokenSource } from '../read/source.js';
import { TransformedValues } from '../transforms/values.js';
import type { Compilation, CompiledBrand } from './compilation.js';
import { extend } from './extend.js';

/** After these, tokens are missing, and checking the rest would bury the cause under broken references. */
const INCOMPLETE: Diagnostic['code'][] = [
  'syntax',
  'encoding',
  'unreadable-file',
  'limit',
  'invalid-resolver',
  'remote-reference',
];

function themesOf({ axes }: Brand): string[] {
  return axes.flatMap(({ name, contexts }) =>
    contexts.length < 2 ? [] : contexts.map((context) => (name === 'theme' ? context.name : `${name}=${context.name}`)),
  );
}

/** Runs the stages after reading: model, transforms, processors and files. */
export class Compiler {
  private readonly names = new Map<string, string>();
  private readonly values: TransformedValues;
  private readonly outputs: Outputs;
  private readonly themes: TailwindThemes | undefined;

  constructor(private readonly settings: Settings) {
    const isTailwind = settings.format === 'tailwind';
    this.values = new TransformedValues(settings, isTailwind);
    this.outputs = new Outputs({ settings, values: this.values, namedByUser: new Set() });
    this.themes = isTailwind ? new TailwindThemes(this.outputs) : undefined;
  }

  async compile(source: TokenSource): Promise<Compilation> {
    const { settings } = this;
    const { axes, allBrands } = source;
    const failed = source.diagnostics.filter(({ severity }) => severity === 'error');
    const isIncomplete = failed.some(({ code }) => INCOMPLETE.includes(code));
    if (failed.length > 0 && source.layers.every(({ definitions }) => definitions.length === 0)) {
      return { ok: false, diagnostics: source.diagnostics, files: [], allBrands, brands: [] };
    }

    const { layers, names, namedByUser, diagnostics: hookFaults } = await extend(source, settings, this.names);
    for (const id of namedByUser) this.outputs.processing.namedByUser.add(id);
    const model = new Model(layers, axes, {
      nameOf: (id) => names.get(id) ?? '',
      switches: new Switches(axes),
      expansion: { length: 0 },
      hierarchy: source.hasHierarchy ? settings.hierarchy : 'off',
    });
    const models = source.brands.map((name) => model.brand(name, layers));
    const shared = model.forAllBrands();
    const sharedComponents = shared.tokens.filter(({ tier }) => tier === 'component');
    await this.values.add([sharedComponents, ...models.map(({ tokens }) => tokens)]);
    const brands = models.map((brand) => this.process(brand));

    const faults = diagnosticsOf(models).filter(({ code }) => !isIncomplete || code !== 'broken-reference');
    const isBroken = failed.length > 0 || hasErrors(faults);
    const later = brands.flatMap((brand) => this.check(brand, isBroken));
    const all = [
      ...source.diagnostics,
      ...hookFaults,
      ...faults,
      ...mergeDiagnostics(later),
      ...this.gamutWarning(models),
      ...this.unusedKeys(source, models),
    ];
    const hasBrands = allBrands.length > 1 || allBrands[0] !== 'default';
    const diagnostics = hasBrands ? all : all.map(({ brands: _, ...diagnostic }) => diagnostic);
    const ok = settings.strict ? diagnostics.length === 0 : !hasErrors(diagnostics);

    const emitter = new Emitter(shared, this.outputs, settings);
    const files = ok
      ? [...emitter.sharedFiles(), ...brands.flatMap((brand) => emitter.brandFiles(brand.model, brand.theme))]
      : [];
    return { ok, diagnostics, files, allBrands, brands };
  }

  private process(model: Brand): CompiledBrand {
    const { name, tokens } = model;
    const entry = entryOf(name, this.settings);
    return {
      name,
      tokenCount: tokens.length,
      themes: themesOf(model),
      entry,
      model,
      theme: this.themes?.of(model),
      outputs: this.outputs,
    };
  }

  /** A token that failed has no value, so while there are errors, warnings about missing values are only echoes. */
  private check({ name, model, theme }: CompiledBrand, isBroken: boolean): Diagnostic[] {
    const transformed = this.settings.transforms.length > 0 ? model.tokens : [];
    const hookFaults = transformed.flatMap((token) => this.values.faults.get(token) ?? []);
    return [...hookFaults, ...this.outputs.check(model), ...(theme?.diagnostics ?? [])]
      .filter(({ code }) => !isBroken || (code !== 'empty-class' && code !== 'static-key'))
      .map((diagnostic) => ({ ...diagnostic, brands: [name] }));
  }

  private gamutWarning(models: Brand[]): Diagnostic[] {
    const mapped = new Map(
      models
        .flatMap(({ tokens }) => tokens.filter((token) => this.values.gamutMapped.has(token)))
        .map((token) => [token.id, token]),
    );
    const [first] = mapped.values();
    if (!first) return [];
    const message = `Colours outside sRGB were mapped into it for ${this.settings.colorFormat}, in ${count(mapped.size, 'token')}: ${listSome([...mapped.keys()], 3)}`;
    return [
      warning('out-of-gamut', message, {
        ...about(first, undefined, 'value'),
        hint: 'Use --color-format oklch or preserve to keep them as they are.',
      }),
    ];
  }

  private unusedKeys({ brands, allBrands }: TokenSource, models: Brand[]): Diagnostic[] {
    if (!this.themes || brands.length < allBrands.length) return [];
    const ids = (): string[] => models.flatMap(({ tokens }) => tokens.map(({ id }) => id));
    return this.themes.wanted.unmatched().map((glob) =>
      warning('unused-config', `"${glob}" in tailwind.keys matches no token`, {
        hint: `${didYouMean(glob, ids())}Correct the entry, or remove it.`,
      }),
    );
  }
}
