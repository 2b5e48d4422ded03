import { describe, expect, test } from 'vitest';
import { loadSettings } from '../../src/config/load-settings.js';
import { createTailwindV4Plugin, type PluginOptions } from '../../src/index.js';
import { classOf } from '../../src/inspect/names.js';
import { browserTest } from '../support/browser.js';
import { compileTokens } from '../support/compile.js';
import { expectStyles } from '../support/styles.js';
import { runTailwind } from '../support/tailwind.js';
import { asResult, pluginCss, token } from './support.js';

const tokens = {
  ink: {
    _: token('color', '#111', { $description: 'Body text' }),
    dark: token('color', '#eee'),
    dim: token('color', '#888'),
  },
  component: {
    card: token('component', { padding: '4px', color: '{ink._}' }),
    wide: token('component', { padding: '8px' }),
  },
  utilities: { center: token('utility', { textAlign: 'center' }) },
};

async function fromConfig(options: PluginOptions, source: object = tokens) {
  return (await compileTokens(source, { includeImport: true, colorFormat: 'preserve', ...options })).css();
}

function fromPlugin(options: PluginOptions, source: object = tokens) {
  return pluginCss({ 'tokens.json': source }, { options });
}

describe.each([
  ['config', fromConfig],
  ['plugin', fromPlugin],
])('in the %s', (_, cssOf) => {
  browserTest('selectors, variants, prefixes and mapped types reach the page', async () => {
    const css = await cssOf(
      {
        themeSelectors: { dark: '.night', dim: '@media (prefers-color-scheme: dark)' },
        customVariants: {
          inside: '.panel',
          bare: ':empty',
          child: '.panel > &, .other &',
          huge: '@media (min-width: 5000px)',
        },
        componentHandling: { prefix: 'ui-', generateUtilities: true },
        utilityGeneration: { prefix: 'u-' },
        tokenTypeMapping: { corner: 'radius', recipe: 'utility', dimension: 'spacing', fontSize: 'typography' },
        outputOptions: { formatCSS: false },
      },
      {
        ...tokens,
        soft: token('corner', 6),
        tight: token('recipe', { margin: '3px' }),
        radius: { big: token('dimension', '9px') },
        tiny: token('fontSize', '7px'),
      },
    );
    await expectStyles(
      asResult(css),
      {
        'ui-card u-center': { color: '#888', 'padding-top': '4px', 'text-align': 'center' },
        '.night > text-ink': { color: '#eee' },
        '.panel > inside:p-1 child:m-1': { 'padding-top': '4px', 'margin-top': '4px' },
        'inside:p-1 huge:p-2 bare:m-2': { 'padding-top': '0px', 'margin-top': '8px' },
        'ui-wide md:ui-card': { 'padding-top': '4px' },
        'ui-wide 2xl:ui-card': { 'padding-top': '8px' },
        'p-5 md:ui-card': { 'padding-top': '20px', color: '#888' },
        'rounded-soft u-tight': { 'border-top-left-radius': '6px', 'margin-top': '3px' },
        'rounded-big text-tiny': { 'border-top-left-radius': '9px', 'font-size': '7px' },
      },
      { colorScheme: 'dark' },
    );
  });

  browserTest('without groupByLayer a component class is in no layer, so it beats a utility', async () => {
    const css = await cssOf({ outputOptions: { groupByLayer: false } });
    await expectStyles(asResult(css), { 'c-card p-5': { 'padding-top': '4px' } });
  });

  test('components and utilities can each be turned off', async () => {
    const app = async (options: PluginOptions) =>
      (await runTailwind(await cssOf(options), ['c-card', 'center'])).match(/\.(?:c-card|center)\b/g);
    expect(await app({ componentHandling: { enabled: false } })).toEqual(['.center']);
    expect(await app({ utilityGeneration: { enabled: false } })).toEqual(['.c-card']);
  });

  test('showComments and formatCSS change only the text', async () => {
    const [plain, bare, compact] = await Promise.all(
      [{}, { showComments: false }, { formatCSS: false }].map((outputOptions) => cssOf({ outputOptions })),
    );
    expect(plain).toContain('  /* Body text */\n  --ink: #111;');
    expect(bare).toBe(plain?.replace('  /* Body text */\n', ''));
    expect(compact).toContain('\n:root, [data-theme="light"]{/* Body text */--ink:#111;');
    expect(await runTailwind(compact as string, ['bg-ink'])).toContain('background-color: var(--ink)');
  });

  test("includeImport imports Tailwind, with the app's prefix", async () => {
    expect(await cssOf({ includeImport: false })).not.toContain('@import');
    expect(await runTailwind(await cssOf({ tailwind: { prefix: 'ui' } }), ['ui:p-4'])).toContain('.ui\\:p-4');
  });
});

const based = {
  ink: { base: token('color', '#111'), dark: token('color', '#eee') },
  link: token('color', '{ink.base}'),
};

browserTest('rootPropertyName names the default value of a themed group', async () => {
  for (const cssOf of [fromConfig, fromPlugin]) {
    const css = await cssOf({ rootPropertyName: 'base' }, based);
    await expectStyles(asResult(css), { 'text-ink': { color: '#111' }, 'dark > text-link': { color: '#eee' } });
  }
});

test('the command line imports Tailwind only when asked, in the files that an app imports', async () => {
  const importing = async (config: PluginOptions) =>
    (await compileTokens(tokens, config)).files
      .filter(({ content }) => content.includes("'tailwindcss'"))
      .map(({ path }) => path);
  expect(await importing({})).toEqual([]);
  expect(await importing({ includeImport: true })).toEqual(['brands/default/theme.css', 'brands/default/vars.css']);
});

test('tools know the classes that the options give', async () => {
  const { brands } = await compileTokens(tokens, {
    componentHandling: { enabled: false },
    utilityGeneration: { prefix: 'u-' },
  });
  const classes = brands.flatMap((brand) => brand.model.tokens.map((each) => classOf(brand, each)));
  expect(classes.filter(Boolean)).toEqual(['bg-ink', 'u-center']);
});

test.each([
  [{ componentHandling: { prefix: 'a b' } }, 'componentHandling.prefix must be the start of a class name'],
  [{ utilityGeneration: { enable: true } }, 'Unknown key utilityGeneration.enable'],
  [{ customVariants: { x: '&{}body' } }, 'customVariants.x must be a selector'],
  [{ customVariants: { 'Big one': '&:hover' } }, 'is not a name that Tailwind can give a variant'],
  [{ tokenTypeMapping: { x: 'colr' } }, 'tokenTypeMapping.x must be a kind of token'],
  [{ outputOptions: { formatCSS: 1 } }, 'outputOptions.formatCSS must be true or false'],
  [{ includeImport: 'no' }, 'includeImport must be true or false'],
  [{ rootPropertyName: 'a.b' }, 'rootPropertyName must be one key'],
  [{ transforms: [{ name: 'x', type: 'value' }] }, 'transforms[0] has no "transform"'],
  [{ processors: [class {}] }, 'processors[0] must be an object with canProcess'],
])('%j is refused in the config and by the plugin', async (options, message) => {
  expect(() => createTailwindV4Plugin(options as never)).toThrow(message);
  const { diagnostics } = await loadSettings({ config: false, ...(options as object) });
  expect(diagnostics).toMatchObject([{ code: 'invalid-config', message: expect.stringContaining(message) }]);
});
