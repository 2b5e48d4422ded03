import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { register } from '@tokens-studio/sd-transforms';
import StyleDictionary from 'style-dictionary';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createTailwindV4Plugin, createTransformHooks } from '../../src/index.js';
import { browserTest } from '../support/browser.js';
import { compileFiles } from '../support/compile.js';
import { REPOSITORY } from '../support/project.js';
import { expectStyles } from '../support/styles.js';
import { runTailwind } from '../support/tailwind.js';
import { asResult, pluginCss, token } from './support.js';

await register(StyleDictionary);

const tokens = {
  color: {
    $type: 'color',
    blue: { $value: 'oklch(0.57 0.19 248)', $description: 'The brand' },
    ink: { $value: '#111' },
    text: { _: { $value: '{color.ink}' }, dark: { $value: '#eee' } },
    link: { $value: '{color.text._}' },
  },
  spacing: {
    0: token('dimension', '0'),
    '0.5': token('dimension', '0.125rem'),
    4: token('spacing', '16'),
    8: token('spacing', '{spacing.4} * 2'),
    inset: token('dimension', '8px 16px'),
  },
  round: token('borderRadius', '6px'),
  lift: token('boxShadow', { x: 0, y: 2, blur: 4, spread: 0, color: '{color.ink}', type: 'dropShadow' }),
  title: token('typography', { fontFamily: 'Open Sans', fontSize: '2rem', fontWeight: 'Bold', lineHeight: '120%' }),
  component: { card: token('component', { color: '{color.link}', '&:hover': { padding: '{spacing.4}' } }) },
};
const files = { 'tokens.json': tokens };
const legacy = { 'tokens.json': JSON.stringify(tokens).replaceAll('"$', '"') };

test.each([
  ['no transforms', files, {}, []],
  ['the css group', files, { transformGroup: 'css' }, []],
  ['Tokens Studio', files, { transformGroup: 'tokens-studio' }, ['tokens-studio']],
  ['the css group on legacy tokens', legacy, { transformGroup: 'css' }, []],
  ['Tokens Studio on legacy tokens', legacy, { transformGroup: 'tokens-studio' }, ['tokens-studio']],
])("after %s the stylesheet is the command line's", async (_, source, platform, preprocessors) => {
  const cli = await compileFiles(
    { 'tokens/tokens.json': tokens },
    { colorFormat: 'preserve', dimensionUnit: 'preserve', includeImport: true },
  );
  const css = await pluginCss(source, { platform, config: { preprocessors } });
  expect(css.split('\n').sort()).toEqual(cli.css().split('\n').slice(1).sort());
  expect(css).toMatch(/^@import 'tailwindcss';\n/);
});

browserTest('a registered format gives classes that follow nested themes', async () => {
  StyleDictionary.registerFormat({ name: 'tailwind-v4', format: createTailwindV4Plugin() });
  const dictionary = new StyleDictionary({
    tokens,
    log: { verbosity: 'silent' },
    platforms: { css: { files: [{ format: 'tailwind-v4' }] } },
  });
  const css = (await dictionary.formatPlatform('css'))[0]?.output as string;
  expect(css).toContain('--color-blue: oklch(0.57 0.19 248);');
  expect(css).toContain('--color-link: var(--color-text);');
  await expectStyles(asResult(css), {
    'dark > c-card p-0.5': { color: '#eee', 'padding-top': '2px' },
    'dark > light > text-link p-8': { color: '#111', 'padding-top': '32px' },
  });
});

