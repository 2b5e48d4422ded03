import { describe, expect, it } from 'vitest';
import { codesOf, read, tokensOf, valuesOf } from './support.js';

describe('tiers', () => {
  it.each([
    ['shared/core/a.json', 'core'],
    ['shared/a.json', 'shared'],
    ['semantic/components/a.json', 'semantic'],
    ['coreColors.tokens.json', 'core'],
    ['scoreboard.json', undefined],
    ['brands/core-bank/a.json', undefined],
    ['themes/core/components.json', 'component'],
    ['core/roles/a.json', 'semantic'],
  ])('places %s in %s', (name, tier) => {
    const { layers } = read({ [name]: { a: '#fff' } }, { tiers: { '**/roles/**': 'semantic' } });
    expect(layers[0].definitions[0].tier).toBe(tier);
  });

  it("notes what a file's name says of its numbers", () => {
    expect(tokensOf(read({ 'borderRadius.json': { sm: 2 } })).sm.fileRole).toBe('radius');
  });
});

describe('brands', () => {
  const files = { 'a.json': { a: '#000' }, 'brands/neon-tech/a.json': { a: '#111' }, 'brands/solo.json': '{ broken' };

  it('reads only those asked for', () => {
    const source = read(files, { brands: ['neon-tech'] });
    expect(source).toMatchObject({ brands: ['neon-tech'], allBrands: ['neon-tech', 'solo'], diagnostics: [] });
    expect(valuesOf(source, { brand: 'neon-tech' })).toEqual({ a: '#111' });
  });

  it('lists the real ones for an unknown one', () => {
    const hint = 'Did you mean "neon-tech"? The brands are neon-tech, solo.';
    expect(read(files, { brands: ['neon'] }).diagnostics).toMatchObject([{ code: 'unknown-brand', hint }]);
  });

  it('refuses names that cannot be output folders', () => {
    const source = read({ 'brands/A.json': { a: 1 }, 'brands/a.json': { a: 1 }, 'brands/nul.json': { a: 1 } });
    expect([source.brands, codesOf(source)]).toEqual([[], ['invalid-name', 'invalid-name']]);
  });

  it('names both files where one layer has two values', () => {
    const { diagnostics } = read({ 'a.json': { a: '#000', b: '#FFF' }, 'b.json': { a: '#111', b: '#fff' } });
    expect(diagnostics.map(({ message }) => message)).toEqual([
      'a has two different values, in tokens/a.json and tokens/b.json',
    ]);
  });
});

