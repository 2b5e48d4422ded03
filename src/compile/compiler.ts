import { compareText } from '../collections.js';
import type { Settings } from '../config/settings.js';
import { type Diagnostic, error, hasErrors, mergeDiagnostics, warning } from '../diagnostics/diagnostic.js';
import { count, didYouMean, listSome } from '../diagnostics/wording.js';
import { LIMITS } from '../limits.js';
import { diagnosticsOf } from '../model/faults.js';
import type { Brand } from '../model/model.js';
import { about } from '../model/token.js';
import { hasBrands } from '../read/brands.js';
import type { TokenSource } from '../read/source.js';
import type { TypedFiles } from '../typed/typed-files.js';
import type { Compilation } from './compilation.js';
import { Estate } from './estate.js';
import { extend } from './extend.js';

/** Called before each brand's CSS is made. The compiler waits for what it returns. */
export type OnProgress = (done: number, total: number, brand: string) => void | Promise<void>;

/** After these, tokens are missing, and checking the rest would bury the cause under broken references. */
const INCOMPLETE: Diagnostic['code'][] = [
  'syntax',
  'encoding',
  'unreadable-file',
  'limit',
  'invalid-resolver',
  'remote-reference',
];

/** A token that failed has no value, so while there are errors, these warnings are only echoes. */
const ECHOES: Diagnostic['code'][] = ['empty-class', 'static-key'];

function sizeFault({ layers, brands }: TokenSource): Diagnostic[] {
  const values = layers.reduce(
    (sum, { definitions, brand }) => sum + definitions.length * (brand === undefined ? brands.length : 1),
    0,
  );
  if (values <= LIMITS.valuesPerBuild) return [];
  const message = `${count(brands.length, 'brand')} have more than ${count(LIMITS.valuesPerBuild, 'value')} between them`;
  return [error('limit', message, { hint: 'Build fewer at a time with --brands. The output is the same.' })];
}

function gamutWarning({ values }: Estate, models: Brand[], { colorFormat }: Settings): Diagnostic[] {
  const inUse = [...values.gamutMapped].filter((token) => models.some((model) => model.get(token.id) === token));
  const mapped = new Map(inUse.sort((a, b) => compareText(a.id, b.id)).map((token) => [token.id, token]));
  const [first] = mapped.values();
  if (!first) return [];
  const message = `Colours outside sRGB were mapped into it for ${colorFormat}, in ${count(mapped.size, 'token')}: ${listSome([...mapped.keys()], 3)}`;
  const hint = 'Use --color-format oklch or preserve to keep them as they are.';
  return [warning('out-of-gamut', message, { ...about(first, undefined, 'value'), hint })];
}

function unusedKeys({ themes }: Estate, models: Brand[], { allBrands }: TokenSource): Diagnostic[] {
  if (!themes || models.length < allBrands.length) return [];
  const ids = (): Set<string> => new Set(models.flatMap(({ tokens }) => tokens.map(({ id }) => id)));
  return themes.wanted.unmatched().map((glob) =>
    warning('unused-config', `"${glob}" in tailwind.keys matches no token`, {
      hint: `${didYouMean(glob, ids())}Correct the entry, or remove it.`,
    }),
  );
}

/** Runs the stages after reading: model, transforms, processors and files. Asked again, it redoes only what changed. */
export class Compiler {
  private readonly names = new Map<string, string>();
  private estate: Estate | undefined;
  private typed: TypedFiles | undefined;

  constructor(private readonly settings: Settings) {}

  async compile(source: TokenSource, onProgress?: OnProgress): Promise<Compilation> {
    const { settings } = this;
    const { allBrands } = source;
    const tooLarge = sizeFault(source);
    const failed = source.diagnostics.filter(({ severity }) => severity === 'error');
    if (
      tooLarge.length > 0 ||
      (failed.length > 0 && source.layers.every(({ definitions }) => definitions.length === 0))
    ) {
      return { ok: false, diagnostics: [...source.diagnostics, ...tooLarge], files: [], allBrands, brands: [] };
    }

    const extended = await extend(source, settings, this.names);
    const estate = this.estate?.fits(source, extended) ? this.estate : new Estate(source, extended, settings);
    this.estate = undefined;
    const works = await estate.prepare(source.brands, extended);
    const models = works.map(({ model }) => model);
    const processed = works.map((work) => estate.process(work));
    const isIncomplete = failed.some(({ code }) => INCOMPLETE.includes(code));
    // After the processors, which work values out in further ways and can bring more faults to light.
    const faults = diagnosticsOf(estate.model.shared, models).filter(
      ({ code }) => !isIncomplete || code !== 'broken-reference',
    );
    const isBroken = failed.length > 0 || hasErrors(faults);
    const later = processed
      .flatMap(({ diagnostics }) => diagnostics)
      .filter(({ code }) => !isBroken || !ECHOES.includes(code));
    const brands = processed.map(({ brand }) => brand);
    const typed = isBroken ? undefined : await this.typedFiles();
    const all = [
      ...source.diagnostics,
      ...extended.diagnostics,
      ...faults,
      ...mergeDiagnostics(later),
      ...gamutWarning(estate, models, settings),
      ...unusedKeys(estate, models, source),
      ...(typed?.check(brands, allBrands) ?? []),
    ];
    // Past a limit, tokens are left without values.
    if (!faults.some(({ code }) => code === 'limit')) this.estate = estate;
    const diagnostics = hasBrands(allBrands) ? all : all.map(({ brands: _, ...diagnostic }) => diagnostic);
    const ok = settings.strict ? diagnostics.length === 0 : !hasErrors(diagnostics);
    const files = ok ? [...estate.sharedFiles()] : [];
    for (const [done, work] of (ok ? works : []).entries()) {
      await onProgress?.(done, works.length, work.model.name);
      files.push(...estate.filesOf(work), ...(typed?.of(estate.process(work).brand, allBrands) ?? []));
    }
    return { ok, diagnostics, files, allBrands, brands };
  }

  private async typedFiles(): Promise<TypedFiles | undefined> {
    if (!this.settings.types) return undefined;
    const { TypedFiles } = await import('../typed/typed-files.js');
    this.typed ??= new TypedFiles(this.settings);
    return this.typed;
  }
}
