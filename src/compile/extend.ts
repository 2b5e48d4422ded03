import { obtain } from '../collections.js';
import { processorsOf } from '../config/extensions.js';
import type { Settings } from '../config/settings.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { type Brand, Model } from '../model/model.js';
import { Switches } from '../model/switches.js';
import { UserProcessors } from '../processors/user/run-processors.js';
import type { Layer, TokenSource } from '../read/source.js';
import { mapTypes } from '../read/tree/retype.js';
import { nameTokens, renameTokens } from '../transforms/names.js';

export interface Extended {
  layers: Layer[];
  /** The variable of each id. */
  names: ReadonlyMap<string, string>;
  /** The ids that a processor has named. */
  namedByUser: string[];
  diagnostics: Diagnostic[];
}

/** Names the tokens, and applies the user's type mapping, name transforms and processors. `known` caches our names. */
export async function extend(source: TokenSource, settings: Settings, known: Map<string, string>): Promise<Extended> {
  const layers = mapTypes(source.layers, settings.tokenTypeMapping);
  const diagnostics: Diagnostic[] = [];
  await nameTokens(layers, known);
  const names = await renameTokens(layers, known, settings.transforms, diagnostics);
  const processors = processorsOf(settings.processors);
  if (processors.length === 0) return { layers, names, namedByUser: [], diagnostics };

  const draft = new Model(layers, source.axes, {
    nameOf: (id) => names.get(id) ?? '',
    switches: new Switches(source.axes),
    expansion: { length: 0 },
    hierarchy: 'off',
  });
  const brands = new Map<string, Brand>();
  const draftOf = (brand: string | undefined): Brand =>
    brand === undefined ? draft.shared : obtain(brands, brand, () => draft.brand(brand, layers));
  const processed = await new UserProcessors(processors, layers, names, draftOf).run();
  return {
    layers: processed.layers,
    names: new Map([...names, ...processed.names]),
    namedByUser: [...processed.names.keys()],
    diagnostics: [...diagnostics, ...processed.diagnostics],
  };
}
