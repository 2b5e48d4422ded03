import { expect, test } from 'vitest';
import { build } from '../../src/compile/build.js';
import { Session } from '../../src/compile/session.js';
import type { Config } from '../../src/config/config.js';
import { defaultSettings } from '../../src/config/settings.js';
import { disk } from '../../src/read/disk.js';
import { runCli } from '../support/cli.js';
import { compileFiles, compileTokens } from '../support/compile.js';
import { createProject } from '../support/project.js';
import { plain, run, typeCheck } from './support.js';

const THEME = 'brands/default/theme.ts';
const tokens = {
  color: {
    primary: { 500: { $value: '#ff0000', $description: 'The brand colour.' } },
    ink: { _: '#000000', dark: '#ffffff' },
    link: '{color.ink}',
    old: { $value: '{color.ink}', $deprecated: 'Use ink.' },
  },
  spacing: { 4: '1.25rem', gutter: { _: '24px', compact: '12px' } },
  breakpoint: { tablet: '768px' },
  typography: { title: { $type: 'typography', $value: { fontFamily: 'Inter', fontSize: '2rem', lineHeight: 1.2 } } },
  border: { card: { $type: 'border', $value: { width: '1px', style: 'solid', color: '{color.ink}' } } },
  keyframes: { fadeIn: { $type: 'keyframes', $value: { from: { opacity: 0 }, to: { opacity: 1 } } } },
};
const brands = {
  'tokens/core.json': tokens,
  'tokens/brands/a/core.json': { color: { own: '#111111' } },
  'tokens/brands/b/core.json': { color: { primary: { 500: '#0000ff' } } },
};
const moduleOf = async (config: Config = {}) => (await compileTokens(tokens, { types: true, ...config })).css(THEME);

test('a brand has its resolved values, complete in each theme', async () => {
  const { tailwind, defaultTheme, dark } = run(await moduleOf());
  expect(plain(dark)).toMatchObject({
    colors: { primary: { 500: '#ff0000' }, link: '#ffffff', red: { 500: '#fb2c36' } },
    spacing: { 4: '20px', gutter: '24px' },
    breakpoints: { tablet: '48rem', md: '48rem' },
    fontSize: { title: { size: '32px', fontFamily: 'Inter', lineHeight: '1.2' }, sm: { size: '14px' } },
    animations: { fade: { in: 'fade-in 300ms ease both' } },
    keyframes: { 'fade-in': '@keyframes fade-in { from { opacity: 0; } to { opacity: 1; } }' },
    other: { border: { card: '1px solid #ffffff' } },
  });
  expect([defaultTheme.colors.link, defaultTheme.spacing(4), defaultTheme.spacing(2)]).toEqual([
    '#000000',
    '20px',
    'calc(4px * 2)',
  ]);
  expect([tailwind.variants.compact.spacing.gutter, tailwind.variants.light]).toEqual(['12px', defaultTheme]);
  expect(tailwind.selectors).toMatchObject({ default: ':root', dark: '[data-theme="dark"]' });
});

test("values follow the build's colour format and unit, and keys its config, in either format", async () => {
  const config: Config = {
    colorFormat: 'rgb',
    dimensionUnit: 'rem',
    tailwind: { keys: { 'color.link': 'color-anchor' } },
  };
  const text = await moduleOf(config);
  expect(await moduleOf({ ...config, format: 'css' })).toBe(text);
  const { colors, spacing } = run(text).defaultTheme;
  expect([colors.anchor, colors.white, spacing.gutter]).toEqual(['rgb(0 0 0)', 'rgb(255 255 255)', '1.5rem']);
});

test("tailwind.reset takes Tailwind's defaults out", async () => {
  const all = run(await moduleOf({ tailwind: { reset: true } })).defaultTheme;
  expect([all.colors.red, all.blur, all.spacing(0)]).toEqual([undefined, {}, '0px']);
  const some = run(await moduleOf({ tailwind: { reset: ['color'] } })).defaultTheme;
  expect([some.colors.red, some.blur.sm]).toEqual([undefined, '8px']);
});

test('a combination of contexts with a value of its own is a variant', async () => {
  const { css } = await compileFiles(
    {
      'tokens/core.json': { color: { a: { _: '#000000', dark: '#111111' }, b: '#222222', c: '#333333' } },
      'tokens/high.json': { color: { b: '{color.a}' } },
    },
    { types: true, themes: { high: { source: 'high.json', axis: 'contrast' } } },
  );
  const { variants, selectors } = run(css(THEME));
  expect([variants.dark, variants.high, variants.darkHigh].map(({ colors }) => colors.b)).toEqual([
    '#222222',
    '#000000',
    '#111111',
  ]);
  expect(selectors.darkHigh).toBe('[data-theme="dark"][data-contrast="high"]');
});

