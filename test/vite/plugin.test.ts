import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import tailwindcss from '@tailwindcss/vite';
import { build } from 'vite';
import { describe, expect, onTestFinished, test } from 'vitest';
import defaultExport, { synapse } from '../../src/vite/index.js';
import { browserTest } from '../support/browser.js';
import { createProject, REPOSITORY } from '../support/project.js';
import { expectStyle, recordingLogger, SLOW, serve, visit } from './support.js';

const RED = 'rgb(255, 0, 0)';
const BLUE = 'rgb(0, 0, 255)';
const THEME = '_generated/brands/default/theme.css';

const tokens = (brand: string) => ({ 'tokens/color.json': { color: { brand } } });
const stylesheet = (out: string) => `@import "tailwindcss";\n@import "./${out}/brands/default/theme.css";`;

function createApp(files = {}, options = {}) {
  const app = createProject({
    'index.html': '<link rel="stylesheet" href="/app.css"><p class="bg-brand">Text</p>',
    'app.css': stylesheet('_generated'),
    ...tokens('#f00'),
    ...files,
  });
  mkdirSync(app.path('node_modules'));
  symlinkSync(join(REPOSITORY, 'node_modules/tailwindcss'), app.path('node_modules/tailwindcss'), 'junction');
  // Tailwind comes first, because the order must not matter.
  const config = { root: app.root, configFile: false, logLevel: 'silent', plugins: [tailwindcss(), synapse(options)] };
  return { ...app, config };
}

async function openApp(app) {
  const served = await serve(app.config);
  const page = await visit(served.url);
  await page.evaluate('window.neverReloaded = true');
  return { ...served, page, neverReloaded: () => page.evaluate('window.neverReloaded') };
}

const expectBrand = (page) => expectStyle(page, 'p', 'background-color');
const overlayPart = (page, part: string) => page.locator(`vite-error-overlay .${part}`).textContent();
const expectOverlays = (page) => expect.poll(() => page.locator('vite-error-overlay').count(), SLOW);

test('the plugin is both the default export and a named one', () => {
  expect(defaultExport).toBe(synapse);
});

describe('vite build', () => {
  test('builds the tokens before Tailwind reads them', async () => {
    const { output } = await build(createApp().config);
    const css = output.find(({ fileName }) => fileName.endsWith('.css')).source;
    expect(css).toContain('.bg-brand{background-color:var(--color-brand');
    expect(css).toContain('--color-brand:red');
  });

  test('fails with the diagnostics, and writes nothing', async () => {
    const app = createApp(tokens('{color.missing}'));
    await expect(build(app.config)).rejects.toThrow(/color\.missing[\s\S]*tokens\/color\.json:3:\d+[\s\S]*help:/);
    expect(app.list().filter((file) => /^(dist|_generated)/.test(file))).toEqual([]);
  });

  test('prints warnings, which fail it under strict', async () => {
    const wide = tokens('oklch(0.7 0.35 150)');
    const { logger, log } = recordingLogger();
    await build({ ...createApp(wide).config, customLogger: logger });
    expect(log()).toContain('warning[');
    await expect(build(createApp(wide, { strict: true }).config)).rejects.toThrow('warning[');
  });

  test.each([
    [{}, {}, 'theme.css'],
    [{ format: 'css' }, {}, 'index.css'],
    [{}, { format: 'css' }, 'index.css'],
    [{ format: 'css' }, { format: 'tailwind' }, 'theme.css'],
  ])('the config %j and the options %j give %s', async (config, options, entry) => {
    const app = createApp({ 'app.css': '', 'synapse.config.json': config }, options);
    await build(app.config);
    expect(app.list('_generated/brands/default')).toContain(entry);
  });

  test("cwd is relative to Vite's root", async () => {
    const app = createApp({ 'app.css': '', 'design/tokens/a.json': { color: { far: '#00f' } } }, { cwd: 'design' });
    await build(app.config);
    expect(app.read(`design/${THEME}`)).toContain('--color-far');
  });

  test('follows the tokens under --watch', async () => {
    const app = createApp({ 'app.css': '' });
    const watcher = await build({ ...app.config, build: { watch: {} } });
    onTestFinished(() => watcher.close());
    await new Promise((resolve, reject) =>
      watcher.on('event', ({ code, error }) => (error ? reject(error) : code === 'END' && resolve(code))),
    );
    app.write({ 'tokens/more.json': { color: { added: '#00f' } } });
    await expect.poll(() => app.read(THEME), SLOW).toContain('--color-added');
  });
});

