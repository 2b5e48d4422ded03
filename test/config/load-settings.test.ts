import { describe, expect, test } from 'vitest';
import { loadSettings } from '../../src/config/load-settings.js';
import { defaultSettings } from '../../src/config/settings.js';
import { formatDiagnostics } from '../../src/diagnostics/format.js';
import { createProject } from '../support/project.js';

const load = (files, options = {}) => loadSettings({ cwd: createProject(files).root, ...options });

async function reportOf(files, options = {}) {
  const { settings, diagnostics } = await load(files, options);
  expect(settings).toBeUndefined();
  expect(new Set(diagnostics.map(({ code }) => code))).toEqual(new Set(['invalid-config']));
  return formatDiagnostics(diagnostics);
}

describe('finding the config', () => {
  test('a project needs none', async () => {
    const { root } = createProject();
    expect(await loadSettings({ cwd: root })).toEqual({ settings: defaultSettings(root), diagnostics: [] });
    expect(defaultSettings(root)).toMatchObject({ brands: 'all', format: 'css', out: '_generated', cache: true });
  });

  test.each([
    ['synapse.config.json', '{ "out": "css" }'],
    ['config/synapse.config.json', '\uFEFF{ "$schema": "x", // where\r\n "out": "css", }'],
    ['synapse.config.json', Buffer.from('\uFEFF{ "out": "css" }', 'utf16le')],
    ['synapse.config.js', 'module.exports = { out: "css" }'],
    ['synapse.config.js', 'export default { out: "css" }'],
    [
      'synapse.config.mjs',
      'import { defineConfig as d } from "synapse-tokens"; export default d({ out: await "css" })',
    ],
    [
      'config/synapse.config.ts',
      'import { type Config, defineConfig } from "synapse-tokens"; const c: Config = { out: "css" }; export default defineConfig(c)',
    ],
  ])('%s is read (%#)', async (file, content) => {
    expect(await load({ [file]: content })).toMatchObject({
      settings: { out: 'css', configFile: file },
      diagnostics: [],
    });
  });

  test('two are an error, unless one is chosen or neither', async () => {
    const files = { 'synapse.config.json': { out: 'a' }, 'config/synapse.config.json': { out: 'b' } };
    expect(await reportOf(files)).toContain('synapse.config.json, config/synapse.config.json');
    expect((await load(files, { config: 'config/synapse.config.json' })).settings.out).toBe('b');
    expect((await load(files, { config: false })).settings.out).toBe('_generated');
  });

  test.each(['ts', 'js', 'mjs'])('an edit to a .%s config, or to what it imports, is seen', async (extension) => {
    const file = `synapse.config.${extension}`;
    const project = createProject({ 'package.json': { type: 'module' } });
    for (const name of ['one', 'two']) {
      project.write({
        [file]: `import { tokens } from './paths.ts'; export default { tokens, out: '${name}' }`,
        'paths.ts': `export const tokens: string = '${name}'`,
      });
      expect((await loadSettings({ cwd: project.root })).settings).toMatchObject({ tokens: name, out: name });
    }
  });
});

describe('options over the config', () => {
  test('an option beats the config, and an undefined one does not', async () => {
    const config = { format: 'tailwind', out: 'a', quiet: true, tailwind: { prefix: 'ui', reset: true } };
    const options = { format: undefined, out: 'b', verbose: true, tailwind: { reset: false } };
    expect((await load({ 'synapse.config.json': config }, options)).settings).toMatchObject({
      format: 'tailwind',
      out: 'b',
      quiet: false,
      tailwind: { prefix: 'ui', reset: false, keys: {} },
    });
  });

  test('noCache is cache turned round', async () => {
    const files = { 'synapse.config.json': { noCache: true } };
    expect((await load(files)).settings.cache).toBe(false);
    expect((await load(files, { cache: true })).settings.cache).toBe(true);
  });

  test.each([
    ['a, b,a,', ['a', 'b']],
    [['a,b'], ['a,b']],
    [['all'], 'all'],
  ])('brands %j are %j', (brands, expected) => {
    expect(defaultSettings('/', { brands }).brands).toEqual(expected);
  });
});

