import { describe, expect, test } from 'vitest';
import { resolveTheme } from '../../../src/typed/css/resolve-theme.js';
import { browserTest, openPage } from '../../support/browser.js';
import { runTailwind } from '../../support/tailwind.js';
import { SHADCN } from './shadcn.js';

const FLAT = { default: { maxDepth: 0, flattenMode: 'literal' } } as const;
const own = (css: string) => resolveTheme({ css, includeDefaults: false, nesting: FLAT });

/** Each colour and radius of each theme must compute what its class does, with the theme's classes on <html>. */
async function expectAsInChromium(css: string, rootClasses: Record<string, string>) {
  const { variants } = await own(css);
  expect(Object.keys(variants)).toEqual(Object.keys(rootClasses));
  const casesOf = ({ colors, radius }) => [
    ...Object.entries(colors).map(([name, value]) => [`bg-${name}`, 'background-color', value]),
    ...Object.entries(radius).map(([name, value]) => [`rounded-${name}`, 'border-radius', value]),
  ];
  const classes = casesOf(variants.default).map(([name]) => name);
  const page = await openPage(await runTailwind(css, classes), '<p id="a"></p><p id="b"></p>');
  for (const [theme, root] of Object.entries(rootClasses)) {
    const cases = casesOf(variants[theme]);
    expect(JSON.stringify(cases)).not.toMatch(/var\(|light-dark/);
    const computed = await page.evaluate(
      ({ root, cases }) => {
        document.documentElement.className = root;
        const [a, b] = document.querySelectorAll('p');
        return cases.map(([name, property, value]) => {
          a.className = name;
          b.style.cssText = `${property}: ${value}`;
          return [a, b].map((each) => `${root} ${name} ${getComputedStyle(each).getPropertyValue(property)}`);
        });
      },
      { root, cases },
    );
    expect(computed.map(([, typed]) => typed)).toEqual(computed.map(([real]) => real));
  }
}

browserTest("shadcn/ui's pattern has the values that Chromium computes", () =>
  expectAsInChromium(SHADCN, { default: '', dark: 'dark', themeBlue: 'theme-blue', themeBlueDark: 'theme-blue dark' }),
);

browserTest('layers, specificity, cycles, toggles and light-dark() come out as in Chromium', () =>
  expectAsInChromium(
    `@import "tailwindcss";
    @theme {
      --color-layer: var(--layer); --color-specific: var(--specific); --color-forced: var(--forced);
      --color-cycle: var(--x, teal); --color-toggle: var(--when-on, navy); --color-plain: red;
      --color-scheme: light-dark(white, black); --color-registered: var(--registered);
    }
    @theme inline { --color-copied: red; --color-body: var(--on-body); --radius-step: --spacing(3); }
    @property --registered { syntax: "<color>"; inherits: true; initial-value: plum; }
    html:root { --specific: green; }
    :root { --layer: green; --specific: red; --forced: red; --x: var(--y, red); --y: var(--x, red); }
    :root { --on: initial; --when-on: var(--on) gold; }
    body { --on-body: tan; }
    @layer base { :root { --layer: red; --forced: green !important; } }
    .dark { color-scheme: dark; --on: ; --y: lime; --color-plain: blue; --color-copied: blue; --spacing: 1px; }
    .dark body { --on-body: peru; }`,
    { default: '', dark: 'dark' },
  ),
);

test("has Tailwind's defaults, less those that are reset, and follows a theme that sets one", async () => {
  const { variants, selectors } = await resolveTheme({
    css: `@theme { --color-early: red; --color-*: initial; --color-ink: #111; --radius-lg: initial; }
      [data-density="compact"] { --spacing: 2px; }
      @media (prefers-color-scheme: dark) { :root { --color-ink: #eee; } }`,
  });
  expect([variants.default.colors, variants.dark.colors]).toEqual([{ ink: '#111' }, { ink: '#eee' }]);
  expect([variants.default.radius.lg, variants.default.radius.md]).toEqual([undefined, '0.375rem']);
  expect([variants.default.spacing(4), variants.compact.spacing(4)]).toEqual(['calc(0.25rem * 4)', 'calc(2px * 4)']);
  expect(selectors).toEqual({
    default: ':root',
    compact: '[data-density="compact"]',
    dark: '@media (prefers-color-scheme: dark)',
  });
});

test('under a prefix, a theme sets the prefixed variable', async () => {
  const { variants } = await own(
    '@import "tailwindcss" prefix(ui); @theme { --color-a: red } .dark { --ui-color-a: blue }',
  );
  expect(variants.dark.colors).toEqual({ a: 'blue' });
});

test('a chain too long or too wide to put in is reported', async () => {
  const chain = (length, use) => Array.from({ length }, (_, i) => `--v${i}: ${use(`var(--v${i + 1})`)};`).join('');
  for (const body of [
    `${chain(3000, (next) => next)} --v3000: red`,
    `${chain(60, (next) => next + next)} --v60: red`,
  ]) {
    const { unresolvedVariables } = await own(`@theme { --color-a: var(--v0) } :root { ${body} }`);
    expect(unresolvedVariables[0].cause).toBe('limit');
  }
});

describe('reports', () => {
  test.each([
    ['@theme inline { --font-sans: var(--font-sans) }', 'self-reference'],
    ['@theme { --color-a: var(--color-b); --color-b: var(--color-a) }', 'cycle'],
    ['@theme { --font-sans: var(--font-inter), serif }', 'external'],
    ['@theme { --color-a: var(--primry) } :root { --primary: red }', 'misspelt'],
    ['@theme { --color-a: var(--a) } .dark { --a: red }', 'other-scope'],
    ['@theme { --color-*: initial; --color-a: var(--color-red-500) }', 'reset'],
    ['@import "tailwindcss" prefix(ui); @theme { --color-a: var(--color-red-500) }', 'prefix'],
    ['@theme { --color-a: var(--from-the-server) }', 'unknown'],
  ])('%s is unresolved: %s', async (css, cause) => {
    expect((await own(css)).unresolvedVariables).toMatchObject([{ cause, themes: ['default'], location: { line: 1 } }]);
  });

  test.each([
    ['.rounded-lg { border-radius: 0 }', [{ variable: '--radius-lg', variableValue: '0.5rem', ruleValue: '0' }]],
    ['.mono { --radius-lg: 2px; .rounded-lg { border-radius: 0 } }', [{ theme: 'mono', conditional: false }]],
    ['.bg-white:hover { background: red }', [{ variable: '--color-white', conditional: true }]],
    ['@layer base { .p-4 { padding: 0 !important } }', [{ variable: '--spacing' }]],
    ['@layer components { .rounded-lg { border-radius: 0 } }', []],
    ['.rounded-lg { border-radius: var(--radius-lg); color: red }', []],
    ['.rounded-lg > img, .rounded-lg::before { border-radius: 0 }', []],
  ])('%s conflicts as %j', async (css, expected) => {
    expect((await own(`@import "tailwindcss"; ${css}`)).cssConflicts).toMatchObject(expected);
  });

  test.each([
    ['@theme inline { --color-a: red } .dark { --color-a: blue }', 'changes no class'],
    ['.dark { --a: blue } :root { --a: red }', "loses to the root's value"],
    [':root { --a: 1px; @media (width > 40rem) { --a: 2px } }', 'are left out'],
    ['@config "./tailwind.config.js";', 'is not read'],
  ])('%s warns that it %s', async (css, words) => {
    expect((await own(css)).diagnostics.map(({ message }) => message)).toEqual([expect.stringContaining(words)]);
  });
});

test.each([
  [{}, 'invalid-usage'],
  [{ css: '', nestng: {} }, 'invalid-config'],
  [{ css: '@theme {' }, 'syntax'],
  [{ css: '@theme { --color-*: red }' }, 'invalid-value'],
])('%j rejects with %s', async (options, code) => {
  await expect(resolveTheme(options)).rejects.toMatchObject({ diagnostics: [{ code }] });
});

test('two themes combine where a value depends on both', async () => {
  const { variants, selectors } = await own(`@theme inline { --color-a: hsl(var(--h) 50% var(--l)) }
    :root { --h: 0; --l: 90% } .dark { --l: 10% } .sea { --h: 200 }`);
  expect([selectors.darkSea, variants.darkSea.colors.a]).toEqual(['.dark.sea', 'hsl(200 50% 10%)']);
});

test('two attributes with one word are one theme only if they share their rules', async () => {
  const { selectors } = await own(`:root { --a: 0 } [data-font=serif], [data-theme=serif] { --a: 1 }
    [data-size=big] { --a: 2 } [data-gap=big] { --a: 3 }`);
  expect(Object.keys(selectors)).toEqual(['default', 'serif', 'sizeBig', 'gapBig']);
});
