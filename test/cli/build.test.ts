import { expect, test } from 'vitest';
import { runCli } from '../support/cli.js';
import { createProject } from '../support/project.js';

const brands = {
  'tokens/core/base.json': { color: { accent: '#0066cc' }, space: { gap: '24px' } },
  'tokens/brands/north/core/color.json': { color: { accent: '#ff0000' } },
  'tokens/brands/south/core/color.json': { color: { accent: '#00ff00' } },
};
const broken = { 'tokens/core/link.json': { color: { link: '{color.acent}' } } };
const doubtful = { 'tokens/base.json': { color: { body: '#222' }, text: { body: '1rem' } } };

test('a build ends with a summary and the lines to paste', () => {
  const { status, stdout, stderr } = runCli(createProject(brands), ['build', '-f', 'tailwind', '--brands', 'all']);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(stdout).toMatch(/^Built 2 brands in _generated\n {2}north {2}2 tokens.*\n {2}south.*\n {2}\d+ files written/);
  expect(stdout).toContain('  @import "tailwindcss";\n  @import "./_generated/brands/north/theme.css";\n');
});

test('flags shape the output', () => {
  const project = createProject({ 'design/a.json': brands['tokens/core/base.json'] });
  const flags =
    '--tokens design --out css --structure single --color-format rgb --dimension-unit rem --minify --no-cache';
  expect(runCli(project, ['build', ...flags.split(' ')]).stdout).toContain('@import "./css/brands/default/vars.css";');
  expect(project.list('css')).toEqual(['brands/default/vars.css']);
  expect(project.read('css/brands/default/vars.css')).toMatch(/--space-gap:1\.5rem/);
});

test("a flag beats the config, and a flag's default does not", () => {
  const project = createProject({ ...brands, 'config/synapse.config.json': { format: 'tailwind', brands: 'north' } });
  runCli(project, ['build', '--brands', 'south']);
  expect(project.list('_generated/brands')).toContain('south/theme.css');
  expect(project.list('_generated/brands')).not.toContain('north/theme.css');
});

test('a TypeScript config imports the package where it is not installed', () => {
  const config = `import { defineConfig } from 'synapse-tokens';\nexport default defineConfig({ out: 'css' as string });`;
  const { stdout } = runCli(createProject({ ...brands, 'own.ts': config }), ['build', '--config', 'own.ts']);
  expect(stdout).toContain('Built 2 brands in css');
});

test('faults in the tokens exit 1 and leave the previous output', () => {
  const project = createProject(brands);
  runCli(project, ['build']);
  const contents = () => project.list('_generated').map((path) => project.read(`_generated/${path}`));
  const before = contents();
  project.write({ ...broken, 'tokens/brands/north/core/color.json': { color: { accent: '#123456' } } });
  const { status, stdout, stderr } = runCli(project, ['build'], { FORCE_COLOR: '1', NO_COLOR: undefined, CI: '1' });
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr).toMatch(/^error\[broken-reference\][\s\S]*\nBuild failed with 1 error\. Nothing was written\.\n$/);
  expect(contents()).toEqual(before);
});

test('a removed brand is cleaned up, and one that is not asked for is not', () => {
  const project = createProject(brands);
  const build = (...flags) => runCli(project, ['build', '--structure', 'single', ...flags]).stdout;
  build();
  expect(build('--brands', 'north')).toContain('  1 file unchanged\n');
  project.remove('tokens/brands/south');
  expect(build('--verbose')).toContain('removed    brands/south/vars.css');
  expect(project.list('_generated')).toEqual(['brands/north/vars.css']);
});

test.each([
  [{}, ['--brands', 'west'], /unknown-brand[\s\S]*north, south/],
  [{ 'synapse.config.json': { fromat: 'css' } }, [], /invalid-config[\s\S]*Did you mean "format"/],
  [{ '_generated/brands/north/vars.css': 'mine' }, [], /foreign-file/],
  [{ _generated: 'a file' }, [], /write-failed/],
])('wrong usage exits 2 (%#)', (files, flags, message) => {
  const { status, stderr } = runCli(createProject({ ...brands, ...files }), ['build', ...flags]);
  expect(stderr).toMatch(message);
  expect(status).toBe(2);
});

test('--hierarchy decides whether a reference to a higher tier fails', () => {
  const project = createProject({ 'tokens/core.json': { a: '{b}' }, 'tokens/semantic.json': { b: '#fff' } });
  expect(runCli(project, ['build']).status).toBe(1);
  expect(runCli(project, ['build', '--hierarchy', 'off'])).toMatchObject({ status: 0, stderr: '' });
});

test('warnings pass, are hidden by --quiet, and fail under --strict', () => {
  const project = createProject(doubtful);
  const build = (...flags) => runCli(project, ['build', '-f', 'tailwind', ...flags]);
  const strict = build('--strict', '--quiet');
  expect(strict).toMatchObject({ status: 1, stderr: expect.stringMatching(/warning\[[\s\S]*because strict is on/) });
  expect(project.list()).toEqual(['tokens/base.json']);
  expect(build()).toMatchObject({ status: 0, stderr: expect.stringContaining('warning[') });
  expect(build('--quiet')).toEqual({ status: 0, stdout: '', stderr: '' });
});

test('--json prints one document, whatever happens', () => {
  const project = createProject(brands);
  const json = (...flags) => JSON.parse(runCli(project, ['build', '--json', ...flags]).stdout);
  expect(json()).toMatchObject({ ok: true, out: '_generated', brands: [{ name: 'north' }, { name: 'south' }] });
  expect(json('--nope')).toMatchObject({ ok: false, diagnostics: [{ code: 'invalid-usage' }] });
  project.write(broken);
  expect(json()).toMatchObject({ ok: false, diagnostics: [{ location: { file: 'tokens/core/link.json', line: 3 } }] });
});

test('--json stays one document when the config logs', () => {
  const project = createProject({ ...brands, 'synapse.config.js': 'console.log("hello"); export default {}' });
  const { stdout, stderr } = runCli(project, ['build', '--json']);
  expect(JSON.parse(stdout).ok).toBe(true);
  expect(stderr).toBe('hello\n');
});
