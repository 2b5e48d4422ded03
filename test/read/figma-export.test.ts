import { describe, expect, test } from 'vitest';
import { defaultSettings } from '../../src/config/settings.js';
import { memoryFileSystem } from '../../src/read/memory.js';
import { readTokens } from '../../src/read/read-tokens.js';
import { browserTest } from '../support/browser.js';
import { compileFiles } from '../support/compile.js';
import { expectStyles } from '../support/styles.js';

const BG = 'background-color';
const mode = (name: string, tokens: object) => ({ ...tokens, $extensions: { 'com.figma.modeName': name } });
const aliasData = (targetVariableName?: string, targetVariableSetName = 'Palette') =>
  targetVariableName && { 'com.figma.aliasData': { targetVariableName, targetVariableSetName } };
const grey = (level: number, ...alias: string[]) => ({
  $type: 'color',
  $value: { colorSpace: 'srgb', components: [level, level, level].map(Math.fround), alpha: 1 },
  $extensions: { ...aliasData(...alias) },
});
const number = ($value: number, scope = 'ALL_SCOPES', id = '1') => ({
  $type: 'number',
  $value,
  $extensions: { 'com.figma.scopes': [scope], 'com.figma.variableId': id },
});
const synced = ($type: string, $value: unknown, figma = {}) => ({ $type, $value, $extensions: { 'com.figma': figma } });

const scheme = {
  'tokens/Palette/Value.tokens.json': mode('Value', { Grey: { 100: grey(1), 900: grey(0.2) } }),
  'tokens/Color/Dark.tokens.json': mode('Dark', { Page: grey(0.2, 'Grey/900') }),
  'tokens/Color/Light.tokens.json': mode('Light', { Page: grey(1, 'Grey/100') }),
};

