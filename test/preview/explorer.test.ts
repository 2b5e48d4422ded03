import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished } from 'vitest';
import { browserTest, openPage } from '../support/browser.js';
import { CLI, runCli } from '../support/cli.js';
import { createProject } from '../support/project.js';

const component = (value) => ({ $type: 'component', $value: value });

const FILES = {
  'tokens/core.json': {
    color: { white: '#ffffff', black: '#000000', blue: { 100: '#ddeeff', 500: '#0066ff', 900: '#001133' } },
    space: { 4: '16px' },
  },
  'tokens/semantic.json': {
    surface: { _: '{color.white}', dark: '{color.black}' },
    action: { $value: '{color.blue.500}', $description: 'The main action' },
  },
  'tokens/components.json': { component: { button: component({ backgroundColor: '{action}', padding: '{space.4}' }) } },
};

const poll = (read) => expect.poll(read, { timeout: 20_000 });
const cell = (page, id, column = 0) => page.locator(`[data-column="${column}"] [data-id="${id}"]`);
const styleOf = (locator, property) => locator.evaluate((node, name) => getComputedStyle(node)[name], property);
const swatch = (page, id) => styleOf(cell(page, id).locator('[data-is=swatch]'), 'backgroundColor');
const focused = (page) => page.evaluate(() => document.activeElement.title || document.activeElement.id);

async function visit(url) {
  const page = await openPage('body {}', '', { width: 1400 });
  await page.context().setOffline(false);
  await page.goto(url);
  await page.locator('.cell').first().waitFor();
  return page;
}

async function served(files, hash = '') {
  const project = createProject(files);
  const server = spawn(process.execPath, [CLI, 'preview', '--port', '0', '--quiet'], { cwd: project.root });
  const closed = once(server, 'close');
  onTestFinished(async () => {
    server.kill();
    await closed;
  });
  const [url] = await once(server.stdout, 'data');
  return { project, page: await visit(`${String(url).trim()}/${hash}`) };
}

function exported(files, hash = '') {
  const project = createProject(files);
  expect(runCli(project, ['preview', '--export', 'some/sub path']).status).toBe(0);
  return visit(pathToFileURL(project.path('some/sub path/index.html')) + hash);
}

browserTest('the keyboard searches, walks the tokens, and opens and closes the details', async () => {
  const page = await exported(FILES);
  await page.keyboard.press('/');
  await page.keyboard.type('#0066ff');
  await poll(() => page.locator('.cell').count()).toBe(3);
  expect(page.url()).toContain('#q=%230066ff');
  const stops = [];
  for (const key of ['ArrowDown', 'ArrowDown', 'Tab', 'ArrowLeft', 'Enter']) {
    await page.keyboard.press(key);
    stops.push(await focused(page));
  }
  expect(stops).toEqual(['color.blue.500', 'action', 'component.button', 'action', 'detail']);
  const details = await page.locator('#detail').textContent();
  for (const fact of ['The main action', 'bg-action', 'var(--action)', 'color.blue.500', 'semantic.json:6', '4.83:1'])
    expect(details).toContain(fact);
  await page.keyboard.press('Escape');
  await poll(() => focused(page)).toBe('action');
  await page.keyboard.press('Escape');
  await poll(() => page.locator('.cell').count()).toBe(9);
});

browserTest('brands side by side each have their own variables, classes and keyframes', async () => {
  const brand = (color, radius, opacity) => ({
    color: { blue: { 500: color } },
    component: { button: component({ backgroundColor: '{action}', borderRadius: radius }) },
    keyframes: { fade: { $type: 'keyframes', $value: { from: { opacity }, to: { opacity } } } },
  });
  const page = await exported({
    ...FILES,
    'tokens/brands/one/all.json': brand('#ff0000', '2px', 0.25),
    'tokens/brands/two/all.json': brand('#00ff00', '9px', 0.75),
  });
  await page.getByRole('button', { name: 'Side by side' }).click();
  const look = async (column) => [
    await styleOf(cell(page, 'component.button', column).locator('.c-button'), 'backgroundColor'),
    await styleOf(cell(page, 'component.button', column).locator('.c-button'), 'borderRadius'),
    await styleOf(cell(page, 'keyframes.fade', column).locator('[data-is=player]'), 'opacity'),
  ];
  await page.getByLabel('Search tokens').fill('o');
  await page.setViewportSize({ width: 1400, height: 1600 });
  expect(await look(1)).toEqual(['rgb(0, 255, 0)', '9px', '0.75']);
  expect(await look(0)).toEqual(['rgb(255, 0, 0)', '2px', '0.25']);
});

browserTest('a theme shows whatever selects it in an app, and the page follows its lightness', async () => {
  const themes = { dusk: { source: ['dusk.json'], selector: 'html.a > body#b', media: '(min-width: 1px)' } };
  const page = await exported({
    ...FILES,
    'tokens/dusk.json': { surface: '#101020' },
    'synapse.config.json': { themes },
  });
  const look = async () => [await swatch(page, 'surface'), await styleOf(page.locator('html'), 'colorScheme')];
  expect(await look()).toEqual(['rgb(255, 255, 255)', 'light']);
  await page.getByRole('radio', { name: 'dusk' }).check();
  await poll(look).toEqual(['rgb(16, 16, 32)', 'dark']);
  await page.reload();
  await poll(look).toEqual(['rgb(16, 16, 32)', 'dark']);
});

