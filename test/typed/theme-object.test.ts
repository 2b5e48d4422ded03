import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tailwindDefaults } from '../../src/typed/defaults.js';
import { themeModule } from '../../src/typed/module-text.js';
import { themeObjects } from '../../src/typed/theme-object.js';
import type { NestingOptions, ThemeSource, TypesOptions } from '../../src/typed/theme-source.js';
import { REPOSITORY } from '../support/project.js';
import { plain, run, sourceOf, typeCheck, valuesOf } from './support.js';

const defaults = tailwindDefaults(REPOSITORY);
const themeOf = (source: ThemeSource, options?: TypesOptions) => themeObjects(source, options).variants.default;
const dark = (values: Record<string, string>) => [{ name: 'dark', selector: '.dark', values: valuesOf(values) }];

test('each namespace has its property', () => {
  const theme = themeOf(
    sourceOf({
      'color-card': 'a',
      'color-card-foreground': 'b',
      'spacing-0_5': 'c',
      'spacing--1': 'd',
      'font-sans': 'e',
      'font-sans--font-feature-settings': 'f',
      'font-weight-bold': 'g',
      'text-body-sm': 'h',
      'text-body-sm--line-height': 'i',
      'text-shadow-sm': 'j',
      radius: 'k',
      'z-index-modal': 'l',
      'default-font-family': 'm',
      'sidebar-width': 'n',
    }),
  );
  expect(plain(theme)).toMatchObject({
    colors: { card: { DEFAULT: 'a', foreground: 'b' } },
    spacing: { 0.5: 'c', '-1': 'd' },
    fonts: { sans: 'e', sansFontFeatureSettings: 'f' },
    fontWeight: { bold: 'g' },
    fontSize: { 'body-sm': { size: 'h', lineHeight: 'i' } },
    textShadows: { sm: 'j' },
    radius: { DEFAULT: 'k' },
    zIndex: { modal: 'l' },
    defaults: { fontFamily: 'm' },
    other: { sidebar: { width: 'n' } },
  });
});

test.each<[string, NestingOptions, unknown]>([
  ['blue-sky-light-50', {}, { blue: { sky: { light: { 50: 'x' } } } }],
  ['blue-sky-light-50', { maxDepth: 1 }, { blue: { skyLight50: 'x' } }],
  ['blue-sky-light-50', { maxDepth: 1, flattenMode: 'literal' }, { blue: { 'sky-light-50': 'x' } }],
  ['blue-sky-light-50', { maxDepth: 0 }, { blueSkyLight50: 'x' }],
  ['button--primary', {}, { 'button-': { primary: 'x' } }],
  ['button--primary', { consecutiveDashes: 'nest' }, { button: { primary: 'x' } }],
  ['button--primary', { consecutiveDashes: 'camelcase' }, { buttonPrimary: 'x' }],
  ['button--primary', { consecutiveDashes: 'exclude' }, {}],
  ['step--1', {}, { step: { '-1': 'x' } }],
])('%s nests under %j', (name, nesting, expected) => {
  const source = sourceOf({ [`color-${name}`]: 'x' });
  expect(themeOf(source, { nesting: { colors: nesting } }).colors).toEqual(expected);
  expect(themeOf(source, { nesting: { default: nesting } }).colors).toEqual(expected);
});

test('a name whose place is taken stands under its whole name', () => {
  const source = sourceOf({ 'color-a-1-2': 'x', 'color-a-12': 'y' });
  expect(themeOf(source, { nesting: { colors: { maxDepth: 0 } } }).colors).toEqual({ a12: 'x', 'a-12': 'y' });
});

const word = fc.constantFrom(...'a b aB 1 0_5 0.5 DEFAULT __proto__ constructor name length size base '.split(' '));
const key = fc
  .tuple(fc.constantFrom('color', 'spacing', 'text', 'font', 'other', 'a'), fc.array(word, { maxLength: 3 }))
  .map(([namespace, words]) => [namespace, ...words].join('-'));
const cases = fc
  .tuple(
    fc.uniqueArray(key, { maxLength: 40, size: 'max' }),
    fc.uniqueArray(key),
    fc.record({
      maxDepth: fc.constantFrom(0, 1, undefined),
      flattenMode: fc.constantFrom('camelcase', 'literal'),
      consecutiveDashes: fc.constantFrom('literal', 'nest', 'camelcase'),
    }),
  )
  .map(([keys, darkKeys, nesting]) => ({
    source: sourceOf(Object.fromEntries(keys.map((each) => [each, `<${each}>`])), {
      variants: dark(Object.fromEntries(darkKeys.map((each) => [each, `<dark ${each}>`]))),
    }),
    options: { nesting: { default: nesting, fontSize: nesting } } as TypesOptions,
  }));

test('no key is lost, and the module holds what the objects do', () => {
  fc.assert(
    fc.property(cases, ({ source, options }) => {
      const objects = themeObjects(source, options);
      const text = JSON.stringify(plain(objects));
      for (const { values } of [source, ...source.variants])
        for (const { value } of values.values()) expect(text).toContain(value);
      const generated = run(themeModule(source, options)).tailwind;
      expect(plain(generated)).toEqual(plain(objects));
    }),
    { seed: 6, numRuns: 150 },
  );
  expect(Object.keys(Object.prototype)).toEqual([]);
});

