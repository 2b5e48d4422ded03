import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { CLI, runCli } from '../support/cli.js';
import { createProject } from '../support/project.js';

test('--version prints the version', () => {
  expect(runCli(createProject(), ['--version'])).toEqual({ status: 0, stdout: `${manifest.version}\n`, stderr: '' });
});

test.each([
  [[], 'build'],
  [['--help'], 'build'],
  [['help'], 'build'],
  [['help', 'build'], '--color-format'],
])('%j prints help', (args, expected) => {
  expect(runCli(createProject(), args)).toEqual({ status: 0, stdout: expect.stringContaining(expected), stderr: '' });
});

test('help loads no library but commander', () => {
  const { stderr } = runCli(createProject(), ['build', '--help'], { NODE_DEBUG: 'esm' });
  const libraries = [...stderr.matchAll(/Storing \S*node_modules\/([^/]+)/g)].map(([, name]) => name);
  expect(new Set(libraries)).toEqual(new Set(['commander']));
});

test.each([
  [['biuld'], 'Did you mean build?'],
  [['build', '--minfy'], 'Did you mean --minify?'],
  [['build', '--format', 'scss'], 'css, tailwind'],
  [['build', '--out'], 'argument missing'],
  [['build', 'north'], 'Too many arguments'],
])('%j is wrong usage', (args, expected) => {
  expect(runCli(createProject(), args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(expected) });
});

test('an unexpected throw shows its stack only with --verbose', () => {
  const config = 'await new Promise(() => setTimeout(() => { throw new Error("late") })); export default {}';
  const project = createProject({ 'synapse.config.mjs': config });
  const { status, stderr } = runCli(project, ['build']);
  expect(status).toBe(1);
  expect(stderr).toContain('error[internal-error] Synapse stopped unexpectedly: late');
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(runCli(project, ['build', '--verbose']).stderr).toMatch(/^\s+at /m);
});

test('a closed pipe is no fault', async () => {
  const { root } = createProject({ 'tokens/a.json': { color: { ink: '#111' } } });
  const child = spawn(process.execPath, [CLI, 'build'], { cwd: root });
  child.stdout.destroy();
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
});
