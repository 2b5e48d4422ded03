import { createHash } from 'node:crypto';
import type { Compilation, CompiledBrand } from '../../compile/compilation.js';
import type { Settings } from '../../config/settings.js';
import { namedPairs } from '../../contrast/pairs.js';
import { classOf, keyOf, variableOf } from '../../inspect/names.js';
import { Controls } from '../controls/controls.js';
import { axesOf, mergeAxes } from './axes.js';
import { cssOf } from './brand-css.js';
import { TokenValues } from './token-values.js';
import type { BrandCatalog, Catalog, CatalogToken } from './types.js';

/** The index of a compilation. Its version is a digest of the CSS; a server, which knows of more changes, gives its own. */
export function catalogOf({ ok, files, brands, diagnostics }: Compilation): Catalog {
  const digest = createHash('sha1');
  for (const { content } of files) digest.update(content);
  return {
    version: digest.digest('hex').slice(0, 12),
    ok,
    brands: brands.map(({ name, tokenCount }) => ({ name, tokenCount })),
    axes: mergeAxes(brands.flatMap(axesOf)),
    diagnostics,
  };
}

/** The files that a brand other than this one reads. */
function sharedFilesOf(brand: CompiledBrand, { brands, allBrands }: Compilation): Set<string> {
  const files = new Set<string>();
  for (const { model } of allBrands.length > 1 ? brands : []) {
    for (const { variants } of model === brand.model ? model.tokens : model.own) {
      for (const variant of variants) if (variant.brand !== brand.name) files.add(variant.definition.file.path);
    }
  }
  return files;
}

/** One brand of a compilation, which is in `tailwind` format if its tokens are to have classes. */
export function brandCatalogOf(brand: CompiledBrand, settings: Settings, compilation: Compilation): BrandCatalog {
  const axes = axesOf(brand);
  const values = new TokenValues(brand, sharedFilesOf(brand, compilation));
  const grounds = new Map(namedPairs(brand.model).map(({ foreground, background }) => [foreground, background]));
  const controls = new Controls(brand, settings);
  const tokens = brand.model.tokens
    .filter((token) => !token.private)
    .map((token): CatalogToken => {
      const key = keyOf(brand, token);
      return {
        id: token.id,
        variable: variableOf(token),
        key: key && `--${key.text}`,
        class: classOf(brand, token),
        tier: token.tier,
        type: token.type,
        description: token.description,
        deprecated: token.deprecated,
        ground: grounds.get(token)?.id,
        values: values.of(token, grounds.get(token)),
        control: controls.controlOf(token),
      };
    });
  return { name: brand.name, axes, tokens, editing: controls.editing(), css: cssOf(brand, axes) };
}
