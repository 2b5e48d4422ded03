import { expect, test } from 'vitest';
import { classOf, keyOf, variableOf } from '../../src/inspect/names.js';
import { aliasChain, resolvedCss, statesOf } from '../../src/inspect/values.js';
import { compileTokens } from '../support/compile.js';

const TOKENS = {
  color: { white: '#fff', ink: '#111' },
  semantic: { page: { _: '{color.white}', dark: '{color.ink}' }, card: '{semantic.page}' },
  component: { card: { $type: 'component', $value: { color: '{semantic.card}' } } },
};

test('a token has a value and an alias chain in each state', async () => {
  const [brand] = (await compileTokens(TOKENS, { colorFormat: 'rgb' })).brands;
  const card = brand.model.get('semantic.card');
  const seen = statesOf(brand).map(({ name, state }) => [
    name,
    resolvedCss(brand, card, state),
    aliasChain(card, state).at(-1).token.id,
  ]);
  expect(seen).toEqual([
    ['default', 'rgb(255 255 255)', 'color.white'],
    ['dark', 'rgb(17 17 17)', 'color.ink'],
  ]);
});

test("a utility takes the app's prefix, and a component class does not", async () => {
  const [brand] = (await compileTokens(TOKENS, { tailwind: { prefix: 'ui' } })).brands;
  const names = ['semantic.card', 'component.card']
    .map(brand.model.get)
    .map((token) => [variableOf(token), keyOf(brand, token)?.text, classOf(brand, token)]);
  expect(names).toEqual([
    ['--semantic-card', 'color-card', 'ui:bg-card'],
    [undefined, undefined, 'c-card'],
  ]);
});
