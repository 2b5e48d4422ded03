import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { CLI, runCli } from '../support/cli.js';
import { createProject } from '../support/project.js';

async function start(args: string[]) {
  const child = spawn(process.execPath, [CLI, 'preview', '--port', '0', ...args]);
  onTestFinished(() => void child.kill('SIGKILL'));
  let stdout = '';
  child.stdout.on('data', (chunk) => (stdout += chunk));
  await expect.poll(() => stdout, { timeout: 30_000 }).toMatch(/http:\/\/127\.0\.0\.1:\d+/);
  return { child, stdout, url: /http:\/\/[\d.:]+/.exec(stdout)?.[0] as string };
}

test('builds a Tailwind theme, prints the script tag, holds its port, and ends on SIGINT with a page open', async () => {
  const project = createProject({ 'tokens/a.json': { ink: '#000' } });
  const { child, stdout, url } = await start(['--root', project.root]);
  expect(stdout).toContain(`<script src="${url}/panel.js"></script>`);
  expect(project.read('_generated/brands/default/theme.css')).toContain('@theme');
  const second = runCli(project, ['preview', '--port', new URL(url).port]);
  expect(second).toMatchObject({ status: 2, stderr: expect.stringContaining('already in use') });
  await fetch(`${url}/events`);
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([0, null]);
});

test('stays up on faults in the tokens, prints only its address when quiet, and ends on SIGTERM', async () => {
  const project = createProject({ 'tokens/a.json': { ink: '{gone}' } });
  const { child, stdout, url } = await start(['--root', project.root, '--quiet', '--write-root', '.']);
  expect(stdout).toBe(`${url}\n`);
  expect(await (await fetch(`${url}/healthz`)).json()).toMatchObject({ writeRoot: project.root });
  child.kill('SIGTERM');
  expect(await once(child, 'exit')).toEqual([0, null]);
});

test('exports without building', () => {
  const project = createProject({ 'tokens/a.json': { ink: '#000' } });
  expect(runCli(project, ['preview', '--export', 'guide']).status).toBe(0);
  expect(project.list().filter((file) => !file.startsWith('guide/'))).toEqual(['tokens/a.json']);
  expect(project.list('guide')).toContain('index.html');
});

test.each([
  ['--port', '70000'],
  ['--allow-origin', '*'],
  ['--write-root', 'gone'],
  ['--tokens', 'gone'],
])('%s %s is wrong usage', (flag, value) => {
  const { status, stderr } = runCli(createProject({ 'tokens/a.json': { ink: '#000' } }), [
    'preview',
    '--port',
    '0',
    flag,
    value,
  ]);
  expect([status, stderr]).toEqual([2, expect.stringContaining(value)]);
});