describe('themes', () => {
  const page = { page: { _: '#fff', dark: '#000' } };

  it('come from the tokens beside a _, but not the groups', () => {
    const source = read({
      'a.json': { bg: { _: '#fff', hover: { _: '#eee' }, on: { a: '#111' } } },
      'b.json': { bg: { highContrast: '#000' } },
    });
    expect(valuesOf(source)).toEqual({ bg: '#fff', 'bg.hover': '#eee', 'bg.on.a': '#111', 'bg.highContrast': '#000' });
    expect(tokensOf(source)['bg.highContrast'].pinned).toBe(true);
    expect(valuesOf(source, { theme: 'high-contrast' }).bg).toBe('#000');
    expect(source.axes[0].contexts.map(({ selectors }) => selectors)).toEqual([
      ['[data-theme="light"]'],
      ['[data-theme="high-contrast"]'],
    ]);
  });

  it('may belong to one brand, whichever side has the _', () => {
    const source = read({
      'a.json': { a: { _: '#fff' }, b: { dim: '#333' } },
      'brands/x.json': { a: { dark: '#000' } },
      'brands/y.json': { b: { _: '#444' } },
    });
    expect(source.axes[0].contexts.map(({ name, brands }) => [name, brands])).toEqual([
      ['light', undefined],
      ['dark', ['x']],
      ['dim', ['y']],
    ]);
    expect(valuesOf(source, { brand: 'y', theme: 'dim' }).b).toBe('#333');
    expect(tokensOf(source, { brand: 'x' })['b.dim'].pinned).toBeUndefined();
  });

  it("take a reference to their own token for the brand's base value", () => {
    const source = read({ 'a.json': { gap: { _: '8px', compact: '{gap._} / 2' } }, 'brands/x.json': { gap: '4px' } });
    expect(valuesOf(source, { brand: 'x', theme: 'compact' })).toMatchObject({
      gap: '{gap.$base} / 2',
      'gap.$base': '4px',
    });
  });

  it('are layered shared before brand, and base before theme', () => {
    const names = ['a', 'themes/light', 'brands/x/a', 'brands/x/themes/light', 'themes/dark/a', 'brands/x/themes/dark'];
    const { layers } = read(Object.fromEntries(names.map((name) => [`${name}.json`, { color: name }])));
    expect(layers.map(({ definitions }) => definitions[0].value)).toEqual(names);
    expect(layers.map(({ when }) => when?.context)).toEqual([
      undefined,
      undefined,
      undefined,
      undefined,
      'dark',
      'dark',
    ]);
  });

  it('give dark the base values that a light file hides', () => {
    const source = read({
      'a.json': { a: '#000' },
      'themes/light.json': { a: '#fff' },
      'brands/x.json': { a: '#111' },
    });
    const states = [{}, { theme: 'dark' }, { theme: 'dark', brand: 'x' }];
    expect(states.map((state) => valuesOf(source, state).a)).toEqual(['#fff', '#000', '#111']);
  });

  it('keep _ at the root beside a light sibling', () => {
    const source = read({ 'a.json': { a: { _: '#888', light: '#fff' } } });
    expect([valuesOf(source).a, valuesOf(source, { theme: 'light' }).a]).toEqual(['#888', '#fff']);
  });

  it('put a configured default at the root, and the base values in light', () => {
    const source = read({ 'a.json': page, 'brands/x.json': { page: { _: '#eee' } } }, { defaultTheme: 'dark' });
    const states = [{}, { theme: 'light' }, { brand: 'x' }, { brand: 'x', theme: 'light' }];
    expect(states.map((state) => valuesOf(source, state).page)).toEqual(['#000', '#fff', '#000', '#eee']);
    expect(source.axes[0].default).toBe('dark');
  });

  it('take sources, selectors, media queries and axes from the config', () => {
    const themes = { dark: { media: '(prefers-color-scheme: dark)' }, tight: { source: 'tight.*', axis: 'density' } };
    const source = read(
      { 'a.json': page, 'tight.json': { gap: '1px' } },
      { themes, themeSelectors: { light: '.day, .light' } },
    );
    expect(source.diagnostics).toEqual([]);
    expect(source.axes.map(({ contexts }) => contexts)).toEqual([
      [
        { name: 'light', selectors: ['.day', '.light'] },
        { name: 'dark', selectors: ['[data-theme="dark"]'], media: '(prefers-color-scheme: dark)' },
      ],
      [
        { name: 'default', selectors: ['[data-density="default"]'] },
        { name: 'tight', selectors: ['[data-density="tight"]'] },
      ],
    ]);
  });

  it.each(['a { color: red } b', '..dark', '', '@media prefers-color-scheme: dark', '@import "x"'])(
    'refuse the selector %j',
    (dark) => {
      expect(codesOf(read({ 'a.json': page }, { themeSelectors: { dark } }))).toEqual(['invalid-config']);
    },
  );

  it('refuse a theme inside another', () => {
    expect(codesOf(read({ 'a.json': page, 'themes/dim.json': { page: { print: '#111' } } }))).toEqual([
      'invalid-themes',
    ]);
  });
});

describe('config globs', () => {
  const files = {
    'a.json': { palette: { red: { 1: '#f00' } }, ink: '#000' },
    'raw/b.json': { b: '#111' },
    'brands/x.json': {},
    'brands/y.json': {},
  };

  it('make tokens and files private', () => {
    const tokens = Object.values(tokensOf(read(files, { private: ['palette.**', 'raw/**'] })));
    expect(tokens.filter((each) => each.private).map(({ id }) => id)).toEqual(['palette.red.1', 'b']);
  });

  it('warn when they match nothing, unless an unread brand might match', () => {
    const config = { exclude: ['z'], tiers: { z: 'core' }, private: ['z.*'], themeSelectors: { z: '.z' } };
    expect(codesOf(read(files, config))).toEqual(Array(4).fill('unused-config'));
    expect(codesOf(read(files, { ...config, brands: ['x'] }))).toEqual(Array(2).fill('unused-config'));
  });
});
