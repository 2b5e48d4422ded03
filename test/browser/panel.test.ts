import { expect } from 'vitest';
import { browserTest } from '../support/browser.js';
import { expectStyle, SLOW } from '../vite/support.js';
import { button, find, input, pageWithPanel } from './panel-support.js';

const [RED, GREEN, BLUE] = ['rgb(255, 0, 0)', 'rgb(0, 255, 0)', 'rgb(0, 0, 255)'];
const [WHITE, BLACK] = ['rgb(255, 255, 255)', 'rgb(0, 0, 0)'];
const TOKENS = {
  'tokens/core.json': {
    color: { red: '#ff0000', blue: '#0000ff' },
    space: { sm: '8px', lg: '1.5rem', double: 'roundTo({space.sm} * 2, 0)' },
    fontWeight: { strong: 700 },
    title: { $type: 'typography', $value: { fontFamily: 'serif', fontSize: '20px' } },
  },
  'tokens/semantic.json': { page: { _: '#ffffff', dark: '#000000' }, link: '{color.blue}' },
  'tokens/components.json': { card: { ground: '{page}', edge: '{link}' } },
};
const box = (id: string, inside = '', theme = '') =>
  `<div id="${id}" ${theme && `data-theme="${theme}"`} style="background: var(--card-ground); color: var(--card-edge); padding: var(--space-lg); font-weight: var(--font-weight-strong); font-size: var(--title--font-size)">${inside}</div>`;
const html = box('root', box('dark', box('light', '', 'light'), 'dark'));
const expectText = (locator) => expect.poll(() => locator.allInnerTexts().then(String), SLOW);

async function expectAll(page, property: string, [root, dark, light]: string[]) {
  for (const [id, value] of Object.entries({ root, dark, light }))
    await expectStyle(page, `#${id}`, property).toBe(value);
}

browserTest('edits show in their own theme at any nesting, survive a reload, and are written together', async () => {
  const { page, project } = await pageWithPanel(TOKENS, { html });
  await (await find(page, 'page')).fill('#ff0000');
  await expectAll(page, 'background-color', [RED, BLACK, RED]);
  await input(page, 'Theme').selectOption('dark');
  await input(page, 'page colour').fill('#00ff00');
  await expectAll(page, 'background-color', [RED, GREEN, RED]);
  await page.reload();
  await expectAll(page, 'background-color', [RED, GREEN, RED]);

  await button(page, 'Apply').click();
  await expectText(page.locator('dialog :is(del, ins)')).toBe('"#ffffff","#ff0000","#000000","#00ff00"');
  expect(project.read('tokens/semantic.json')).toContain('#ffffff');
  await button(page, 'Write to files').click();
  await expectText(page.getByRole('status')).toBe('Files written');
  expect(JSON.parse(project.read('tokens/semantic.json')).page).toEqual({ _: '#ff0000', dark: '#00ff00' });
  await expectAll(page, 'background-color', [RED, GREEN, RED]);
});

browserTest(
  'a token that two axes define is edited in one of its definitions, with class and media themes',
  async () => {
    const themes = { dark: { selector: '.dark', media: '(prefers-color-scheme: dark)' }, loud: { axis: 'contrast' } };
    const files = { ...TOKENS, 'tokens/themes/loud.json': { page: '#0000ff' }, 'synapse.config.json': { themes } };
    const body = `${box('root')}<div class="dark">${box('dark', `<div data-contrast="loud">${box('light')}</div>`)}</div>`;
    const { page } = await pageWithPanel(files, { html: body });
    await expectAll(page, 'background-color', [WHITE, BLACK, BLUE]);
    await page.emulateMedia({ colorScheme: 'dark' });
    await expect.poll(() => input(page, 'Theme').inputValue(), SLOW).toBe('dark');
    await (await find(page, 'page')).fill('#00ff00');
    await expectAll(page, 'background-color', [GREEN, GREEN, BLUE]);
    await page.emulateMedia({ colorScheme: 'light' });
    await expectAll(page, 'background-color', [WHITE, GREEN, BLUE]);
  },
);

