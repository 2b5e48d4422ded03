import { cpSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { build, preview } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { button, find, input } from './browser/panel-support.js';
import { browserTest } from './support/browser.js';
import { createProject, REPOSITORY } from './support/project.js';
import { expectStyle, SLOW, serve, visit } from './vite/support.js';

const WHITE = 'rgb(255, 255, 255)';
const BRANDS = {
  'neon-tech': { light: 'rgb(248, 248, 254)', dark: 'rgb(11, 8, 30)', radius: '9999px' },
  'crimson-corp': { light: 'rgb(253, 248, 245)', dark: 'rgb(16, 11, 8)', radius: '2px' },
};
const DENSITIES = { comfortable: '24px', compact: '16px' };

/** A copy, so that a test can edit its tokens. */
function copyDemo() {
  const project = createProject();
  const filter = (path: string) => !/[\\/]demo[\\/](_generated|dist|node_modules)/.test(path);
  for (const part of ['demo', 'tokens', 'config', 'package.json'])
    cpSync(join(REPOSITORY, part), project.path(part), { recursive: true, filter });
  for (const part of ['node_modules', 'dist']) symlinkSync(join(REPOSITORY, part), project.path(part), 'junction');
  return { ...project, config: { root: project.path('demo'), cacheDir: project.path('.vite'), logLevel: 'silent' } };
}

async function openDemo(demo = copyDemo(), options = {}) {
  const page = await visit((await serve(demo.config)).url, options);
  await page.waitForSelector('h1');
  return page;
}

const choose = (page, value: string) => page.click(`label:has([value="${value}"])`);

async function expectLook(page, brand: string, theme: string, density: string) {
  await expectStyle(page, 'body', 'background-color').toBe(BRANDS[brand][theme]);
  await expectStyle(page, '.c-button-primary', 'border-radius').toBe(BRANDS[brand].radius);
  await expectStyle(page, '#dark-panel', 'background-color').toBe(BRANDS[brand].dark);
  await expectStyle(page, '#light-panel', 'background-color').toBe(WHITE);
  for (const panel of ['#components .c-card', '#dark-panel', '#light-panel'])
    await expectStyle(page, panel, 'padding-left').toBe(DENSITIES[density]);
}

test('the demo has no styles of its own, and no arbitrary values', () => {
  const read = (file: string) => readFileSync(join(REPOSITORY, 'demo', file), 'utf8');
  expect(read('index.html')).not.toMatch(/<style|\sstyle=|class="[^"]*[[(]/);
  for (const brand of Object.keys(BRANDS)) expect(read(`brands/${brand}.css`)).not.toContain('{');
});

browserTest("every class comes from the tokens, in each brand, with Tailwind's own theme removed", async () => {
  const demo = copyDemo();
  demo.write({
    'demo/index.html': demo
      .read('demo/index.html')
      .replace('</main>', '<i class="bg-blue-500 p-7 text-3xl"></i></main>'),
  });
  const page = await openDemo(demo);
  const withoutRule = await page.$$eval('link[data-brand]', (links) => {
    const classes = new Set([...document.querySelectorAll('[class]')].flatMap((element) => [...element.classList]));
    return links.map(({ sheet }) => {
      const css = [...sheet.cssRules].map((rule) => rule.cssText).join('\n');
      const defined = new Set(css.match(/\.(?:\\.|[\w-])+/g));
      return [...classes].filter((name) => !defined.has(`.${CSS.escape(name)}`));
    });
  });
  expect(withoutRule).toEqual(Object.keys(BRANDS).map(() => ['bg-blue-500', 'p-7', 'text-3xl']));
});

browserTest('brand, theme and density combine in every way, in nested panels too, and fit a phone', async () => {
  const page = await openDemo(copyDemo(), { width: 360 });
  for (const brand of Object.keys(BRANDS))
    for (const theme of ['light', 'dark'])
      for (const density of Object.keys(DENSITIES)) {
        for (const value of [brand, theme, density]) await choose(page, value);
        await expectLook(page, brand, theme, density);
        expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360);
      }
});

browserTest('the switches work by keyboard, show their focus, and survive a reload', async () => {
  const page = await openDemo();
  for (const name of ['brand', 'theme', 'density']) {
    await page.keyboard.press('Tab');
    await page.keyboard.press('ArrowRight');
    await expectStyle(page, `label:has([name="${name}"]:checked)`, 'outline-style').toBe('solid');
  }
  await expectLook(page, 'crimson-corp', 'dark', 'compact');
  await page.reload();
  await expectLook(page, 'crimson-corp', 'dark', 'compact');
});

browserTest('an edit to a token shows without a reload, and the brands still switch', async () => {
  const demo = copyDemo();
  const page = await openDemo(demo);
  await page.fill('.c-input', 'Typed');
  const file = 'tokens/shared/core/color.json';
  demo.write({ [file]: demo.read(file).replace('#ffffff', '#fffff0') });
  await expectStyle(page, '#light-panel', 'background-color').toBe('rgb(255, 255, 240)');
  await choose(page, 'crimson-corp');
  await expectStyle(page, 'body', 'background-color').toBe(BRANDS['crimson-corp'].light);
  await expectStyle(page, '#light-panel', 'background-color').toBe('rgb(255, 255, 240)');
  expect(await page.inputValue('.c-input')).toBe('Typed');
});

browserTest('the production build switches too, and starts in the scheme that the system prefers', async () => {
  const { config } = copyDemo();
  await build(config);
  const built = readdirSync(join(config.root, 'dist'), { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  for (const { parentPath, name } of built)
    expect(readFileSync(join(parentPath, name), 'utf8')).not.toMatch(/__synapse|synapse-panel/);
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  onTestFinished(() => server.close());
  const page = await visit(server.resolvedUrls.local[0], { hot: false, colorScheme: 'dark' });
  await expectLook(page, 'neon-tech', 'dark', 'comfortable');
  for (const value of ['crimson-corp', 'light', 'compact']) await choose(page, value);
  await expectLook(page, 'crimson-corp', 'light', 'compact');
});

browserTest('the panel follows the switches, and its edit reaches the page, the file and the rebuilt CSS', async () => {
  const demo = copyDemo();
  const page = await openDemo(demo, { width: 1400 });
  for (const value of ['crimson-corp', 'dark', 'compact']) await choose(page, value);
  await button(page, 'Edit design tokens').click();
  const chosen = () => page.locator('.sy-choices select').evaluateAll((all) => all.map(({ value }) => value).sort());
  await expect.poll(chosen, SLOW).toEqual(['crimson-corp', 'dark', 'density=compact']);

  await (await find(page, 'shadow.floating')).fill('0 0 0 7px red');
  await expectStyle(page, '.shadow-floating', 'box-shadow').toContain('rgb(255, 0, 0) 0px 0px 0px 7px');
  await button(page, 'Reset shadow.floating').click();
  await find(page, 'semantic.color.surface-raised');
  await input(page, 'semantic.color.surface-raised colour').fill('#123456');
  await expectStyle(page, '#page > header', 'background-color').toBe('rgb(18, 52, 86)');
  await expectStyle(page, '#light-panel', 'background-color').toBe(WHITE);

  const file = 'tokens/shared/semantic/color.json';
  const before = demo.read(file);
  await button(page, 'Apply').click();
  await page.getByText('Shared with neon-tech', { exact: true }).waitFor();
  await button(page, 'Write to files').click();
  await expect
    .poll(() => demo.read(file), SLOW)
    .toBe(before.replace('"dark": { "$value": "{color.neutral.900}"', '"dark": { "$value": "#123456"'));
  await expect.poll(() => demo.read('demo/_generated/brands/neon-tech/semantic.css'), SLOW).toContain('#123456');
  // The other brand has no edit, so this is from its stylesheet.
  await page.locator('[value="neon-tech"][type="radio"]').dispatchEvent('click');
  await expect.poll(chosen, SLOW).toContain('neon-tech');
  await expectStyle(page, '#page > header', 'background-color').toBe('rgb(18, 52, 86)');
});
