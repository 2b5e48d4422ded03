import { expect, test } from 'vitest';
import { brandCatalogOf, catalogOf } from '../../src/preview/catalog/catalog.js';
import { valueIn } from '../../src/preview/catalog/states.js';
import { compileFiles } from '../support/compile.js';

async function catalogs(files, config = {}) {
  const compilation = await compileFiles(files, config);
  const brands = compilation.brands.map((brand) =>
    brandCatalogOf(brand, brand.outputs.processing.settings, compilation),
  );
  const token = (id, brand = 0) => brands[brand].tokens.find((each) => each.id === id);
  return { catalog: catalogOf(compilation), brands, token };
}

test('a token has its names, and a value, chain and source for each theme in which it differs', async () => {
  const { token } = await catalogs({
    'tokens/core.json': { color: { black: '#000000', white: '#ffffff' } },
    'tokens/semantic.json': { surface: { _: '{color.white}', dark: '{color.black}' }, 'on-surface': '#777777' },
  });
  expect(token('surface')).toMatchObject({
    variable: '--surface',
    class: 'bg-surface',
    tier: 'semantic',
    values: [
      { state: 'default', written: '{color.white}', css: '#ffffff', live: 'var(--color-white)', source: { line: 3 } },
      { state: 'dark', css: '#000000', chain: ['color.black'], source: { file: 'tokens/semantic.json', line: 4 } },
    ],
  });
  expect(token('color.black').values).toHaveLength(1);
  expect(token('on-surface').values.map(({ contrast }) => contrast.ground)).toEqual([4.47, 4.68]);
});

test('a value that two axes decide is right in every combination', async () => {
  const set = (tokens) => [tokens];
  const gap = (value) => ({ $type: 'dimension', $value: value });
  const { token, catalog } = await catalogs({
    'tokens/all.resolver.json': {
      version: '2025.10',
      sets: { base: { sources: set({ unit: gap('8px'), gap: gap('1px') }) } },
      modifiers: {
        theme: { default: 'light', contexts: { light: [], dark: set({ gap: gap('{unit}') }) } },
        density: { default: 'roomy', contexts: { roomy: [], compact: set({ unit: gap('4px') }) } },
      },
      resolutionOrder: [{ $ref: '#/sets/base' }, { $ref: '#/modifiers/theme' }, { $ref: '#/modifiers/density' }],
    },
  });
  const states = [[], ['density=compact'], ['dark'], ['density=compact', 'dark']];
  expect(states.map((each) => valueIn(token('gap').values, each).css)).toEqual(['1px', '1px', '8px', '4px']);
  expect(catalog.axes.map(({ name }) => name).sort()).toEqual(['density', 'theme']);
});

test('a source says whether other brands read its file, and private tokens are left out', async () => {
  const { token } = await catalogs(
    {
      'tokens/core.json': { a: '1px', b: '2px', secret: '3px' },
      'tokens/brands/one/core.json': { a: '5px' },
      'tokens/brands/two/core.json': { b: '6px' },
    },
    { private: ['secret'] },
  );
  expect(['a', 'b', 'secret'].map((id) => token(id)?.values[0].source.shared)).toEqual([false, true, undefined]);
});