browserTest('the picker offers fitting tokens of allowed tiers, and dependents follow a themed target', async () => {
  const { page } = await pageWithPanel(TOKENS, { html });
  await find(page, 'link');
  await button(page, 'Point link at a token').press('Enter');
  await expectText(page.locator('[role="option"] .sy-name')).toBe('color.red,color.blue,page');
  await page.keyboard.type('pag');
  await page.keyboard.press('Enter');
  await expectAll(page, 'color', [WHITE, BLACK, WHITE]);
  await button(page, 'Reset link').click();
  await expectAll(page, 'color', [BLUE, BLUE, BLUE]);
});

browserTest('sliders, units, selects, opacity and the parts of a text style edit the page, and export', async () => {
  const { page } = await pageWithPanel(TOKENS, { html });
  await find(page, 'space.lg');
  await input(page, 'space.lg slider').fill('2');
  await expectStyle(page, '#dark', 'padding-left').toBe('32px');
  await input(page, 'space.lg unit').selectOption('px');
  await expect.poll(() => input(page, 'space.lg').inputValue()).toBe('32');
  await find(page, 'fontWeight.strong');
  await input(page, 'fontWeight.strong choices').selectOption('300');
  await expectStyle(page, '#dark', 'font-weight').toBe('300');
  await find(page, 'color.blue');
  await input(page, 'color.blue opacity').fill('40');
  await expectStyle(page, '#dark', 'color').toBe('rgba(0, 0, 255, 0.4)');
  await (await find(page, 'title.fontSize')).fill('30');
  await expectStyle(page, '#dark', 'font-size').toBe('30px');

  await button(page, 'Export').click();
  expect(JSON.parse(await input(page, 'JSON').inputValue()).default.default).toEqual({
    space: { lg: { $value: '32px' } },
    fontWeight: { strong: { $value: '300' } },
    color: { blue: { $value: '#0000ff66' } },
    title: { $value: { fontSize: '30px' } },
  });
  expect(await input(page, 'CSS').inputValue()).toContain('--space-lg: 32px;');
  await page.keyboard.press('Escape');
  await button(page, 'Reset all').click();
  await expectStyle(page, '#dark', 'padding-left').toBe('24px');
  await (await find(page, 'space.sm')).fill('9');
  await expectText(page.locator('.sy-note')).toContain('after Apply: space.double');
});

browserTest('a value that will not do is flagged with its reason, and not applied', async () => {
  const { page } = await pageWithPanel(TOKENS, { html });
  const link = await find(page, 'link');
  for (const [value, reason] of [
    ['12px', 'not a valid colour'],
    ['rgb(1 2 3', 'not a valid colour'],
    ['red; } div { display: none', 'not a valid colour'],
    ['{nothing}', 'no token nothing'],
    ['{card.ground}', 'may not refer to the component token'],
    ['{link}', 'depend on itself'],
  ]) {
    await link.fill(value);
    await expectText(page.getByRole('alert')).toContain(reason);
  }
  await expectStyle(page, '#root', 'color').toBe(BLUE);
  await expectText(page.getByRole('status')).toBe('No edits');
});