browserTest('tokens stay text, leave the page unstyled, and fetch nothing', async () => {
  const requests = [];
  const elsewhere = createServer((request, response) => response.end(String(requests.push(request.url))));
  await once(elsewhere.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void elsewhere.close());
  const markup = '</script><img id="markup" src="x">';
  const { page } = await served(
    {
      'tokens/all.json': {
        note: { $type: 'string', $value: markup, $description: markup },
        component: { hero: component({ backgroundImage: `url(http://127.0.0.1:${elsewhere.address().port}/a.png)` }) },
        utilities: { cell: { $type: 'utility', $value: { opacity: 0.1, position: 'fixed' } } },
      },
    },
    '#token=note',
  );
  expect(await page.locator('#detail > p').textContent()).toBe(markup);
  expect(await page.locator('#markup').count()).toBe(0);
  expect(await styleOf(cell(page, 'note'), 'opacity')).toBe('1');
  expect(await styleOf(page.locator('[data-is=utility]'), 'opacity')).toBe('0.1');
  expect(await styleOf(page.locator('.c-hero'), 'backgroundImage')).toContain('a.png');
  await page.screenshot();
  expect(requests).toEqual([]);
});

browserTest(
  'of 10,000 tokens few are drawn, and the place is kept through a change, a fault and a reload',
  async () => {
    const sizes = (last) => ({
      size: { ...Object.fromEntries(Array.from({ length: 9999 }, (_, i) => [`s${i}`, `${i}px`])), last },
    });
    const { page, project } = await served({ 'tokens/core.json': sizes('1px') }, '#q=size');
    await page.locator('.cell > button').first().press('End');
    expect(await focused(page)).toBe('size.last');
    expect(await page.locator('.cell').count()).toBeLessThan(60);
    const top = () => page.locator('main').evaluate((main) => main.scrollTop);
    const [before, value] = [await top(), () => cell(page, 'size.last').locator('.value').textContent()];

    project.write({ 'tokens/core.json': sizes('2px') });
    await poll(value).toBe('2px');
    expect(await top()).toBe(before);
    await page.reload();
    await poll(top).toBe(before);

    project.write({ 'tokens/core.json': sizes('{size.nowhere}') });
    expect(await page.locator('.faults mark').textContent()).toContain('size.nowhere');
    expect(await page.locator('.faults figcaption').textContent()).toContain('tokens/core.json:10002');
    expect([await value(), await page.getByLabel('Search tokens').inputValue()]).toEqual(['2px', 'size']);
  },
);

browserTest('an edit shows at once, survives a reload, and is applied to its file and the built CSS', async () => {
  const { page, project } = await served(FILES, '#token=color.blue.500');
  const before = project.read('tokens/core.json');
  const button = () => styleOf(cell(page, 'component.button').locator('.c-button'), 'backgroundColor');
  await page.setViewportSize({ width: 1400, height: 1400 });
  await page.getByRole('textbox', { name: 'color.blue.500', exact: true }).fill('#cc3300');
  await poll(button).toBe('rgb(204, 51, 0)');
  expect(await cell(page, 'action').locator('.value').textContent()).toBe('#cc3300');
  await page.reload();
  await poll(button).toBe('rgb(204, 51, 0)');

  await page.locator('footer').getByRole('button', { name: 'Apply' }).click();
  const dialog = page.getByRole('dialog');
  expect(await dialog.locator('ins').textContent()).toContain('#cc3300');
  expect(project.read('tokens/core.json')).toBe(before);
  await dialog.locator('.sy-primary').click();
  await poll(() => project.read('tokens/core.json')).toBe(before.replace('#0066ff', '#cc3300'));
  await poll(() => project.read('_generated/brands/default/core.css')).toContain('--color-blue-500: #cc3300');
  await poll(() => page.locator('.cell[data-edited=true]').count()).toBe(0);
  await poll(button).toBe('rgb(204, 51, 0)');
});

browserTest('an export can be edited in one theme and reset, but has no way to apply', async () => {
  const page = await exported(FILES, '#theme=dark&token=surface');
  await page.getByRole('textbox', { name: 'surface', exact: true }).fill('#112233');
  await poll(() => swatch(page, 'surface')).toBe('rgb(17, 34, 51)');
  expect(await page.locator('footer button').allTextContents()).toEqual(['Reset all', 'Export']);
  await page.getByRole('radio', { name: 'light' }).check();
  await poll(() => swatch(page, 'surface')).toBe('rgb(255, 255, 255)');
  await page.getByRole('button', { name: 'Reset all' }).click();
  await page.getByRole('radio', { name: 'dark' }).check();
  await poll(() => swatch(page, 'surface')).toBe('rgb(0, 0, 0)');
});