describe('faults', () => {
  test('all are reported at once, each at its place', async () => {
    const config = { colourFormat: 'hex', format: 'tailwnd', tailwind: { prefix: 'ui-', reset: ['colors'] } };
    expect(await reportOf({ 'synapse.config.json': config })).toMatchInlineSnapshot(`
      "error[invalid-config] Unknown key colourFormat.
        synapse.config.json:2:3
        2 |   "colourFormat": "hex",
          |   ^^^^^^^^^^^^^^
        help: Did you mean "colorFormat"?

      error[invalid-config] format must be one of css, tailwind, not "tailwnd".
        synapse.config.json:3:13
        3 |   "format": "tailwnd",
          |             ^^^^^^^^^
        help: Did you mean "tailwind"? The choices are css, tailwind.

      error[invalid-config] tailwind.prefix must be lower-case letters only, not "ui-".
        synapse.config.json:5:15
        5 |     "prefix": "ui-",
          |               ^^^^^
        help: Write what the app has in prefix(), such as "ui".

      error[invalid-config] tailwind.reset[0] must be a Tailwind namespace, not "colors".
        synapse.config.json:7:7
        7 |       "colors"
          |       ^^^^^^^^
        help: Did you mean "color"? The choices are animate, aspect, background-image, blur, border-width, breakpoint, color, container, drop-shadow, ease, font, font-weight, inset-shadow, leading, max-width, opacity, perspective, radius, shadow, spacing, text, text-shadow, tracking, transition-duration, z-index."
    `);
  });

  test('a key in a script is found by the keys around it', async () => {
    const script = `export default {\n  // dark: { selectr: 1 }\n  axes: { a: { selector: '.a' } },\n  themes: { 'dark': { selectr: '.d' } },\n}`;
    expect(await reportOf({ 'synapse.config.ts': script })).toMatchInlineSnapshot(`
      "error[invalid-config] Unknown key themes.dark.selectr.
        synapse.config.ts:4:23
        4 |   themes: { 'dark': { selectr: '.d' } },
          |                       ^^^^^^^
        help: Did you mean "selector"?"
    `);
  });

  test('a computed key is reported with its file', async () => {
    const script = 'export default { ["mini" + "fi"]: true }';
    expect(await reportOf({ 'synapse.config.ts': script })).toMatch(/minifi\.\n {2}in synapse.config.ts\n.*"minify"/);
  });

  test.each([
    ['[]', 'The config must be an object, not a list'],
    ['', 'not valid JSON'],
    ['{\n "out": "a"\n "minify": true }', 'comma expected.\n  synapse.config.json:3:2'],
    ['{ "__proto__": {}, "constructor": 1 }', /Unknown key __proto__[\s\S]*Unknown key constructor/],
    ['{ "prefix": "ui" }', 'tailwind.prefix'],
    ['{ "out": "" }', 'out must be the path of a folder'],
    ['{ "brands": [] }', 'brands is empty'],
    ['{ "brands": " , " }', 'brands must be'],
    ['{ "strict": "true" }', 'strict must be true or false, not "true"'],
    ['{ "baseFontSize": 0 }', 'a number above 0'],
    ['{ "exclude": ["a", null] }', 'exclude[1] must be a glob, not null'],
    ['{ "tiers": { "a/**": "primitive" } }', 'tiers["a/**"] must be one of shared, core, semantic, component'],
    ['{ "tailwind": { "keys": { "a.b": "x; y" } } }', 'tailwind.keys["a.b"] must be a theme key'],
    ['{ "tailwind": { "keys": { "a.b": true } } }', 'a theme key, or false, not true'],
  ])('the JSON %s is refused', async (json, expected) => {
    expect(await reportOf({ 'synapse.config.json': json })).toMatch(expected);
  });

  test.each([
    ['\nexport default { out: }', 'synapse.config.ts:2:23'],
    ['const a = 1;\n\nthrow new Error("no licence");', /no licence\n {2}synapse.config.ts:3:1/],
    ['import "./gone.js"; export default {}', "Cannot find module './gone.js'"],
    ['export const config = {}', 'no default export'],
    ['const config = {}', 'no default export'],
    ['export default () => ({})', 'must be an object, not a function'],
    ['export default { tiers: new Map() }', 'not a Map'],
  ])('the script %j is refused', async (script, expected) => {
    expect(await reportOf({ 'synapse.config.ts': script })).toMatch(expected);
  });

  test.each([
    [{ config: 'gone.json' }, 'gone.json does not exist'],
    [{ config: 'a.yaml' }, 'not a kind of config'],
    [{ cwd: 7 }, 'cwd must be'],
    [{ fromat: 'css' }, 'Did you mean "format"?'],
  ])('the options %j are refused', async (options, expected) => {
    expect(await reportOf({ 'a.yaml': '' }, options)).toContain(expected);
  });
});