browserTest('the config groups, orders, hides, locks and bounds, and the server holds to it', async () => {
  const panel = {
    groups: { Rhythm: 'space.*' },
    order: ['space.lg'],
    hide: ['space.double'],
    lock: ['color.*'],
    bounds: { 'space.lg': { min: 16, max: '2rem' } },
  };
  const { page, preview, app } = await pageWithPanel({ ...TOKENS, 'synapse.config.json': { panel } }, { html });
  await expectText(page.locator('.sy-group:first-child .sy-name')).toBe('Rhythm,space.lg,space.sm');
  expect(await input(page, 'space.lg slider').evaluate(({ min, max }) => [min, max])).toEqual(['1', '2']);
  await input(page, 'space.lg').fill('3');
  await expectText(page.getByRole('alert')).toBe('It must be from 16 to 2rem.');
  expect(await (await find(page, 'color.red')).isDisabled()).toBe(true);

  const statusOf = async (tokens: object) => {
    const headers = { origin: app, 'content-type': 'application/json' };
    return (
      await fetch(`${preview}/apply`, { method: 'POST', headers, body: JSON.stringify({ tokens, dryRun: true }) })
    ).status;
  };
  expect(await statusOf({ '--color-red': '#123456' })).toBe(400);
  for (const value of ['33px', '0', '{space.sm}', 'calc(1px * 99)'])
    expect(await statusOf({ '--space-lg': value })).toBe(400);
  expect(await statusOf({ '--space-lg': '32px' })).toBe(200);
});

browserTest('an edit is dropped once the files have it, and a stale file is refused with the reason', async () => {
  const { page, project } = await pageWithPanel(TOKENS, { html });
  const change = (from: string, to: string) =>
    project.write({ 'tokens/core.json': project.read('tokens/core.json').replace(from, to) });
  await (await find(page, 'color.blue')).fill('rgb(0 255 0)');
  await expectText(page.getByRole('status')).toBe('1 edit');
  change('#0000ff', '#00ff00');
  await expectText(page.getByRole('status')).toBe('No edits');

  await input(page, 'color.blue').fill('#123456');
  await button(page, 'Apply').click();
  await page.locator('ins').waitFor();
  change('8px', '9px');
  await button(page, 'Write to files').click();
  await expectText(page.getByRole('alert')).toContain('tokens/core.json');
  expect(project.read('tokens/core.json')).not.toContain('#123456');
});

browserTest("it tells the brand from the page's values or from the tag, and keeps edits by brand", async () => {
  const files = {
    ...TOKENS,
    'tokens/brands/a/core.json': { color: { blue: '#000088' } },
    'tokens/brands/b/core.json': { color: { blue: '#0000ff' } },
  };
  const { page } = await pageWithPanel(files, { html, brand: 'b' });
  expect(await input(page, 'Brand').inputValue()).toBe('b');
  await (await find(page, 'color.blue')).fill('red');
  await expectStyle(page, '#root', 'color').toBe(RED);
  await input(page, 'Brand').selectOption('a');
  await expectStyle(page, '#root', 'color').toBe(BLUE);
  const told = await pageWithPanel(files, { html, brand: 'b', tag: 'data-brand="a"' });
  expect(await input(told.page, 'Brand').inputValue()).toBe('a');
});

browserTest('it names the flag when its origin is not allowed', async () => {
  const { page, app } = await pageWithPanel(TOKENS, { isAllowed: false });
  await expectText(page.getByRole('alert')).toContain(`--allow-origin ${app}`);
});

browserTest("the app's styles do not reach it, and it works by keyboard with 10,000 tokens", async () => {
  const color = Object.fromEntries(Array.from({ length: 10_000 }, (_, i) => [`c${i}`, '#123456']));
  const style = '<style>* { font: 40px serif !important; letter-spacing: 9px !important; transform: scale(1) }</style>';
  const { page } = await pageWithPanel({ 'tokens/core.json': { color } }, { html: style });
  await expect.poll(() => page.locator('.sy-field').count(), SLOW).toBe(40);
  await expectStyle(page, '.sy-field', 'font-size').toBe('13px');
  await expectStyle(page, '.sy-field', 'letter-spacing').toBe('normal');
  await (await find(page, 'color.c9999')).fill('red');
  await expectStyle(page, 'html', '--color-c9999').toBe('red');
  await page.keyboard.press('Escape');
  await button(page, 'Edit design tokens').waitFor();
  await page.keyboard.press('Enter');
  await input(page, 'Search tokens').waitFor();
});
