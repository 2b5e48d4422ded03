import type { Settings } from '../config/settings.js';
import type { Brand } from '../model/model.js';
import type { TokenOutput } from '../processors/output.js';
import type { Outputs } from '../processors/process.js';
import type { TailwindTheme } from '../processors/tailwind/theme.js';
import { type CssNode, statement } from '../values/css-node.js';
import type { Tier } from '../values/tier.js';
import { componentPatch } from './component-patch.js';
import { Declarer } from './declare.js';
import { headerOf, type OutputFile } from './output-file.js';
import { print } from './print.js';
import { sheetOf } from './sheet.js';

const SHARED_COMPONENTS = 'components/index.css';

/** The file that an app imports, relative to the output folder. */
export function entryOf(brand: string, { structure, format }: Settings): string {
  if (structure === 'single') return `brands/${brand}/vars.css`;
  return `brands/${brand}/${format === 'tailwind' ? 'theme' : 'index'}.css`;
}

/** Lays tokens' CSS out in files. */
export class Emitter {
  private readonly declarer = new Declarer();

  constructor(
    private readonly shared: Brand,
    private readonly outputs: Outputs,
    private readonly settings: Settings,
  ) {}

  sharedFiles(): OutputFile[] {
    return this.settings.structure === 'single'
      ? []
      : [this.file(SHARED_COMPONENTS, this.sheet(this.inTiers(this.shared, 'component')))];
  }

  brandFiles(brand: Brand, theme: TailwindTheme | undefined): OutputFile[] {
    const { structure } = this.settings;
    const single =
      structure === 'detailed' ? [] : [this.file(`brands/${brand.name}/vars.css`, this.wholeSheet(brand, theme))];
    return structure === 'single' ? single : [...this.detailedFiles(brand, theme), ...single];
  }

  /** All of a brand in one stylesheet, with no imports. */
  wholeSheet(brand: Brand, theme: TailwindTheme | undefined): CssNode[] {
    const outputs = [
      ...this.inTiers(brand, 'shared', 'core'),
      ...this.inTiers(brand, 'semantic'),
      ...this.inTiers(brand, 'component'),
    ];
    const sheet = sheetOf(outputs, this.declarer, this.settings, theme?.variables);
    return [...this.tailwindImport(), ...(theme?.nodes ?? []), ...sheet];
  }

  private tailwindImport(): CssNode[] {
    const { includeImport, format, tailwind } = this.settings;
    if (!includeImport || format !== 'tailwind') return [];
    return [statement(`@import 'tailwindcss'${tailwind.prefix && ` prefix(${tailwind.prefix})`}`)];
  }

  private detailedFiles(brand: Brand, theme: TailwindTheme | undefined): OutputFile[] {
    const folder = `brands/${brand.name}`;
    const patch = componentPatch(brand, this.shared, this.outputs);
    const components = patch ?? this.inTiers(brand, 'component');
    const hasOwn = components.length > 0;
    const imports = [
      './core.css',
      './semantic.css',
      ...(patch ? [`../../${SHARED_COMPONENTS}`] : []),
      ...(hasOwn ? ['./components.css'] : []),
    ];
    const entry = [
      ...this.tailwindImport(),
      ...imports.map((path) => statement(`@import "${path}"`)),
      ...(theme ? [...theme.nodes, ...this.declarer.rules(theme.variables)] : []),
    ];
    return [
      this.file(`${folder}/core.css`, this.sheet(this.inTiers(brand, 'shared', 'core'))),
      this.file(`${folder}/semantic.css`, this.sheet(this.inTiers(brand, 'semantic'))),
      ...(hasOwn ? [this.file(`${folder}/components.css`, this.sheet(components))] : []),
      this.file(entryOf(brand.name, this.settings), entry),
    ];
  }

  private inTiers({ tokens }: Brand, tier: Tier, other?: Tier): TokenOutput[] {
    const outputs: TokenOutput[] = [];
    for (const token of tokens) if (token.tier === tier || token.tier === other) outputs.push(this.outputs.of(token));
    return outputs;
  }

  private sheet(outputs: TokenOutput[]): CssNode[] {
    return sheetOf(outputs, this.declarer, this.settings);
  }

  private file(path: string, nodes: CssNode[]): OutputFile {
    return { path, content: print(nodes, this.settings, headerOf(path)) };
  }
}
