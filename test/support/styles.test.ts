import { expect } from 'vitest';
import { browserTest } from './browser.js';
import { expectStyles } from './styles.js';

const content = `
  @theme { --color-card: #fff; --shadow-card: 0 1px 2px #f00; }
  [data-theme="dark"], .night, [data-contrast="high"] { --color-card: #111; }
  [data-theme="light"] { --color-card: #fff; }`;
const theme = {
  ok: true,
  diagnostics: [],
  files: [{ path: 'theme.css', content }],
  brands: [{ name: 'default', tokenCount: 2, themes: [], entry: 'theme.css' }],
};

browserTest('expectStyles reads classes and variables under nested themes', async () => {
  await expectStyles(theme, {
    'html dark > bg-card': { 'background-color': '#111' },
    'bg-card p-4 shadow-card': { 'background-color': 'white', 'padding-top': '1rem', 'box-shadow': '0 1px 2px red' },
    'dark > light > bg-card': { 'background-color': 'oklch(1 0 0)' },
    '.night > *': { '--color-card': 'rgb(17 17 17)', '--unset': '' },
    'contrast=high > bg-card': { 'background-color': '#111' },
  });
});

browserTest('expectStyles fails on a wrong value, and on a wanted value that is not CSS', async () => {
  await expect(expectStyles(theme, { 'dark > bg-card': { 'background-color': '#151515' } })).rejects.toThrow(/equal/);
  await expect(expectStyles(theme, { 'p-4': { 'padding-top': '17px' } })).rejects.toThrow(/equal/);
  await expect(expectStyles(theme, { 'p-4': { 'padding-top': '16 px' } })).rejects.toThrow(/not valid CSS/);
});
