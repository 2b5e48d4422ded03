import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

/** A library that is loaded on first use. Most builds need few of them, and their CommonJS builds load fastest. */
function lazy<T>(name: string): () => T {
  let loaded: T | undefined;
  return () => {
    loaded ??= require(name) as T;
    return loaded;
  };
}

export const culori = lazy<typeof import('culori')>('culori');
export const enhancedResolve = lazy<typeof import('enhanced-resolve')>('enhanced-resolve');
export const jsonc = lazy<typeof import('jsonc-parser')>('jsonc-parser');
export const levenshtein = lazy<typeof import('fastest-levenshtein')>('fastest-levenshtein');
export const lightningcss = lazy<typeof import('lightningcss')>('lightningcss');
export const momoa = lazy<typeof import('@humanwhocodes/momoa')>('@humanwhocodes/momoa');
export const picocolors = lazy<typeof import('picocolors')>('picocolors');
export const picomatch = lazy<typeof import('picomatch')>('picomatch');
export const postcss = lazy<typeof import('postcss')>('postcss');
export const selectorParser = lazy<typeof import('postcss-selector-parser')>('postcss-selector-parser');
export const valueParser = lazy<typeof import('postcss-value-parser')>('postcss-value-parser');
export const yaml = lazy<typeof import('yaml')>('yaml');
