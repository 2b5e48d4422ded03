import { optimize } from '@tailwindcss/node';
import { expect } from 'vitest';
import { browserTest } from '../support/browser.js';
import { compileFiles, compileTokens } from '../support/compile.js';
import { expectStyles } from '../support/styles.js';
import { appCss } from '../support/tailwind.js';

const FILES = {
  'tokens/core.json': {
    ink: { _: '#111111', dark: '#eeeeee' },
    gap: { _: '8px', compact: '4px' },
    line: { _: '1px', dark: '2px' },
    edge: { _: '5px', dark: '6px', compact: '7px' },
    hidden: {
      $extensions: { synapse: { private: true } },
      a: { _: '10px', dark: '20px' },
      b: { _: '1px', compact: '2px' },
    },
  },
  'tokens/semantic.json': {
    semantic: {
      fg: '{ink}',
      night: '{ink.dark}',
      day: '{ink._}',
      sum: '{gap} + {line}',
      mixed: '{hidden.a} + {hidden.b}',
      own: { _: '{gap}', dark: '3px' },
    },
  },
  'tokens/components.json': { button: { fg: '{semantic.fg}', pad: '{semantic.own}' } },
};

const THEMES = ['light', 'dark', 'compact'];
const nestings = (depth) =>
  depth === 0 ? [[]] : [[], ...THEMES.flatMap((outer) => nestings(depth - 1).map((inner) => [outer, ...inner]))];

/** What each class must compute under every nesting of themes up to three deep. */
const EXPECTED = Object.fromEntries(
  nestings(3).map((themes, i) => {
    const held = themes.slice(themes.lastIndexOf('light') + 1);
    const [dark, compact] = [held.includes('dark'), held.includes('compact')];
    const gap = compact ? 4 : 8;
    const steps = themes.map((theme, depth) => (depth === 0 && i % 2 ? `html ${theme}` : theme));
    const classes =
      'text-button-fg bg-night border-day pt-sum pb-mixed pl-button-pad pr-edge dark:flex compact:z-1 light:order-1';
    const styles = {
      color: dark ? '#eee' : '#111',
      'background-color': '#eee',
      'border-top-color': dark ? '#eee' : '#111',
      'padding-top': `${gap + (dark ? 2 : 1)}px`,
      'padding-bottom': `${(dark ? 20 : 10) + (compact ? 2 : 1)}px`,
      'padding-left': `${dark ? 3 : gap}px`,
      'padding-right': { dark: '6px', compact: '7px' }[held.at(-1)] ?? '5px',
      display: dark ? 'flex' : 'block',
      'z-index': compact ? '1' : 'auto',
      order: dark ? '0' : '1',
    };
    return [[...steps, classes].join(' > '), styles];
  }),
);

browserTest('every nesting of themes is right through all tiers', async () => {
  const result = await compileFiles(FILES);
  expect(result.report).toBe('');
  await expectStyles(result, EXPECTED);
});

browserTest('it stays right in one minified file that Tailwind has optimised', async () => {
  const result = await compileFiles(FILES, { structure: 'single', minify: true });
  const css = await appCss(result, Object.keys(EXPECTED)[0].split(' '));
  const content = optimize(css, { minify: true }).code;
  await expectStyles({ ...result, files: [{ path: result.brands[0].entry, content }] }, EXPECTED);
});

const PAIR = { color: { ink: { _: '#111111', dark: '#eeeeee' } }, semantic: { fg: '{color.ink}' } };
const LIGHT = { color: '#111', display: 'block' };
const DARK = { color: '#eee', display: 'flex' };
const PROBE = 'text-fg dark:flex';

for (const [selector, mark] of [
  ['.night', '.night'],
  ['html.a, .b', 'html .a'],
  ['[data-mode="x"]', 'mode=x'],
]) {
  browserTest(`a theme on ${selector} switches tokens and its variant`, async () => {
    await expectStyles(await compileTokens(PAIR, { themes: { dark: { selector } } }), {
      [`${mark} > ${PROBE}`]: DARK,
      [`${mark} > light > ${PROBE}`]: LIGHT,
      [`dark > ${PROBE}`]: LIGHT,
    });
  });
}

for (const colorScheme of ['light', 'dark'] as const) {
  browserTest(`a media theme follows a ${colorScheme} system until the page chooses`, async () => {
    const result = await compileTokens(PAIR, { themes: { dark: { media: '(prefers-color-scheme: dark)' } } });
    const styles = {
      [PROBE]: colorScheme === 'dark' ? DARK : LIGHT,
      'light:flex': { display: colorScheme === 'dark' ? 'block' : 'flex' },
      [`html light > ${PROBE}`]: LIGHT,
      [`light > ${PROBE}`]: LIGHT,
      [`html light > dark > ${PROBE}`]: DARK,
    };
    await expectStyles(result, styles, { colorScheme });
  });
}

browserTest('defaultTheme puts another theme at the root', async () => {
  await expectStyles(await compileTokens(PAIR, { defaultTheme: 'dark' }), {
    [PROBE]: DARK,
    [`light > ${PROBE}`]: LIGHT,
    [`html light > dark > ${PROBE}`]: DARK,
  });
});

browserTest("an app's own var() of a theme key follows nested themes", async () => {
  await expectStyles(await compileTokens(PAIR), { 'dark > *': { '--color-fg': '#eee' } });
});

browserTest('themes on two axes combine, on one element too', async () => {
  const files = {
    'tokens/base.json': { color: { ink: '#111111', strong: '#000000', fg: '{color.ink}' } },
    'tokens/themes/dark.json': { color: { ink: '#eeeeee', strong: '#ffffff' } },
    'tokens/themes/high.json': { color: { fg: '{color.strong}' } },
  };
  await expectStyles(await compileFiles(files, { themes: { high: { axis: 'contrast' } } }), {
    'dark contrast=high > text-fg': { color: '#fff' },
    'contrast=high > dark > light > text-fg': { color: '#000' },
    'dark > text-fg': { color: '#eee' },
  });
});

browserTest('a token that only one theme has does nothing elsewhere', async () => {
  const result = await compileFiles({
    'tokens/base.json': PAIR,
    'tokens/themes/dark.json': { color: { glow: '#ff0000' } },
  });
  expect(result.codes).toEqual(['missing-in-theme']);
  await expectStyles(result, {
    'dark > bg-glow': { 'background-color': 'red' },
    'dark > light > bg-glow': { 'background-color': 'transparent' },
  });
});
