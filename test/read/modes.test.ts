import { expect, test } from 'vitest';
import { compileTokens } from '../support/compile.js';

const cssOf = async (page: unknown) =>
  (await compileTokens({ color: { $type: 'color', ink: { $value: '#111' }, page } })).css();

test.each([
  { $value: '#fff', $extensions: { mode: { dark: '{color.ink}' } } },
  { $value: { light: '#fff', dark: '{color.ink}' } },
  { $value: { default: '#fff', dark: '{color.ink}' } },
])('a token that carries its own themes is the same as a _ group: %j', async (page) => {
  expect(await cssOf(page)).toBe(await cssOf({ _: { $value: '#fff' }, dark: { $value: '{color.ink}' } }));
});

test('a fault in a mode points at that mode', async () => {
  const { diagnostics } = await compileTokens({
    page: { $type: 'color', $value: '#fff', $extensions: { mode: { dark: '#12' } } },
  });
  expect(diagnostics).toMatchObject([{ code: 'invalid-value', themes: ['dark'], location: { line: 7 } }]);
});