test('modules with awkward keys compile', () => {
  const samples = fc.sample(cases, { seed: 6, numRuns: 25 });
  const files = samples.map(({ source, options }, i) => [`${i}.ts`, themeModule(source, options)]);
  expect(typeCheck(Object.fromEntries(files)).errors).toEqual([]);
}, 60_000);

test.each([
  ['objects', (source: ThemeSource, options?: TypesOptions) => themeObjects(source, options)],
  ['module', (source: ThemeSource, options?: TypesOptions) => run(themeModule(source, options)).tailwind],
])('spacing(n) of the %s is the length of p-n', (_, make) => {
  const source = sourceOf(
    { 'spacing-4': '20px', 'spacing-name': '1px' },
    { defaults, variants: dark({ spacing: '2px' }) },
  );
  const { default: base, dark: other } = make(source, { includeDefaults: false }).variants;
  expect([4, -4, 3].map(base.spacing)).toEqual(['20px', 'calc(20px * -1)', 'calc(0.25rem * 3)']);
  expect([other.spacing(3), other.spacing.base, other.spacing.name]).toEqual(['calc(2px * 3)', '2px', '1px']);
  expect(() => make({ ...source, resets: ['*'] }).variants.default.spacing(3)).toThrow('has no spacing 3');
});

test("Tailwind's defaults are all there, or none, or those that are not turned off", () => {
  const source = sourceOf({ 'font-sans': 'Inter' }, { defaults });
  expect(plain(themeOf(source))).toMatchObject({
    colors: { white: '#fff' },
    spacing: { base: '0.25rem' },
    defaults: { fontFamily: 'Inter', transitionDuration: '150ms' },
    keyframes: { spin: '@keyframes spin { to { transform: rotate(360deg); } }' },
  });
  expect(JSON.stringify(plain(themeOf(source)))).not.toContain('--theme(');
  expect(themeOf(source, { includeDefaults: false }).fonts).toEqual({ sans: 'Inter' });
  const some = themeOf(source, { includeDefaults: { colors: false } });
  expect([some.colors, some.blur.sm]).toEqual([{}, '8px']);
});

test('initial removes defaults as it does in Tailwind', () => {
  const resets = ['color-lime-*', 'font-*', 'text-sm', 'animate-spin'];
  const theme = themeOf(sourceOf({ 'color-lime-1': 'x' }, { defaults, resets }));
  expect([theme.colors.lime, theme.fonts, theme.fontWeight.bold]).toEqual([{ 1: 'x' }, {}, '700']);
  expect([theme.fontSize.sm, theme.keyframes.spin, theme.defaults.fontFamily]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

test("a theme's overrides beat those for all, and a variant follows the default where it has no value", () => {
  const source = sourceOf(
    { 'color-a': '1', 'color-b': '2', 'color-c': '3', 'color-c-x': '4', 'text-sm': '5' },
    { variants: dark({ 'color-a': '6' }) },
  );
  const { variants } = themeObjects(source, {
    overrides: {
      '.dark': { colors: { c: 'dark' } },
      default: { 'colors.a': 'root', 'colors.b': 'root' },
      '*': { 'colors.c': 'all', 'fontSize.sm': 0 },
    },
  });
  expect(variants.default.colors).toEqual({ a: 'root', b: 'root', c: { DEFAULT: 'all', x: '4' } });
  expect(variants.dark?.colors).toEqual({ a: '6', b: 'root', c: { DEFAULT: 'dark', x: '4' } });
  expect(variants.dark?.fontSize).toEqual({ sm: { size: '0' } });
});

test("users' text stays text, in values, keys, names and comments", () => {
  const text = '*/ throw 1; /* "\'` \\ \n\u2028 </script> \ud800 @deprecated\n@ts-expect-error';
  const names = ['class', '2x', 'default', 'tailwind', 'constructor', text];
  const module = themeModule({
    values: new Map([
      ['color-a', { value: text, description: text }],
      [`color-${text}`, { value: 'x', deprecated: text }],
    ]),
    variants: names.map((name) => ({ name, selector: text, values: valuesOf({ 'color-a': name }) })),
    brands: [text],
  });
  const { defaultTheme, variants, selectors } = run(module);
  expect([defaultTheme.colors.a, selectors.class, variants.default_2.colors.a]).toEqual([text, text, 'default']);
  expect(Object.keys(variants)).toHaveLength(names.length + 1);
  const use = "import { defaultTheme } from './theme.js'; defaultTheme.colors.a;";
  const { errors, deprecated } = typeCheck({ 'theme.ts': module, 'use.ts': use });
  expect([errors, deprecated('use.ts')]).toEqual([[], []]);
}, 60_000);

test('a variant adds only its differences to the module', () => {
  const values = Object.fromEntries(Array.from({ length: 2000 }, (_, i) => [`color-c${i}`, '#000']));
  const alone = themeModule(sourceOf(values)).length;
  expect(themeModule(sourceOf(values, { variants: dark({ 'color-c1': '#fff' }) })).length - alone).toBeLessThan(500);
});
