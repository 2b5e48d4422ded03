import { expect, test } from 'vitest';
import { browserTest } from '../support/browser.js';
import { compileTokens } from '../support/compile.js';
import { expectStyles } from '../support/styles.js';

const BG = 'background-color';
const grey = (level: number) => ({ r: Math.fround(level), g: Math.fround(level), b: Math.fround(level), a: 1 });
const alias = (id: string) => ({ type: 'VARIABLE_ALIAS', id });
const collection = (name: string, modes: string[], more = {}) => ({
  id: name,
  name,
  defaultModeId: modes[0],
  modes: modes.map((mode) => ({ modeId: mode, name: mode })),
  ...more,
});
const variable = (id: string, name: string, variableCollectionId: string, valuesByMode: object, more = {}) => ({
  id,
  name,
  variableCollectionId,
  resolvedType: 'COLOR',
  valuesByMode,
  ...more,
});
const table = (items: { id: string }[]) => Object.fromEntries(items.map((item) => [item.id, item]));
const compile = (collections: { id: string }[], variables: { id: string }[]) =>
  compileTokens({
    status: 200,
    error: false,
    meta: { variableCollections: table(collections), variables: table(variables) },
  });

const base = collection('Base', ['Value']);
const theme = collection('Theme', ['Light', 'Dark']);

browserTest('the declared default mode holds at the root, and scopes give aliases their units', async () => {
  const result = await compile(
    [base, { ...theme, defaultModeId: 'Dark' } as typeof theme],
    [
      variable('1', 'page', 'Theme', { Light: grey(1), Dark: grey(0.2) }),
      variable('2', 'unit/18', 'Base', { Value: 18 }, { resolvedType: 'FLOAT' }),
      variable('3', 'lead', 'Base', { Value: alias('2') }, { resolvedType: 'FLOAT', scopes: ['FONT_SIZE'] }),
      variable('4', 'round', 'Base', { Value: alias('2') }, { resolvedType: 'FLOAT', scopes: ['CORNER_RADIUS'] }),
      variable('5', 'strong', 'Base', { Value: 'Semi Bold' }, { resolvedType: 'STRING', scopes: ['FONT_STYLE'] }),
      variable('6', 'space/0.5', 'Base', { Value: 2 }, { resolvedType: 'FLOAT' }),
      variable('7', 'hair', 'Base', { Value: alias('6') }, { resolvedType: 'FLOAT' }),
    ],
  );
  expect(result.report).toBe('');
  await expectStyles(result, {
    'bg-page text-lead font-strong': { [BG]: '#333', 'font-size': '18px', 'font-weight': '600' },
    'rounded-round p-0.5 m-hair': { 'border-top-left-radius': '18px', 'padding-top': '2px', 'margin-top': '2px' },
    'light > bg-page': { [BG]: '#fff' },
  });
});

test('library and deleted variables give their values to aliases, and are otherwise left out', async () => {
  const result = await compile(
    [base, collection('Library', ['Only'], { remote: true }), collection('Unused', ['A', 'B'], { remote: true })],
    [
      variable('1', 'ink', 'Library', { Only: grey(0.2) }, { remote: true }),
      variable('2', 'ink', 'Base', { Value: alias('1') }),
      variable('3', 'old', 'Base', { Value: grey(0.4) }, { deletedButReferenced: true }),
      variable('4', 'line', 'Base', { Value: alias('3') }),
      variable('5', 'spare', 'Unused', { A: grey(0), B: grey(1) }, { remote: true }),
    ],
  );
  expect(result.report).toBe('');
  expect(result.css()).toContain('--ink: #333333');
  expect(result.css()).toContain('--line: #666666');
  expect(result.css()).not.toMatch(/--old|spare|unused/);
});

test('an alias of a variable that the response lacks is an error at the alias', async () => {
  const result = await compile([base], [variable('1', 'text/main', 'Base', { Value: alias('gone') })]);
  expect(result.codes).toEqual(['broken-reference']);
  expect(result.report).toMatch(/text\.main is an alias of the variable "gone".*tokens\.json:\d+/s);
});

test('of two variables with one name, the one that aliases the other keeps it', async () => {
  const result = await compile(
    [base, theme],
    [
      variable('1', 'accent', 'Base', { Value: grey(0.2) }),
      variable('2', 'accent', 'Theme', { Light: alias('1'), Dark: grey(1) }),
    ],
  );
  expect(result.codes).toEqual(['variable-collision']);
  expect(result.css()).toContain('--base-accent: #333333');
  expect(result.css()).toContain('--accent: var(--base-accent)');
});

browserTest("an extended collection adds modes that inherit what they don't override", async () => {
  const modes = ['Light', 'Dark'].map((name) => ({ modeId: `Acme/${name}`, name, parentModeId: name }));
  const result = await compile(
    [theme, collection('Acme', [], { isExtension: true, modes, variableOverrides: { 1: { 'Acme/Dark': grey(0) } } })],
    [
      variable('1', 'page', 'Theme', { Light: grey(1), Dark: grey(0.2) }),
      variable('2', 'ink', 'Theme', { Light: grey(0), Dark: grey(0.8) }),
    ],
  );
  await expectStyles(result, {
    'acme-dark > bg-page text-ink': { [BG]: '#000', color: '#ccc' },
    'dark > acme-light > bg-page': { [BG]: '#fff' },
  });
});

test('a collection named Brand gives brands, unless its modes are light and dark', async () => {
  const brandsOf = async (one: string, other: string) => {
    const accent = variable('1', 'accent', 'Brand', { [one]: grey(0), [other]: grey(1) });
    return (await compile([collection('Brand', [one, other])], [accent])).brands.map(({ name }) => name);
  };
  expect(await brandsOf('Acme', '../Neon Tech')).toEqual(['acme', '__-neon-tech']);
  expect(await brandsOf('Light', 'Dark')).toEqual(['default']);
});

test('a response without values says which one to save', async () => {
  const variables = ['a', 'b'].map((id) => ({ id, name: id, variableCollectionId: 'Base' }));
  const result = await compile([base], variables);
  expect(result.codes).toEqual(['invalid-token']);
  expect(result.report).toContain('variables/local');
});
