import { expect, test } from 'vitest';
import { runCli } from '../support/cli.js';
import { createProject } from '../support/project.js';
import { imported } from './support.js';

const CSS = ':root { --ink: #111; --link: var(--ink) }\n.dark { --ink: #eee }\nbody { margin: 0 }';

test('it says what it wrote and what it left, and the result builds', () => {
  const project = createProject({ 'app.css': CSS });
  const { status, stdout } = runCli(project, ['import', 'app.css', '--out', 'design']);
  expect(status).toBe(0);
  expect(stdout).toContain('Imported 2 tokens and 1 theme (dark) from app.css');
  expect(stdout).toContain('app.css:3:1  body: a style rule');
  expect(project.list('design')).toEqual(['core/color.json', 'semantic/color.json', 'themes/dark.json']);
  expect(runCli(project, ['build', '--strict']).status).toBe(0);
});

test('a file in the way is named, and nothing is written', () => {
  const project = createProject({ 'app.css': CSS, 'tokens/themes/dark.json': 'mine' });
  const { status, stdout, stderr } = runCli(project, ['import', 'app.css', '--json']);
  expect(status).toBe(2);
  expect(stderr).toContain('in the way: tokens/themes/dark.json');
  expect(JSON.parse(stdout)).toMatchObject({ ok: false, written: [] });
  expect(project.list()).toEqual(['app.css', 'tokens/themes/dark.json']);
  expect(project.read('tokens/themes/dark.json')).toBe('mine');
});

test("a project's own config is left alone, and what it lacks is given", async () => {
  const { result, json } = await imported({ 'app.css': CSS, 'synapse.config.json': { format: 'tailwind' } });
  expect(json('synapse.config.json')).toEqual({ format: 'tailwind' });
  expect(result.configToAdd).toEqual({
    colorFormat: 'preserve',
    dimensionUnit: 'preserve',
    themes: { dark: { selector: '.dark' } },
  });
});

test('a token that clashes with one that the project has is left out', async () => {
  const { values, reasons } = await imported({
    'app.css': ':root { --ink: #111; --gap: 4px }',
    'tokens/mine.json': { ink: '#222' },
  });
  expect(values).toEqual({ gap: '4px' });
  expect(Object.keys(reasons)).toEqual(['--ink']);
});

test.each([
  ['a.css', ':root {\n  --a: "open;\n}', 'syntax', 2],
  ['a.scss', '$a: 1;\n.b {', 'syntax', 2],
  ['a.less', '@a: 1;\n.b {', 'syntax', 2],
  ['a.js', '\nthrow new Error("no")', 'syntax', 2],
  ['a.css', 'p { margin: 0 }', 'no-tokens', 1],
  ['a.png', '', 'invalid-usage', undefined],
])('bad input in %s is reported, and nothing is written', async (file, text, code, line) => {
  const { result, project } = await imported({ [file]: text });
  expect(result.diagnostics.map((each) => [each.code, each.location?.line])).toEqual([[code, line]]);
  expect(project.list()).toEqual([file]);
});
