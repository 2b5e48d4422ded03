import { expect } from 'vitest';
import { browserTest } from '../support/browser.js';
import { expectRoundTrip } from './support.js';

browserTest('a stylesheet in the manner of shadcn/ui computes the same, and each colour is one token', async () => {
  const css = `@import "tailwindcss";
    @custom-variant dark (&:is(.dark *));
    @theme inline {
      --color-primary: var(--primary);
      --color-primary-foreground: var(--primary-foreground);
      --color-ring: hsl(var(--ring));
      --radius-md: calc(var(--radius) - 2px);
      --radius-lg: var(--radius);
      --font-sans: var(--font-sans);
      --font-mono: var(--font-loaded), monospace;
      --shadow-sm: var(--shadow-sm);
    }
    :root {
      --radius: 0.625rem;
      --primary: oklch(0.6 0.25 29); /* Buttons */
      --primary-foreground: oklch(1 0 0 / 90%);
      --ring: 0 0% 40%;
      --shadow-sm: 0 1px 2px 0 hsl(0 0% 0% / 0.1);
    }
    .dark {
      --primary: oklch(0.9 0.1 200);
      --ring: 210 40% 98%;
      --shadow-sm: 0 4px 8px 0 hsl(0 0% 0% / 0.5);
    }`;
  const { json, result } = await expectRoundTrip(
    { 'app.css': css },
    {
      own: 'body { --font-sans: Georgia; --font-loaded: Courier } .local { --primary: red; --radius: 3px }',
      classes: `bg-primary bg-primary/50 text-primary-foreground bg-ring rounded rounded-md rounded-lg font-sans font-mono
        shadow-sm dark:underline`,
      styles: ['color: var(--primary)', 'color: hsl(var(--ring) / 0.5)', 'margin: var(--radius-md)'],
      states: ['class="dark"'],
    },
  );
  expect(json('tokens/core/color.json').primary).toEqual({
    $type: 'color',
    $value: 'oklch(0.6 0.25 29)',
    $description: 'Buttons',
  });
  expect(json('tokens/semantic/border.json').radius.md.$value).toBe('calc({radius} - 2px)');
  expect(result).toMatchObject({ themes: ['dark'], leftOut: [], diagnostics: [] });
});

browserTest('a theme keeps its companions, keyframes, bare keys, resets and classes', async () => {
  const css = `@theme {
      --color-*: initial;
      --color-brandBlue: #06c;
      --color-link: var(--color-brandBlue);
      --spacing: 3px;
      --spacing-1\\.5: 7px;
      --radius: 5px;
      --text-hero: 3rem;
      --text-hero--line-height: 1.1;
      --text-hero--letter-spacing: -0.02em;
      --text-body: 1rem;
      --text-body--line-height: calc(1.5 / 1);
      --text-sm--line-height: 2;
      --font-display: "Open Sans", serif;
      --font-display--font-feature-settings: "ss01";
      --breakpoint-tablet: 600px;
      --shadow-card: 0 1px 2px var(--color-link);
      --ease-snap: cubic-bezier(.2, 0, 0, 1);
      --background-color-page: #eee;
      --animate-in: fadeIn 1s var(--ease-snap) infinite;
      --animate-spin: spin 3s linear infinite;
      @keyframes fadeIn { from { opacity: 0.2 } 50%, 100% { opacity: 1 } }
      @keyframes spin { to { rotate: 10deg } }
    }
    [data-density="compact"] { --spacing: 2px; --text-body: 0.8rem }
    @utility stack { display: grid; gap: --spacing(2); & > * { color: var(--color-link) } }
    @layer components { .card { padding: 4px; color: var(--color-link) } .card:first-child { margin: 1px } }`;
  const { result } = await expectRoundTrip(
    { 'app.css': css },
    {
      classes: `bg-red-500 bg-brandBlue text-link p-4 p-1.5 rounded text-hero text-body text-sm font-display tablet:flex
        shadow-card ease-snap bg-page animate-in animate-spin stack card`,
      styles: [
        'font-size: var(--text-hero); line-height: var(--text-hero--line-height)',
        'font-size: var(--text-body); color: var(--color-brandBlue)',
      ],
      states: ['data-density="compact"'],
    },
  );
  expect(result.diagnostics).toEqual([]);
});

browserTest('plain custom properties keep their names and bare numbers, and change no built-in class', async () => {
  const css = `:root, .light { --pageBg: #fff; --ink_soft: #555; --accent: var(--ink_soft, red); --glow: 3px }
    :root { --space-4: 5px; --red-500: pink; --icon-size: 20; --opacity-dim: .5; --gap: 0; --label: Foo Bar; --rgb: 1, 2, 3; --color-blue-500: teal }
    @media (prefers-color-scheme: dark) { :root:where(:not(.light)) { --pageBg: #111 } }
    .dark { --pageBg: #000; --ink_soft: #aaa; --glow: 2px }
    @media (min-width: 768px) { :root { --space-4: 9px } }`;
  await expectRoundTrip(
    { 'vars.css': css },
    {
      classes: 'p-4 bg-red-500 bg-blue-500',
      styles: [
        'background: var(--pageBg); color: var(--ink_soft); margin: var(--space-4); padding: var(--glow, 1px)',
        'width: calc(var(--icon-size) * 1px); height: calc(var(--opacity-dim) * 10px); z-index: var(--gap)',
        'font-family: var(--label); color: rgba(var(--rgb), 0.5)',
      ],
      states: ['class="dark"', 'class="light"'],
    },
  );
});

browserTest('a page that is dark by default keeps its light theme off the root', async () => {
  const css = ':root { --page: #000 } [data-theme="light"] { --page: #fff }';
  await expectRoundTrip(
    { 'vars.css': css },
    { classes: 'flex', styles: ['color: var(--page)'], states: ['data-theme="light"'] },
  );
});

browserTest('a v3 config gives the classes that Tailwind itself makes of it', async () => {
  const config = `module.exports = {
    darkMode: 'class',
    theme: {
      screens: { tablet: '640px', short: { raw: '(max-width: 600px)' } },
      extend: {
        colors: { brand: { DEFAULT: '#06c', 500: '#08f' }, ink: 'rgb(var(--ink) / <alpha-value>)', darkBlue: 'navy' },
        spacing: { 4.5: '19px', gutter: '2rem' },
        maxWidth: ({ theme }) => ({ page: theme('spacing.gutter') }),
        borderRadius: { lg: 'var(--radius)', DEFAULT: '3px' },
        fontFamily: { sans: ['var(--font-sans)', 'serif'] },
        fontSize: { hero: ['3rem', { lineHeight: '1', fontWeight: '700' }], tiny: ['10px', '12px'] },
        boxShadow: { card: ['0 1px 2px #0003', '0 0 1px red'] },
        keyframes: { slideUp: { '0%': { marginTop: '4px' }, to: { marginTop: 0 } } },
        animation: { slideUp: 'slideUp 1s infinite' },
        zIndex: { modal: 40 },
      },
    },
  };`;
  await expectRoundTrip(
    { 'tailwind.config.cjs': config },
    {
      before: (path) => `@config ${JSON.stringify(path)};`,
      own: ':root { --font-sans: Georgia } body { --ink: 1 2 3; --radius: 7px } .dark { --ink: 9 9 9 }',
      classes: `bg-brand bg-brand-500 text-ink bg-darkBlue p-4.5 max-w-page rounded rounded-lg font-sans text-hero text-tiny
        shadow-card animate-slideUp z-modal tablet:flex short:flex dark:underline`,
      states: ['class="dark"'],
    },
  );
});
