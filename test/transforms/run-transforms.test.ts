import StyleDictionary from 'style-dictionary';
import { expect, test } from 'vitest';
import { colorTransform, compositeTransform, dimensionTransform, nameTransform } from '../../src/transforms/hooks.js';
import { runTransforms } from '../../src/transforms/run-transforms.js';

const OPTIONS = { colorFormat: 'rgb', dimensionUnit: 'rem', baseFontSize: 16 } as const;
const TRANSFORMS = [nameTransform, colorTransform(OPTIONS), dimensionTransform(OPTIONS), compositeTransform];
const TOKENS = {
  darkInk: { $type: 'color', $value: '#112233' },
  gap: { $type: 'dimension', $value: '8px 16px' },
  line: { $type: 'border', $value: { kind: 'border', width: '2px', style: 'solid', color: '#f00' } },
};

test('gives what a Style Dictionary instance gives with the same transforms', async () => {
  const dictionary = new StyleDictionary({
    tokens: TOKENS,
    hooks: { transforms: Object.fromEntries(TRANSFORMS.map((transform) => [transform.name, transform])) },
    platforms: { css: { transforms: TRANSFORMS.map(({ name }) => name) } },
  });
  const ours = await runTransforms(
    Object.entries(TOKENS).map(([key, token]) => ({ path: [key], ...token })),
    TRANSFORMS,
  );
  for (const tokens of [ours, (await dictionary.getPlatformTokens('css')).allTokens]) {
    expect(tokens.map(({ name, $value }) => `${name}: ${$value}`)).toEqual([
      'dark-ink: rgb(17 34 51)',
      'gap: 0.5rem 1rem',
      'line: 0.125rem solid rgb(255 0 0)',
    ]);
  }
});

test('a transform that throws is not passed over', async () => {
  const failing = { name: 'failing', type: 'value', transform: () => JSON.parse('{') } as const;
  await expect(runTransforms([{ path: ['a'], $value: '1px' }], [failing])).rejects.toThrow(SyntaxError);
});
