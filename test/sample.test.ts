import { wcagContrast } from 'culori';
import { expect, test } from 'vitest';
import { compile } from '../src/index.js';
import { browserTest, openPage } from './support/browser.js';
import { REPOSITORY } from './support/project.js';
import { expectStyles } from './support/styles.js';
import { appCss } from './support/tailwind.js';

const sample = await compile({ cwd: REPOSITORY });

test.each(['tailwind', 'css'] as const)('the sample builds as %s without a warning', async (format) => {
  expect(await compile({ cwd: REPOSITORY, format })).toMatchObject({
    diagnostics: [],
    brands: [{ name: 'crimson-corp' }, { name: 'neon-tech' }],
  });
});

/** Each `on-x` and `on-x-*` is text on `x` and `x-*`. Edges and focus rings stand on the surfaces. */
function pairsOf(roles) {
  const family = (name) => roles.filter((role) => role === name || role.startsWith(`${name}-`));
  return [
    ...family('on').flatMap((text) => family(text.split('-')[1]).map((ground) => [text, ground, 4.5])),
    ...['line-strong', 'focus'].flatMap((edge) => family('surface').map((ground) => [edge, ground, 3])),
  ];
}

for (const brand of ['crimson-corp', 'neon-tech']) {
  browserTest(`${brand} has WCAG AA contrast in light and dark`, async () => {
    const css = await appCss(sample, [], { brand });
    const roles = [...new Set(css.match(/(?<=--semantic-color-)[\w-]+(?=:)/g))];
    const pairs = pairsOf(roles);
    expect(pairs.length).toBeGreaterThan(20);
    for (const theme of ['light', 'dark']) {
      const swatches = roles.map((role) => `<i style="color: var(--semantic-color-${role})"></i>`).join('');
      const page = await openPage(css, `<div data-theme="${theme}">${swatches}</div>`);
      const colors = await page.$$eval('i', (all) => all.map((each) => getComputedStyle(each).color));
      const colorOf = (role) => colors[roles.indexOf(role)];
      const tooFaint = pairs.filter(([front, ground, least]) => wcagContrast(colorOf(front), colorOf(ground)) < least);
      expect({ theme, tooFaint }).toEqual({ theme, tooFaint: [] });
    }
  });
}

browserTest('components follow the brand, the theme and the density', async () => {
  await expectStyles(
    sample,
    {
      'c-button-primary': { 'border-radius': '9999px', 'min-height': '40px', 'font-weight': '600' },
      'dark > compact > c-card': { 'background-color': 'var(--color-neutral-900)', 'padding-top': '16px' },
      'dark > light > c-card': { 'background-color': '#fff', 'padding-top': '24px' },
      'text-title': { 'font-family': 'var(--font-family-mono)', 'font-size': '24px' },
      'compact > stack animate-rise-in': { 'row-gap': '8px', 'animation-name': 'rise-in' },
    },
    { brand: 'neon-tech' },
  );
  await expectStyles(
    sample,
    {
      'c-button-primary': { 'border-radius': '2px', 'background-color': 'var(--color-brand-600)' },
      'dark > c-card': { 'border-top-width': '4px', 'border-top-color': 'var(--color-brand-500)' },
      'text-title': { 'font-family': 'var(--font-family-serif)' },
    },
    { brand: 'crimson-corp' },
  );
});
