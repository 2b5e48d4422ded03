import { isDeepStrictEqual } from 'node:util';
import { groupBy } from '../collections.js';
import type { Layer } from '../read/source.js';

/** Layers with their places among all layers, which give their order. */
export type PlacedLayers = [place: number, layer: Layer][];

export function layersByBrand(layers: readonly Layer[]): Map<string | undefined, PlacedLayers> {
  return groupBy(layers.entries(), ([, { brand }]) => brand);
}

function sameLayer(a: Layer, b: Layer): boolean {
  if (a.definitions.length !== b.definitions.length || !isDeepStrictEqual(a.when, b.when)) return false;
  // An unchanged file is the same object, and mostly gives the same definitions too.
  return a.definitions.every((one, i) => {
    const other = b.definitions[i];
    return one === other || (one.file === other?.file && isDeepStrictEqual(one, other));
  });
}

export function sameLayers(a: PlacedLayers = [], b: PlacedLayers = []): boolean {
  return a.length === b.length && a.every(([place, layer], i) => place === b[i]?.[0] && sameLayer(layer, b[i][1]));
}
