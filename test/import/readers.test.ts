import { expect, test } from 'vitest';
import { imported } from './support.js';

test('Sass variables keep their references, and maths and colours are worked out', async () => {
  const { values, reasons, json } = await imported({
    'main.scss': `@use "sass:math";
@use "palette" as p;
// The main colour
$primary: p.$blue !default;
$primary: red !default;
$hover: darken($primary, 10%);
$veil: rgba($primary, .5);
$soft: mix(white, #000, 25%);
$gap: 8px;
$gap: $gap * 2;
$wide: $gap * 1.5 + 2px;
$ratio: math.div(24px, $gap);
$pad: $gap (-$gap);
$inner: calc(100% - #{$gap});
$stack: "Open Sans", serif;
$layers: (
  low: 1, // a comment
  "high": (toast: 50, link: $primary),
);
$top: map-get($layers, low);
$odd: my-function(1);
$worse: $odd;`,
    '_palette.scss': '$blue: #0066cc;',
  });
  expect(values).toEqual({
    blue: '#0066cc',
    primary: '{blue}',
    hover: '#004d99',
    veil: 'rgba(0, 102, 204, 0.5)',
    soft: '#404040',
    gap: '16px',
    wide: 'calc(({gap} * 1.5) + 2px)',
    ratio: 1.5,
    pad: '{gap} calc({gap} * -1)',
    inner: 'calc(100% - {gap})',
    stack: ['Open Sans', 'serif'],
    'layers.low': 1,
    'layers.high.toast': 50,
    'layers.high.link': '{primary}',
    top: '{layers.low}',
  });
  expect(json('tokens/semantic/color.json').primary.$description).toBe('The main colour');
  expect(reasons).toEqual({
    $odd: '21: my-function() cannot be worked out',
    $worse: '22: it needs $odd, which cannot be worked out',
  });
});

test('custom properties in SCSS come through loops and mixins into themes', async () => {
  const { values, json } = await imported({
    'a.scss': `$ink: #111; $tones: (calm: #eef, loud: #f00);
@mixin night($page: #000) { --page: #{$page}; }
:root { --ink: #{$ink}; --page: #fff; @each $name, $tone in $tones { --tone-#{$name}: #{$tone}; } &.dark { @include night; } }`,
  });
  expect(values).toMatchObject({ ink: '#111', page: '#fff', 'tone.calm': '{tones.calm}' });
  expect(json('tokens/themes/dark.json').page.$value).toBe('#000');
  expect(json('synapse.config.json').themes).toEqual({ dark: { selector: ':root.dark' } });
});

test('indented Sass is read', async () => {
  const { values } = await imported({ 'a.sass': '$ink: #111 // Text\n:root\n  --line: #{$ink}\n$gap: 4px\n' });
  expect(values).toEqual({ ink: '#111', line: '{ink}', gap: '4px' });
});

test('in Less the last value wins, wherever it is read', async () => {
  const { values, reasons } = await imported({
    'a.less': `@link: @brand;
@brand: red;
@import "more";
@veil: fade(@brand, 50%);
@half: (@gap / 2);
@gap : 8px;
@raw: ~"1px solid";
@sizes: { small: 4px; large: @gap; }
@picked: @sizes[small];
@loop: @loop;
:root { --edge: @brand; }`,
    'more.less': '@brand: #00f;',
  });
  expect(values).toEqual({
    link: '{brand}',
    brand: '#00f',
    veil: 'rgba(0, 0, 255, 0.5)',
    half: 'calc({gap} / 2)',
    gap: '8px',
    raw: '1px solid',
    'sizes.small': '4px',
    'sizes.large': '{gap}',
    picked: '{sizes.small}',
    edge: '{brand}',
  });
  expect(Object.keys(reasons)).toEqual(['@loop']);
});

test('a module gives its exported constants, and an object that is used twice gives references', async () => {
  const { values, reasons, json } = await imported({
    'theme.ts': `export const BRAND_BLUE: string = '#06c';
export const gray = { 100: '#eee', DEFAULT: '#888' } as const;
export const colors = { neutral: gray };
export const fonts = { body: ['Inter', 'sans-serif'] };
export const space = [0, 4];
export const rem = (px: number) => px / 16;
export default { gray, colors };`,
  });
  expect(values).toEqual({
    'brand-blue': '#06c',
    'gray.100': '#eee',
    'gray.$root': '#888',
    'colors.neutral.100': '{gray.100}',
    'colors.neutral.$root': '{gray}',
    'fonts.body': ['Inter', 'sans-serif'],
    'space.0': '0px',
    'space.1': '4px',
  });
  expect(json('tokens/core/size.json').space[1].$type).toBe('dimension');
  expect(reasons).toEqual({ rem: '6: a function is not a value' });
});

test('a v3 config loads without its packages', async () => {
  const { values, reasons, json } = await imported({
    'tailwind.config.ts': `import forms from 'a-plugin-that-is-absent';
import { fontFamily } from 'tailwindcss/defaultTheme';
export default {
  darkMode: ['selector', '[data-night]'],
  theme: {
    container: { center: true },
    colors: { ink: ({ opacityValue }) => (opacityValue ? 'red' : 'rgb(var(--ink))'), odd: forms.colors.odd },
    extend: { fontFamily: { serif: ['Lora', ...fontFamily.serif] }, height: (theme) => ({ bar: theme('spacing.4') }) },
  },
  plugins: [forms({ strategy: 'class' })],
};`,
  });
  expect(values).toMatchObject({ 'color.ink': 'rgb(var(--ink))', 'height.bar': '1rem' });
  expect(values['font.serif']).toEqual(expect.arrayContaining(['Lora', 'Georgia']));
  expect(Object.keys(reasons).sort()).toEqual(['a-plugin-that-is-absent', 'colors.odd', 'container', 'plugins']);
  expect(json('synapse.config.json')).toMatchObject({
    customVariants: { dark: '&:where([data-night], [data-night] *)' },
    tailwind: { reset: ['color'] },
  });
});

test('what would not build, and what is no token, is listed with its place', async () => {
  const { values, reasons, result } = await imported({
    'a.css': `@import "not-installed";
:root { --ok: 1px; --__proto__: 2px; --value: 3px; --type: 4px }
:root { --a: var(--b); --b: var(--a) }
:root { --block: { a: b } }
.card { --pad: 2px; padding: var(--pad) }
@utility tab-* { tab-size: --value(integer) }
@plugin "x";`,
  });
  expect(result.ok).toBe(true);
  expect(Object.values(values)).toEqual(expect.arrayContaining(['1px', '2px', '3px', '4px']));
  expect(reasons).toMatchObject({
    '@import "not-installed"': expect.stringMatching(/^1: it was not found/),
    '--block': expect.stringMatching(/^4: /),
    '--pad': expect.stringMatching(/^5: it belongs to \.card/),
    '.card': expect.stringMatching(/^5: a style rule/),
    '@utility tab-*': expect.stringMatching(/^6: /),
    '@plugin "x"': expect.stringMatching(/^7: /),
  });
  expect(reasons['--a'] ?? reasons['--b']).toMatch(/^3: /);
});
