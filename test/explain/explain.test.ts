import { expect, test } from 'vitest';
import { defaultSettings } from '../../src/config/settings.js';
import { explain } from '../../src/explain/explain.js';
import { runCli } from '../support/cli.js';
import { createProject } from '../support/project.js';

const FILES = {
  'tokens/core.json': {
    color: { blue: '#0066cc', sky: '#99ccff', md: '#333333' },
    space: { 4: '16px' },
    breakpoint: { tablet: '768px' },
    shadow: { md: { $type: 'shadow', $value: '0 1px 2px #0003' } },
  },
  'tokens/semantic.json': { semantic: { brand: { _: '{color.blue}', dark: '{color.sky}' } } },
  'tokens/components.json': { component: { button: { $type: 'component', $value: { color: '{semantic.brand}' } } } },
  'tokens/brands/a/core.json': { color: { blue: '#0000ff' } },
  'tokens/brands/b/core.json': { space: { 4: '1rem' } },
};

function ask(query: string, config = {}, files = {}) {
  return explain(query, defaultSettings(createProject({ ...FILES, ...files }).root, { format: 'tailwind', ...config }));
}

test.each([
  ['{semantic.brand._}', ['semantic.brand']],
  ['semantic.brand.dark', ['semantic.brand']],
  ['--color-brand', ['semantic.brand']],
  ['var(--semantic-brand, red)', ['semantic.brand']],
  ['hover:text-brand/50', ['semantic.brand']],
  ['app-variant:bg-brand!', ['semantic.brand']],
  ['[border-color:var(--color-sky)]', ['color.sky']],
  ['shadow-md', ['shadow.md']],
  ['max-tablet:-mt-4', ['space.4', 'breakpoint.tablet']],
  ['.c-button', ['component.button']],
])('%s is %j', async (query, ids) => {
  expect((await ask(query)).tokens.map(({ token }) => token)).toEqual(ids);
});

test("classes and keys are read and written with the app's prefix", async () => {
  for (const query of ['ui:hover:bg-brand', '--ui-color-brand']) {
    const { tokens } = await ask(query, { tailwind: { prefix: 'ui' } });
    expect(tokens[0].classes[0].names).toEqual(expect.arrayContaining(['ui:bg-brand', 'ui:text-brand']));
  }
});

test.each([
  ['color.bleu', 'Did you mean "color.blue"?'],
  ['hover:text-brnad/50', 'Did you mean "hover:text-brand/50"?'],
  ['color', 'It is a group, which holds color.blue'],
])('%s gets the advice: %s', async (query, hint) => {
  expect(await ask(query)).toMatchObject({ ok: false, diagnostics: [{ hint: expect.stringContaining(hint) }] });
});

test('a fault in another token does not stop it', async () => {
  const result = await ask('bg-blue', {}, { 'tokens/bad.json': { bad: '{nowhere}' } });
  expect(result).toMatchObject({ ok: true, otherErrors: 1, diagnostics: [] });
  expect(result.tokens[0].definitions.map(({ brand }) => brand)).toEqual([undefined, 'a']);
  expect(result.tokens[0].dependents).toMatchObject([
    { token: 'semantic.brand' },
    { token: 'component.button', via: 'semantic.brand', class: 'c-button' },
  ]);
});

test('the command takes names that look like flags, and groups equal values', () => {
  const project = createProject(FILES);
  const { stdout } = runCli(project, ['explain', '--color-brand']);
  expect(stdout).toContain('Value\n  #0000ff  a: default\n  #99ccff  dark\n  #0066cc  b: default\n');
  expect(stdout).toContain('semantic.brand → color.sky   dark');
  expect(JSON.parse(runCli(project, ['explain', '-mt-4', '--json']).stdout).tokens[0].token).toBe('space.4');
  expect(runCli(project, ['explain', '--nothing']).status).toBe(1);
});