test('a token that a filter leaves out has no variable, and its value is put in', async () => {
  const css = await pluginCss(files, { filter: ({ path }) => path[1] === 'link' });
  expect(css).toMatch(/--color-link: #111;[\s\S]*\[data-theme="dark"\] {\s+--color-link: #eee;/);
  expect(css).not.toMatch(/--color-(?:ink|text|blue)|spacing/);
});

test("the platform's prefix, and its own value and name transforms, take effect", async () => {
  const transforms = {
    double: {
      type: 'value',
      filter: ({ path }) => path[1] === '4',
      transform: ({ $value }) => `${Number.parseFloat($value) * 2}px`,
    },
    idle: { type: 'value', transitive: true, transform: ({ $value }) => $value },
    invert: { type: 'value', transitive: true, filter: ({ path }) => path[0] === 'round', transform: () => '1px' },
    short: { type: 'name', transform: ({ name }) => name.replace('color', 'c') },
  };
  const css = await pluginCss(files, {
    config: { hooks: { transforms } } as never,
    platform: { transformGroup: 'css', prefix: 'ds', transforms: Object.keys(transforms) },
  });
  for (const line of [
    '--ds-spacing-4: 32px',
    '--ds-round: 1px',
    '--ds-spacing-inset: 8px 16px',
    '--ds-c-link: var(--ds-c-text)',
  ])
    expect(css).toContain(line);
  expect(await runTailwind(css, ['bg-link'])).toContain('background-color: var(--ds-c-link)');
});

test('faults throw one error, with the file and line of each', async () => {
  const source = { 'a.json': { one: token('color', '#12') }, 'b.json': { two: token('color', 'red; x') } };
  await expect(pluginCss(source)).rejects.toThrow(
    /invalid-value\] one[\s\S]*a\.json:4:15[\s\S]*two[\s\S]*b\.json:4:15/,
  );
});

test("warnings follow Style Dictionary's log settings", async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  onTestFinished(() => void [warn.mockRestore(), log.mockRestore()]);
  const run = (settings: object) =>
    pluginCss({ 'a.json': { empty: token('utility', {}) } }, { config: { log: settings } });
  await run({ warnings: 'disabled' });
  await run({ verbosity: 'silent' });
  expect(warn).not.toHaveBeenCalled();
  await run({});
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('warning[empty-class]'));
  await expect(run({ warnings: 'error' })).rejects.toThrow('empty-class');
});

test('the hooks give css/variables names and values from raw tokens', async () => {
  const { component: _, ...rest } = tokens;
  const dictionary = new StyleDictionary({
    tokens: {
      ...rest,
      glass: token('color', { colorSpace: 'srgb', components: [1, 0, 0], alpha: 0.5 }),
      short: '{color.text}',
      old: { value: '4px' },
    },
    log: { warnings: 'error', verbosity: 'silent' },
    hooks: createTransformHooks({ colorFormat: 'rgb', dimensionUnit: 'rem' }),
    preprocessors: ['synapse/normalize'],
    platforms: { css: { transformGroup: 'synapse/css', files: [{ format: 'css/variables' }] } },
  });
  const css = (await dictionary.formatPlatform('css'))[0]?.output as string;
  expect(Object.fromEntries([...css.matchAll(/--(\S+): (.*?);/g)].map((match) => match.slice(1)))).toMatchObject({
    'color-text': 'rgb(17 17 17)',
    'spacing-0_5': '0.125rem',
    'spacing-8': '2rem',
    'spacing-inset': '0.5rem 1rem',
    lift: '0rem 0.125rem 0.25rem rgb(17 17 17)',
    title: '700 2rem/1.2 "Open Sans"',
    glass: 'rgb(255 0 0 / 0.5)',
    short: 'rgb(17 17 17)',
    old: '0.25rem',
  });
});

test('the sample Style Dictionary config builds a theme that Tailwind takes', async () => {
  const args = [
    'node_modules/style-dictionary/bin/style-dictionary.js',
    'build',
    '--config',
    'config/style-dictionary.config.js',
  ];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: REPOSITORY, encoding: 'utf8' });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  const css = readFileSync(join(REPOSITORY, '_generated/style-dictionary/neon-tech.css'), 'utf8');
  const app = await runTailwind(css, ['hocus:bg-primary', 'md:c-button-primary']);
  expect(app).toContain('background-color: var(--semantic-color-primary)');
  expect(app).toContain('.md\\:c-button-primary');
});
