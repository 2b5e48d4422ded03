import { expect, test } from 'vitest';
import { runCli } from '../support/cli.js';
import { createProject, REPOSITORY } from '../support/project.js';

const LOCAL = { GITHUB_ACTIONS: '', GITHUB_WORKSPACE: '' };

test('the sample passes, even under --strict', () => {
  const { status, stdout } = runCli({ root: REPOSITORY }, ['check', '--strict'], LOCAL);
  expect(stdout).toContain('Checked 2 brands against Tailwind');
  expect(status).toBe(0);
});

test('with no config and no Tailwind installed, classes are proved and nothing is written', () => {
  const project = createProject({ 'tokens/t.json': { color: { brand: '#06c' } }, 'node_modules/.keep': '' });
  const { status, stdout } = runCli(project, ['check', '--json'], LOCAL);
  expect([status, JSON.parse(stdout).brands[0].classCount]).toEqual([0, 1]);
  expect(project.list()).toEqual(['node_modules/.keep', 'tokens/t.json']);
});

test('--stale names each missing, changed and leftover file', () => {
  const project = createProject({
    'tokens/brands/a/t.json': { color: { brand: '#06c' } },
    'tokens/brands/b/t.json': { color: { brand: '#c60' } },
  });
  const flags = ['--structure', 'single'];
  runCli(project, ['build', ...flags]);
  expect(runCli(project, ['check', '--stale', ...flags], LOCAL).status).toBe(0);
  project.remove('tokens/brands/b');
  project.write({ 'tokens/brands/a/t.json': { x: '#000' }, 'tokens/brands/c/t.json': { x: '#fff' } });
  const { status, stdout } = runCli(project, ['check', '--stale', '--json', ...flags], LOCAL);
  expect(status).toBe(1);
  expect(JSON.parse(stdout).stale).toEqual({
    missing: ['_generated/brands/c/vars.css'],
    changed: ['_generated/brands/a/vars.css'],
    leftover: ['_generated/brands/b/vars.css'],
  });
});

test('in GitHub Actions a fault is annotated, and --json stays one document', () => {
  const project = createProject({ 'tokens/t.json': { a: '{b}' } });
  const env = { GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: project.root };
  const plain = runCli(project, ['check'], env);
  expect([plain.status, plain.stdout]).toEqual([1, expect.stringMatching(/^::error file=tokens\/t.json,line=2,/)]);
  const json = runCli(project, ['check', '--json'], env);
  expect([JSON.parse(json.stdout).ok, json.stderr.includes('\n::error ')]).toEqual([false, true]);
});
