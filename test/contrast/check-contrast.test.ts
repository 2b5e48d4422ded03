import { expect, test } from 'vitest';
import { checkContrast } from '../../src/contrast/check-contrast.js';
import { contrastRatio, formatRatio } from '../../src/contrast/ratio.js';
import { runCli } from '../support/cli.js';
import { compileFiles } from '../support/compile.js';
import { createProject } from '../support/project.js';

async function measured(files, contrast = {}, config = {}) {
  const { brands, allBrands, report } = await compileFiles(files, config);
  expect(report).toBe('');
  return checkContrast(brands, allBrands, contrast);
}

const messages = async (tokens, contrast?, config?) =>
  (await measured({ 'tokens/tokens.json': tokens }, contrast, config)).map(({ message }) => message);

test.each([
  ['#000', '#fff', '21.00:1'],
  ['#777', '#fff', '4.47:1'],
  ['#767676', 'white', '4.54:1'],
  ['rgb(0 0 0 / 0.5)', '#fff', '3.97:1'],
  ['color-mix(in srgb, #000 40%, #fff)', '#fff', '2.84:1'],
  ['oklch(1 0 none)', '#000', '21.00:1'],
  ['#000', '#0000ff0d', '18.92:1'],
])('%s on %s is %s', (foreground, background, ratio) => {
  expect(formatRatio(contrastRatio(foreground, background))).toBe(ratio);
});

test.each([
  [{ color: { primary: '#fff', onPrimary: '#eee' } }, 'color.onPrimary on color.primary'],
  [{ color: { on: { card: '#eee' } }, semantic: { card: '#fff' } }, 'color.on.card on semantic.card'],
  [{ text: { 'on-brand': '#eee' }, bg: { brand: '#fff' } }, 'text.on-brand on bg.brand'],
  [{ card: { DEFAULT: '#fff', foreground: '#eee' } }, 'card.foreground on card'],
  [{ color: { background: '#fff', foreground: '#eee' } }, 'color.foreground on color.background'],
  [{ chip: { backgroundColor: '#fff', color: '#eee' } }, 'chip.color on chip.backgroundColor'],
])('names imply a pair (%#)', async (tokens, pair) => {
  expect(await messages(tokens)).toEqual([`${pair} has a contrast of 1.16:1 in the light theme, below 4.5:1`]);
});

test('a warning names only the brands and the theme in which the pair fails', async () => {
  const diagnostics = await measured({
    'tokens/color.json': {
      color: { primary: { _: '#003', dark: '{color.accent}' }, 'on-primary': '#fff', accent: '#777' },
    },
    'tokens/brands/a/color.json': {},
    'tokens/brands/b/color.json': { color: { accent: '#111' } },
    'tokens/brands/c/color.json': {},
  });
  expect(diagnostics).toMatchObject([
    { code: 'low-contrast', message: expect.stringContaining('4.47:1'), brands: ['a', 'c'], themes: ['dark'] },
  ]);
});

test('a pair that fails only where two axes meet is found', async () => {
  const tinted = { color: { page: { _: '#fff', tint: '#bbb' }, 'on-page': { _: '#000', dark: '#666' } } };
  expect(await messages(tinted, {}, { themes: { tint: { axis: 'mood' } } })).toEqual([
    expect.stringContaining('2.99:1 in the dark + mood=tint theme'),
  ]);
});

test('a class is measured in each state but a disabled one, and its decoration is not', async () => {
  const $value = {
    color: '#fff',
    backgroundColor: '#003',
    '&:hover:not(:disabled)': { backgroundColor: '#999' },
    '&:disabled': { color: '#225' },
    '&::before': { backgroundColor: '#fff' },
  };
  expect(await messages({ component: { button: { $type: 'component', $value } } })).toEqual([
    'The text of component.button (&:hover:not(:disabled)) has a contrast of 2.84:1 in the light theme, below 4.5:1',
  ]);
});

test('the config sets the minimum, adds pairs and leaves some out', async () => {
  const color = { page: '#fff', 'on-page': '#666', link: '#777', off: '#fff', 'on-off': '#eee' };
  const pairs = [
    ['color.link', 'color.page'],
    { foreground: 'color.on-page', background: 'color.page', minimum: 3 },
    ['color.lnk', 'color.page'],
  ];
  expect(await messages({ color }, { minimum: 7, pairs, ignore: ['**.on-off'] })).toEqual([
    '"color.lnk" in contrast.pairs is not a colour token',
    'color.link on color.page has a contrast of 4.47:1 in the light theme, below 7:1',
  ]);
});

test('synapse check warns, fails under --strict, and can be told not to measure', () => {
  const project = createProject({ 'tokens/color.json': { color: { primary: '#fff', 'on-primary': '#777' } } });
  expect(runCli(project, ['check'])).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/low-contrast.*4\.47:1/),
  });
  expect(runCli(project, ['check', '--strict']).status).toBe(1);
  project.write({ 'synapse.config.json': { contrast: false } });
  expect(runCli(project, ['check', '--strict'])).toMatchObject({ status: 0, stderr: '' });
});
