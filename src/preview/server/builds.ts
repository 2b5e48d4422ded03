import { createHash, randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { obtain } from '../../collections.js';
import type { Compilation } from '../../compile/compilation.js';
import type { Settings } from '../../config/settings.js';
import type { WatchEvent } from '../../watch/watch-project.js';
import { brandCatalogOf, catalogOf } from '../catalog/catalog.js';
import type { Catalog } from '../catalog/types.js';

/** A page that is further behind than this has to load the catalog again before it can apply. */
const VERSIONS_KEPT = 64;

function digestOf(bytes: Uint8Array): string {
  return createHash('sha256').update(bytes).digest('base64');
}

function digestsOf({ brands }: Compilation, root: string): Map<string, string> {
  const paths = new Set<string>();
  for (const { model } of brands)
    for (const { variants } of model.tokens) for (const { definition } of variants) paths.add(definition.file.path);
  return new Map(
    [...paths].flatMap((path): [string, string][] => {
      try {
        return [[path, digestOf(readFileSync(resolve(root, path)))]];
      } catch {
        return [];
      }
    }),
  );
}

/** What the builds so far have left for pages to ask about. */
export class Builds {
  /** Unset while the config has errors. */
  settings: Settings | undefined;
  catalog: Catalog = { version: '', ok: false, brands: [], axes: [], diagnostics: [] };
  private shown: { compilation: Compilation; settings: Settings; brands: Map<string, string> } | undefined;
  private readonly digests = new Map<string, Map<string, string>>();

  update({ result, settings, compilation }: WatchEvent): void {
    this.settings = settings;
    // Until there has been a good build, what can be read of a faulty one is better than an empty page.
    if (settings && compilation && (compilation.ok || !this.shown?.compilation.ok)) {
      this.shown = { compilation, settings, brands: new Map() };
      this.catalog = catalogOf(compilation);
    }
    const version = randomUUID().slice(0, 13);
    this.catalog = { ...this.catalog, version, ok: result.ok, diagnostics: result.diagnostics };
    if (settings && compilation) this.digests.set(version, digestsOf(compilation, settings.root));
    for (const old of [...this.digests.keys()].slice(0, -VERSIONS_KEPT)) this.digests.delete(old);
  }

  /** The settings of the last build that had any. */
  get lastSettings(): Settings | undefined {
    return this.settings ?? this.shown?.settings;
  }

  /** A brand's catalog as JSON. */
  brand(name: string): string | undefined {
    const brand = this.shown?.compilation.brands.find((each) => each.name === name);
    if (!this.shown || !brand) return undefined;
    const { compilation, settings, brands } = this.shown;
    return obtain(brands, name, () => JSON.stringify(brandCatalogOf(brand, settings, compilation)));
  }

  /** Whether a file has other bytes than it had at a version. So it has, if the version is not known. */
  hasChanged(version: string, path: string, bytes: Uint8Array): boolean {
    const digests = this.digests.get(version);
    if (!digests) return true;
    // A file whose name the disk spells in another Unicode form has no digest in any version.
    const digest = digests.get(path);
    return digest === undefined
      ? this.digests.get(String(this.catalog.version))?.has(path) !== false
      : digest !== digestOf(bytes);
  }
}