describe("Figma's own export", () => {
  browserTest('each collection switches by data-theme and by its own attribute', async () => {
    const result = await compileFiles({
      ...scheme,
      'tokens/Density/Compact.tokens.json': mode('Compact', { Inside: number(4, 'GAP') }),
      'tokens/Density/Default.tokens.json': mode('Default', { Inside: number(8, 'GAP') }),
    });
    expect(result.report).toBe('');
    await expectStyles(result, {
      'bg-page p-inside': { [BG]: '#fff', 'padding-top': '8px' },
      'dark > compact > bg-page p-inside': { [BG]: '#333', 'padding-top': '4px' },
      'color=dark density=compact > bg-page p-inside': { [BG]: '#333', 'padding-top': '4px' },
      'dark > light > bg-page': { [BG]: '#fff' },
    });
  });

  test('an alias is kept only where its target is there and agrees', async () => {
    const result = await compileFiles({
      ...scheme,
      'tokens/More.json': mode('Mode 1', { Old: grey(0.4, 'Grey/900'), Far: grey(0.6, 'Grey/500', 'Library') }),
    });
    expect(result.css()).toContain('--page: var(--grey-900)');
    expect(result.css()).toContain('--old: #666666');
    expect(result.css()).toContain('--far: #999999');
    expect(result.codes).toEqual(['stale-alias']);
    expect(result.report).toMatch(/another value \(1\).*from Library\): Old, Far/);
  });

  test('aliases tell the name and the default mode of a collection of loose files', async () => {
    const result = await compileFiles({
      'tokens/Acme.tokens.json': mode('Acme', { Accent: grey(0.2) }),
      'tokens/Zenith.tokens.json': mode('Zenith', { Accent: grey(0.4) }),
      'tokens/Roles.json': mode('Mode 1', { Link: grey(0.4, 'Accent', 'Brand') }),
    });
    expect(result.report).toBe('');
    expect(result.css('brands/acme/vars.css')).toMatch(/--accent: #333333.*--link: var\(--accent\)/s);
    expect(result.css('brands/zenith/vars.css')).toContain('--accent: #666666');
  });

  test('a collection unpacked to Brands/ gives brands that the others alias', async () => {
    const result = await compileFiles({
      'tokens/Brands/Acme.tokens.json': mode('Acme', { Accent: grey(0.2) }),
      'tokens/Brands/Zenith.tokens.json': mode('Zenith', { Accent: grey(0.4) }),
      'tokens/Roles.json': mode('Mode 1', { Link: grey(0.2, 'Accent', 'Brands') }),
    });
    expect(result.brands.map(({ name }) => name)).toEqual(['acme', 'zenith']);
    expect(result.css('brands/zenith/vars.css')).toMatch(/--accent: #666666.*--link: var\(--accent\)/s);
  });

  test('one name in two collections gives two variables, not two modes', async () => {
    const result = await compileFiles({
      'tokens/Radius.json': mode('Value', { Small: number(4, 'ALL_SCOPES', 'a') }),
      'tokens/Spacing.json': mode('Mode 1', { Small: number(8, 'ALL_SCOPES', 'b') }),
    });
    expect(result.codes).toEqual(['variable-collision']);
    expect(result.css()).toContain('--radius-small: 4px');
    expect(result.css()).toContain('--spacing-small: 8px');
  });

  test('numbers lose their noise, and opacities count to 100', async () => {
    const tokens = {
      Tight: number(Math.fround(-0.3), 'LETTER_SPACING'),
      Faint: number(1, 'OPACITY'),
      Half: number(50, 'OPACITY'),
    };
    const css = (await compileFiles({ 'tokens/a.json': mode('Mode 1', tokens) })).css();
    for (const line of ['--tight: -0.3px', '--faint: 1%', '--half: 50%']) expect(css).toContain(line);
  });

  browserTest('ordinary files, themes and brands beside it are read as ever', async () => {
    const result = await compileFiles(
      {
        ...scheme,
        'tokens/extra.json': { color: { card: '{Page}', ink: { _: '#111', dark: '#eee' }, logo: '#000' } },
        'tokens/themes/sepia.json': { color: { ink: '#530' } },
        'tokens/brands/acme/logo.json': { color: { logo: '#f00' } },
        'tokens/brands/broken/logo.json': '{',
      },
      { brands: ['acme'] },
    );
    expect(result.report).toBe('');
    await expectStyles(result, {
      'bg-logo': { [BG]: '#f00' },
      'dark > bg-card text-ink': { [BG]: '#333', color: '#eee' },
      'sepia > bg-card text-ink': { [BG]: '#fff', color: '#530' },
    });
  });

  test('an ordinary file cannot give an exported variable a second value', async () => {
    const result = await compileFiles({ ...scheme, 'tokens/extra.json': { Grey: { 900: '#000' } } });
    expect(result.codes).toEqual(['conflicting-values']);
  });
});

describe('Collection.Mode.json files', () => {
  browserTest('modes are themes, and booleans and prose break nothing', async () => {
    const copy = {
      on: synced('boolean', true),
      cta: synced('string', 'Hi {name}; "50%" off */ </style>'),
      tag: synced('string', '#New'),
    };
    const result = await compileFiles({
      'tokens/Copy.Default.json': copy,
      'tokens/Scheme.Dark.json': { page: synced('color', '#111') },
      'tokens/Scheme.Light.json': { page: synced('color', '#eee') },
    });
    expect(result.css()).toContain('--tag: "#New"');
    await expectStyles(result, { 'bg-page': { [BG]: '#eee' }, 'scheme=dark > bg-page': { [BG]: '#111' } });
  });

  test('a variable that is hidden from publishing has no utility', async () => {
    const result = await compileFiles({
      'tokens/Base.Value.json': { ink: synced('color', '#111', { hiddenFromPublishing: true }) },
      'tokens/Roles.Value.json': { fg: synced('color', '{ink}') },
    });
    expect(result.css()).toContain('--color-fg:');
    expect(result.css()).toContain('--ink: #111111');
    expect(result.css()).not.toContain('--color-ink');
  });

  test("they need none of Figma's extensions", async () => {
    const result = await compileFiles({
      'tokens/Theme.Day.json': { page: '#fff' },
      'tokens/Theme.Night.json': { page: '#000' },
    });
    expect(result.css()).toMatch(/\[data-theme="night"\] \{\s+--page: #000000/);
  });
});

describe('a plain project', () => {
  test.each([
    ['color.base.json', 'color.brand.json'],
    ['a.tokens.json', 'b.tokens.json'],
  ])('%s and %s are not modes', async (one, other) => {
    const result = await compileFiles({ [`tokens/${one}`]: { ink: '#111' }, [`tokens/${other}`]: { ink: '#222' } });
    expect(result.codes).toEqual(['conflicting-values']);
  });

  test('files that share a prefix and no tokens are not modes', async () => {
    const result = await compileFiles({
      'tokens/Color.Base.json': { ink: '#111' },
      'tokens/Color.Roles.json': { fg: '{ink}' },
    });
    expect(result.report).toBe('');
    expect(result.css()).not.toContain('roles');
  });

  test('no file of a brand that was not asked for is read', () => {
    const fs = memoryFileSystem({
      '/p/tokens/a.json': '{"ink":"#111"}',
      '/p/tokens/brands/a/x.json': '{}',
      '/p/tokens/brands/b/x.json': '{}',
    });
    const read: string[] = [];
    readTokens(defaultSettings('/p', { brands: ['a'] }), {
      ...fs,
      read(path) {
        read.push(path);
        return fs.read(path);
      },
    });
    expect(read).toEqual(['/p/tokens/a.json', '/p/tokens/brands/a/x.json']);
  });
});
