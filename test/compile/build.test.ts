import { expect, test } from 'vitest';
import { build, compile } from '../../src/index.js';
import { createProject } from '../support/project.js';

const files = { 'tokens/base.json': { color: { ink: '#111111' } } };

test('compile gives the files that build writes, and writes none', async () => {
  const project = createProject(files);
  const compiled = await compile({ cwd: project.root, format: 'tailwind' });
  expect(project.list()).toEqual(['tokens/base.json']);

  const built = await build({ cwd: project.root, format: 'tailwind' });
  expect(built).toMatchObject({ ok: true, out: '_generated', brands: [{ entry: 'brands/default/theme.css' }] });
  expect(built.written.map((path) => ({ path, content: project.read(`_generated/${path}`) }))).toEqual(compiled.files);
});

test('a result is plain data, without the model', async () => {
  const result = await compile({ cwd: createProject(files).root });
  expect(Object.keys(result).sort()).toEqual(['brands', 'diagnostics', 'files', 'ok']);
  expect(Object.keys(result.brands[0]).sort()).toEqual(['entry', 'name', 'themes', 'tokenCount']);
});

test.each([build, compile])('bad input comes back as diagnostics (%#)', async (run) => {
  const { root } = createProject({ 'tokens/base.json': '{ "color": ' });
  const codesOf = async (options) => {
    const { ok, diagnostics } = await run(options);
    expect(ok).toBe(false);
    return diagnostics.map(({ code }) => code);
  };
  expect(await codesOf({ cwd: root })).toContain('syntax');
  expect(await codesOf({ cwd: `${root}/gone` })).toEqual(['invalid-usage']);
  expect(await codesOf({ cwd: root, format: 'scss' })).toEqual(['invalid-config']);
  expect(await codesOf(null)).toEqual(['invalid-config']);
});
