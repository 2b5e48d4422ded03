import { expect, test } from 'vitest';
import { browserTest } from '../support/browser.js';
import { compileFiles } from '../support/compile.js';
import { expectStyles } from '../support/styles.js';

const component = ($value) => ({ $type: 'component', $value });

const FILES = {
  'tokens/core/base.json': { size: { pad: { $type: 'dimension', $value: '8px', $description: 'Inner space' } } },
  'tokens/components/button.json': {
    button: { bg: '{action}', pad: '{size.pad}' },
    component: {
      button: component({ color: '{action}', backgroundColor: '{button.bg}', padding: '{button.pad}', order: 1 }),
      large: component({ padding: '20px' }),
    },
  },
  'tokens/brands/plain/semantic.json': { action: '#0000ff' },
  'tokens/brands/night/semantic.json': { action: { _: '#00ff00', dark: '#008000' }, size: { pad: 12 } },
  'tokens/brands/patched/semantic.json': { action: '#ff0000', button: { pad: { _: '2px', tight: '1px' } } },
  'tokens/brands/replaced/semantic.json': { action: '#ff00ff', component: { button: { $value: { padding: '3px' } } } },
};

test.each([
  [{ format: 'tailwind' }, ['components/index.css', 'core.css', 'semantic.css', 'theme.css', 'vars.css']],
  [{ format: 'css', structure: 'detailed' }, ['components/index.css', 'core.css', 'semantic.css', 'index.css']],
  [{ structure: 'single' }, ['vars.css']],
] as const)('%j writes %j', async (config, paths) => {
  const result = await compileFiles(FILES, { ...config, brands: 'plain' });
  expect(result.files.map(({ path }) => path.replace('brands/plain/', ''))).toEqual(paths);
  expect(result.files.filter(({ content }) => content.includes('tailwindcss'))).toEqual([]);
});

test('shared components stay in the shared file when only brands define what they refer to', async () => {
  const result = await compileFiles(FILES);
  expect(result.report).toBe('');
  expect(result.css('components/index.css')).toMatch(/--button-bg: var\(--action\);[\s\S]*color: var\(--action\);/);
  expect(result.css('brands/patched/components.css')).not.toContain('.c-button');
  expect(result.css('brands/patched/theme.css')).toContain('components/index.css');
  expect(result.css('brands/replaced/theme.css')).not.toContain('components/index.css');
});

test('an override keeps the tier, type and description of the token', async () => {
  expect((await compileFiles(FILES)).css('brands/night/core.css')).toContain('/* Inner space */\n  --size-pad: 12px;');
});

test.each(['plain', 'night', 'patched', 'replaced'])('%s has the same bytes alone as with others', async (brands) => {
  const [alone, together] = [await compileFiles(FILES, { brands }), await compileFiles(FILES)];
  expect(alone.files.length).toBeGreaterThan(0);
  for (const { path, content } of alone.files) expect(together.css(path)).toBe(content);
});

test('brands share the tokens that they do not change', async () => {
  const [night, patched, plain] = (await compileFiles(FILES)).brands.map(({ model }) => model.get('size.pad'));
  expect(patched).toBe(plain);
  expect(night).not.toBe(plain);
});

for (const entry of ['theme.css', 'vars.css']) {
  browserTest(`each brand has its own components through ${entry}`, async () => {
    const result = await compileFiles(FILES);
    const brands = {
      plain: { 'c-button c-large': { color: 'blue', 'background-color': 'blue', 'padding-top': '20px' } },
      night: { 'dark > c-button': { 'background-color': 'green', 'padding-top': '12px' } },
      patched: { 'tight > c-button': { 'padding-top': '1px' }, 'tight > light > c-button': { 'padding-top': '2px' } },
      replaced: { 'c-button': { 'padding-top': '3px', order: '0' }, 'c-button c-large': { 'padding-top': '20px' } },
    };
    for (const [brand, styles] of Object.entries(brands)) await expectStyles(result, styles, { brand, entry });
  });
}

browserTest("a shared class takes in a brand's text style and private values, and keeps its place", async () => {
  const result = await compileFiles(
    {
      'tokens/components.json': {
        tag: component({ font: '{label}', color: '{secret}' }),
        loud: component({ color: 'red' }),
      },
      'tokens/brands/a/core.json': { label: { $value: { fontSize: '11px', letterSpacing: '2px' } }, secret: '#0000ff' },
    },
    { private: ['secret'] },
  );
  await expectStyles(result, {
    'c-tag': { 'letter-spacing': '2px', color: 'blue', '--secret': '' },
    'c-tag c-loud': { color: 'red' },
  });
});
