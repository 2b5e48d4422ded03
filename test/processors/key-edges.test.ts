import { expect, test } from 'vitest';
import { compileTokens } from '../support/compile.js';
import { appCss } from '../support/tailwind.js';

test("a colour named like one of Tailwind's keywords warns, unless it means the same", async () => {
  const { diagnostics } = await compileTokens({ color: { current: '#f00', transparent: '#fff0', inherit: 'inherit' } });
  expect(diagnostics).toMatchObject([{ code: 'class-name', token: 'color.current' }]);
});

test('a container named prose gives max-w-prose its value', async () => {
  expect(await appCss(await compileTokens({ container: { prose: '640px' } }), ['max-w-prose'])).toContain(
    'max-width: 40rem',
  );
});

test('p-0 outlives a reset', async () => {
  const result = await compileTokens({ space: { md: '8px' } }, { tailwind: { reset: true } });
  expect(await appCss(result, ['p-0'])).toMatch(/\.p-0 \{\s+padding: 0px/);
});

test('a deprecated token gives up its key without a warning', async () => {
  const { brands, codes } = await compileTokens({ color: { sea: { $value: '#00f', $deprecated: true } }, sea: '#06c' });
  expect([brands[0].theme.keys.get('color-sea').token.id, codes]).toEqual(['sea', []]);
});
