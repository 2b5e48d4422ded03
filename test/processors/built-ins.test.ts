import { __unstable__loadDesignSystem } from '@tailwindcss/node';
import { expect, test } from 'vitest';
import * as defaults from '../../src/processors/tailwind/defaults.js';
import { NAMESPACES } from '../../src/values/key-name.js';
import { browserTest, openPage } from '../support/browser.js';
import { compileTokens } from '../support/compile.js';
import { REPOSITORY } from '../support/project.js';
import { expectStyles } from '../support/styles.js';
import { appCss } from '../support/tailwind.js';

const load = (theme = '') =>
  __unstable__loadDesignSystem(`@import "tailwindcss"; @theme inline { ${theme} }`, { base: REPOSITORY });
const tailwind = await load();
const defaultOf = (key) =>
  tailwind.theme
    .get([`--${key}`])
    ?.replace(/\s+/g, ' ')
    .replaceAll('"', "'");

test("the table of defaults is the installed Tailwind's", () => {
  const table = [...defaults.DEFAULT_THEME, ...defaults.DEFAULT_TRANSITION];
  expect(table.map(([key]) => [key, defaultOf(key)])).toEqual(table);
  const keysIn = (namespace) => tailwind.theme.keysInNamespaces([`--${namespace}`]);
  for (const namespace of ['container', 'text', 'radius', 'font'])
    expect([...defaults.DEFAULT_THEME.keys()]).toEqual(
      expect.arrayContaining(keysIn(namespace).map((name) => `${namespace}-${name}`)),
    );
  expect(defaults.DEFAULT_WEIGHTS).toEqual(keysIn('font-weight'));
  expect([...defaults.DEFAULT_ANIMATIONS].map((entry) => entry.join(' '))).toEqual(
    keysIn('animate').map((name) => defaultOf(`animate-${name}`)),
  );
});

test("the table of variants is the installed Tailwind's", () => {
  const real = [...tailwind.variants.keys()].filter((name) => /^\w/.test(name) && name !== 'dark');
  expect([...defaults.BUILT_IN_VARIANTS].sort()).toEqual(real.sort());
});

test('the table of first words covers the keys of the installed Tailwind and of Synapse', () => {
  const keys = [...[...tailwind.theme.entries()].map(([key]) => key.slice(2)), ...NAMESPACES];
  expect(keys.filter((key) => !defaults.NAMESPACE_STARTS.has(key.split('-')[0]))).toEqual([]);
});

test('each namespace is read by the utility that the table names', async () => {
  const namespaces = NAMESPACES.filter((namespace) => namespace !== 'breakpoint');
  const system = await load(namespaces.map((namespace, i) => `--${namespace}-n${i}: var(--probe);`).join(''));
  const classes = namespaces.map((namespace, i) => `${defaults.UTILITY_OF[namespace] ?? namespace}-n${i}`);
  expect(classes.filter((name) => !system.candidatesToCss([name])[0]?.includes('--probe'))).toEqual([]);
});

test('each class in the table of shared ones is a built-in that its key changes', async () => {
  const shared = [...defaults.SHARED_CLASSES];
  const system = await load(shared.map(([key]) => `--${key}: var(--probe);`).join(''));
  const holds = (name) => tailwind.candidatesToCss([name])[0] && system.candidatesToCss([name])[0]?.includes('--probe');
  expect(shared.filter(([, name]) => !holds(name))).toEqual([]);
});