test('the files compile under the strictest tsc, with literal types that refuse wrong names', async () => {
  const { css } = await compileFiles(brands, { types: true });
  const typesOnly = await moduleOf({ types: { generateRuntime: false } });
  expect(run(typesOnly)).toEqual({});
  const { errors, deprecated } = typeCheck({
    'theme.ts': css('brands/a/theme.ts'),
    'types.ts': typesOnly,
    'reset.ts': await moduleOf({ tailwind: { reset: true } }),
    'use.ts': `
      import { type BrandName, type Theme, type ThemeName, type TokenName, dark, defaultTheme, tailwind } from './theme.js';
      import { defaultTheme as reset } from './reset.js';
      import type { Tailwind } from './types.js';
      export const values: ['#ff0000', '#ffffff', '12px', '[data-theme="dark"]'] = [
        tailwind.variants.dark.colors.primary[500], dark.colors.link, tailwind.variants.compact.spacing.gutter, tailwind.selectors.dark,
      ];
      export const names: [BrandName, ThemeName, TokenName] = ['b', 'dark', 'color.primary.500'];
      export const ink: Tailwind['variants']['dark']['colors']['ink'] = '#ffffff';
      export const pad = (theme: Theme): string => theme.spacing(4) + theme.colors.ink + reset.spacing(-4);
      dark.colors.old;
      // @ts-expect-error
      dark.colors.primary[600];
      // @ts-expect-error
      tailwind.variants.sepia;
      // @ts-expect-error
      defaultTheme.colors.ink = '#000000';
      // @ts-expect-error
      export const light: '#000000' = dark.colors.ink;
      // @ts-expect-error
      export const brand: BrandName = 'c';
      // @ts-expect-error
      export const token: TokenName = 'color.primary';
      // @ts-expect-error
      reset.spacing(3);`,
  });
  expect(errors).toEqual([]);
  expect(deprecated('use.ts')).toEqual(["'old' is deprecated."]);
  expect(css('brands/a/theme.ts')).toMatch(/\/\*\* The brand colour\. \*\/\s+readonly "500"/);
}, 60_000);

test('a brand has the same bytes alone or with others', async () => {
  const [alone, together] = await Promise.all(
    [['b'], 'all'].map((each) => compileFiles(brands, { types: true, brands: each })),
  );
  for (const file of ['brands/b/theme.ts', 'brands/b/tailwind-merge.ts'])
    expect(alone?.css(file)).toBe(together?.css(file));
});

test('an override that no brand has a use for is a warning', async () => {
  const overrides = { drak: { 'colors.ink': 'red' }, dark: { 'colors.own': 'red', 'colors.inc': 'red' } };
  const { codes, report } = await compileFiles(brands, { types: { overrides } });
  expect(codes.filter((code) => code === 'unused-config')).toHaveLength(2);
  expect(report).toMatch(/Did you mean "?dark/);
  expect(report).toMatch(/Did you mean "?colors\.ink/);
});

test('wrong options are located', async () => {
  const types = {
    includeDefaults: { color: false },
    nesting: { colors: { maxDepth: -1 } },
    overrides: { dark: { a: { b: null } } },
  };
  const { diagnostics } = await build({ cwd: createProject({ ...brands, 'synapse.config.json': { types } }).root });
  expect(diagnostics.map(({ message, location }) => [location?.line, message])).toEqual([
    [4, 'Unknown key types.includeDefaults.color.'],
    [8, 'types.nesting.colors.maxDepth must be a whole number, 0 or more, not -1.'],
    [14, expect.stringContaining('types.overrides.dark.a.b must be a CSS value')],
  ]);
});

test('a session makes only the changed brand again, and all when a brand is added', async () => {
  const project = createProject(brands);
  const session = new Session(defaultSettings(project.root, { types: true }));
  const fileOfA = async () =>
    (await session.build(disk)).compilation.files.find(({ path }) => path === 'brands/a/theme.ts');
  const first = await fileOfA();
  project.write({ 'tokens/brands/b/core.json': { color: { primary: { 500: '#00ff00' } } } });
  expect(await fileOfA()).toBe(first);
  expect(project.read('_generated/brands/b/theme.ts')).toContain('#00ff00');
  project.write({ 'tokens/brands/c/core.json': { color: { own: '#222222' } } });
  expect((await fileOfA())?.content).toContain('| "c"');
});

test("--types keeps the config's options, and its files are checked and cleaned up like the CSS", async () => {
  const project = createProject({ 'tokens/core.json': tokens, 'only.json': { types: { generateRuntime: false } } });
  const file = `_generated/${THEME}`;
  await runCli(project, ['build', '--types', '--config', 'only.json']);
  expect(project.read(file)).not.toContain('export const');
  expect((await runCli(project, ['check', '--stale', '--types'])).stderr).toContain(`${file} differs`);
  await runCli(project, ['build']);
  expect(project.list('_generated').filter((path) => path.endsWith('.ts'))).toEqual([]);
}, 60_000);