describe('the dev server', () => {
  browserTest('shows edits to the tokens and the config without a reload', async () => {
    const app = createApp({ 'synapse.config.ts': 'export default {};' });
    const { page, neverReloaded } = await openApp(app);
    await expectBrand(page).toBe(RED);
    app.write(tokens('#00f'));
    await expectBrand(page).toBe(BLUE);
    app.write({ 'synapse.config.ts': "export default { colorFormat: 'oklch' };" });
    await expectBrand(page).toMatch(/^oklch/);
    expect(await neverReloaded()).toBe(true);
  });

  browserTest('still updates a script that imports a token file', async () => {
    const app = createApp({
      'index.html': '<script type="module" src="/main.js"></script><p>Text</p>',
      'main.js': `import { color } from './tokens/color.json';
        document.querySelector('p').style.backgroundColor = color.brand;`,
    });
    const { page } = await openApp(app);
    await expectBrand(page).toBe(RED);
    app.write(tokens('#00f'));
    await expectBrand(page).toBe(BLUE);
  });

  browserTest('updates a stylesheet that a script imports, from output in node_modules', async () => {
    const out = 'node_modules/.synapse';
    const html = '<script type="module">import "./app.css"</script><p class="bg-brand">Text</p>';
    const app = createApp({ 'index.html': html, 'app.css': stylesheet(out), '.gitignore': 'tokens' }, { out });
    const { page, neverReloaded } = await openApp(app);
    await expectBrand(page).toBe(RED);
    app.write(tokens('#00f'));
    await expectBrand(page).toBe(BLUE);
    expect(await neverReloaded()).toBe(true);
  });

  browserTest('shows a fault with its place, on later pages too, until a fix that changes no output', async () => {
    const app = createApp({ '.gitignore': 'tokens' });
    const { page, url, log, neverReloaded } = await openApp(app);
    app.write({ 'tokens/color.json': { color: { brand: '{color.<b>gone</b>}', other: '{color.lost}' } } });
    expect(await overlayPart(page, 'message-body')).toMatch(/<b>gone<\/b>[\s\S]*help:/);
    expect(await overlayPart(page, 'file')).toContain(`${app.path('tokens/color.json')}:3:`);
    expect(await overlayPart(page, 'frame')).toMatch(/^3 \| +"brand": .*\n +\| +\^+$/);
    expect(await overlayPart(page, 'stack')).toContain('color.lost');
    expect(log()).toContain('tokens/color.json:3:');
    await expectBrand(page).toBe(RED);

    const later = await visit(url);
    expect(await overlayPart(later, 'message-body')).toContain('gone');

    app.write(tokens('#f00'));
    await expectOverlays(page).toBe(0);
    await expectOverlays(later).toBe(0);
    expect(await neverReloaded()).toBe(true);
  });

  browserTest('keeps a fault on show through an update of something else', async () => {
    const app = createApp();
    const { page } = await openApp(app);
    app.write(tokens('{color.missing}'));
    await expectOverlays(page).toBe(1);
    app.write({ 'app.css': `${stylesheet('_generated')}\np { color: #00f; }` });
    await expectStyle(page, 'p', 'color').toBe(BLUE);
    await expectOverlays(page).toBe(1);
  });

  for (const [what, broken, fixed, file] of [
    ['the tokens', tokens('{color.missing}'), tokens('#f00'), 'tokens/color.json:3'],
    ['the config', { 'synapse.config.json': { fromat: 1 } }, { 'synapse.config.json': {} }, 'synapse.config.json:2'],
  ]) {
    browserTest(`starts with a fault in ${what}, shows it, and recovers`, async () => {
      const app = createApp(broken);
      const { page, log } = await openApp(app);
      expect(await overlayPart(page, 'file')).toContain(file);
      expect(log()).not.toContain("Can't resolve");
      app.write(fixed);
      await expectBrand(page).toBe(RED);
      await expectOverlays(page).toBe(0);
    });
  }

  browserTest('shows a new page no fault that was mended before it opened', async () => {
    const app = createApp(tokens('{color.missing}'));
    const { url, log } = await serve(app.config);
    app.write(tokens('#00f'));
    await expect.poll(log, SLOW).toContain('built 1 brand');
    const page = await visit(url);
    await expectBrand(page).toBe(BLUE);
    await expectOverlays(page).toBe(0);
  });

  test('follows a format that is added to the config, or removed', async () => {
    const app = createApp({ 'synapse.config.json': {} });
    await serve(app.config);
    const files = () => app.list('_generated/brands/default');
    app.write({ 'synapse.config.json': { format: 'css' } });
    await expect.poll(files, SLOW).toContain('index.css');
    app.write({ 'synapse.config.json': {} });
    await expect.poll(files, SLOW).toContain('theme.css');
  });

  test('has one watcher after a restart', async () => {
    const app = createApp();
    const { server, log } = await serve(app.config);
    await server.restart();
    for (const name of ['first', 'second']) {
      app.write({ 'tokens/more.json': { color: { [name]: '#00f' } } });
      await expect.poll(() => app.read(THEME), SLOW).toContain(name);
    }
    await server.close();
    expect(log().match(/built 1 brand/g)).toHaveLength(4);
  });
});