test("spacing names leave Tailwind's physical sizing classes as they were", async () => {
  const names = ['xs', 'md', '2xl', ...defaults.CAPTURED_BY_SPACING.keys()];
  const result = await compileTokens({ spacing: Object.fromEntries(names.map((name) => [name, '3px'])) });
  expect(result.report).toBe('');
  const classes = tailwind
    .getClassList()
    .map(([name]) => name)
    .filter((name) => names.some((end) => name.endsWith(`-${end}`)))
    .filter((name) => !/^(?:min-|max-)?(?:inline|block)-|^translate-none$|^inset-shadow-/.test(name));
  expect(classes).toContain('max-w-md');
  expect((await appCss(result, classes)).match(/\S+ \{[^{}]*var\(--spacing-[^{}]*\}/g)).toBeNull();
});

browserTest('spacing names work beside the built-ins of the same names', async () => {
  await expectStyles(
    await compileTokens({ spacing: { md: '12px', none: '0px', lg: '20px' }, container: { lg: '640px' } }),
    {
      'p-md max-w-md leading-none': { 'padding-top': '12px', 'max-width': '28rem', 'line-height': '16px' },
      'max-w-none m-none': { 'max-width': 'none', 'margin-top': '0px' },
      'max-w-lg gap-lg': { 'max-width': '640px', 'row-gap': '20px' },
    },
  );
});

browserTest("a variable that has the name of one of Tailwind's leaves its class working", async () => {
  const sans = { $type: 'typography', $value: { fontFamily: 'Georgia', fontSize: '20px' } };
  await expectStyles(await compileTokens({ font: { sans }, text: { lg: '#ff0000' } }), {
    'text-lg': { 'font-size': '18px', '--text-lg': '#f00', 'font-family': defaultOf('font-sans') },
    'text-sans': { 'font-family': 'Georgia' },
  });
});

browserTest('sizes named s and l apply to every side', async () => {
  const result = await compileTokens({ radius: { s: '2px', l: '16px' }, borderWidth: { s: '2px', l: '5px' } });
  expect(result.codes).toEqual(Array(4).fill('captured-utility'));
  await expectStyles(result, {
    'rounded-s border-s': { 'border-radius': '2px', 'border-width': '2px' },
    'rounded-l border-l': { 'border-radius': '16px', 'border-width': '5px' },
  });
});

browserTest("an animation token can use Tailwind's keyframes, and a keyframes token can replace them", async () => {
  const result = await compileTokens({
    animation: { $type: 'animation', slow: { $value: 'spin 3s linear infinite' } },
    keyframes: { pulse: { $type: 'keyframes', $value: { from: { color: 'red' }, to: { color: 'red' } } } },
  });
  const body = '<p class="animate-slow"></p><p class="animate-pulse"></p>';
  const page = await openPage(await appCss(result, ['animate-slow', 'animate-pulse']), body);
  const frames = await page.evaluate(() => document.getAnimations().map(({ effect }) => effect.getKeyframes().at(-1)));
  expect(frames).toMatchObject([{ transform: 'rotate(360deg)' }, { color: 'rgb(255, 0, 0)' }]);
});

test.each([
  [
    { color: { body: '#111' }, fontSize: { body: '15px' } },
    'class-collision',
    /color\.body and fontSize\.body.*text-body/,
  ],
  [
    { fontFamily: { head: 'Inter' }, fontWeight: { head: 700 } },
    'class-collision',
    /fontFamily\.head and fontWeight\.head.*font-head/,
  ],
  [{ color: { base: '#111' } }, 'captured-utility', /color\.base.*text-base/],
  [{ fontFamily: { bold: 'Inter' } }, 'captured-utility', /font-bold/],
  [{ spacing: { block: '8px' } }, 'captured-utility', /spacing\.block.*inline-block/],
  [{ color: { solid: '#111' } }, 'captured-utility', /border-solid/],
  [{ space: { a: '1px' }, spacing: { a: '2px' } }, 'key-collision', /space\.a.*p-a|p-a.*space\.a/],
  [{ breakpoint: { wide: { _: '900px', dark: '800px' } } }, 'static-key', /56\.25rem/],
  [{ color: { 青: '#00f' } }, 'class-name', /青/],
  [{ color: { a: { _: '#00f', print: '#000' } } }, 'variant-name', /theme-print:/],
])('%j warns of %s and still builds in Tailwind', async (tokens, code, message) => {
  const result = await compileTokens(tokens);
  expect(result.diagnostics).toMatchObject([{ severity: 'warning', code, message: expect.stringMatching(message) }]);
  expect(await appCss(result, ['flex'])).toContain('.flex');
});
