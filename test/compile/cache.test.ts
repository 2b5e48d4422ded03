import { spawnSync } from 'node:child_process';
import { cpSync, statSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CLI } from '../support/cli.js';
import { createProject, type Files, type Project, REPOSITORY } from '../support/project.js';

const SEA = '_generated/brands/sea/vars.css';
const FILES = {
  'node_modules/.keep': '',
  'tokens/color.json': { color: { ink: '#111111', odd: 'bleu' } },
  'tokens/brands/sea/color.json': { color: { ink: '#0000aa' } },
  // Names each module that the process loads.
  'hooks.mjs': `import { writeSync } from 'node:fs';
    export function load(url, context, next) { writeSync(3, url + '\\n'); return next(url, context); }`,
  'spy.mjs': `import { register } from 'node:module'; register('./hooks.mjs', import.meta.url);`,
};

function run(project: Project, args: string[] = ['build'], { cli = CLI, env = {} } = {}) {
  const { status, output } = spawnSync(process.execPath, ['--import', './spy.mjs', cli, ...args], {
    cwd: project.root,
    encoding: 'utf8',
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  const [, stdout, stderr, loaded] = output;
  return { status, stdout, stderr, loaded, compiled: loaded.includes('/style-dictionary/') };
}

function built(more: Files = {}) {
  const project = createProject({ ...FILES, ...more });
  expect(run(project)).toMatchObject({ status: 0, compiled: true });
  return project;
}

test('with nothing changed it compiles nothing, and still gives the warnings and the summary', () => {
  const project = built({
    'synapse.config.ts': "import { defineConfig } from 'synapse-tokens';\nexport default defineConfig({});",
  });
  const again = run(project);
  expect(again.loaded).not.toMatch(/style-dictionary|jiti|commander/);
  expect(again.stderr).toContain('warning[doubtful-value]');
  expect(again.stdout).toMatch(/Built 1 brand.*5 files unchanged/s);
  expect(run(project, ['build', '--no-cache']).compiled).toBe(true);
  expect(run(project, ['build', '--strict']).status).toBe(1);
});

describe('it notices', () => {
  test('an edit that keeps the size and the time of a file', () => {
    const project = built();
    const { atime, mtime } = statSync(project.path('tokens/brands/sea/color.json'));
    project.write({ 'tokens/brands/sea/color.json': { color: { ink: '#0000bb' } } });
    utimesSync(project.path('tokens/brands/sea/color.json'), atime, mtime);
    run(project);
    expect(project.read(SEA)).toContain('#0000bb');
  });

  test('a new token file, a new config, and what a config imports', () => {
    const project = built();
    project.write({ 'tokens/brands/sea/space.json': { space: { md: '8px' } } });
    run(project);
    expect(project.read(SEA)).toContain('--space-md: 8px');
    project.write({
      'config/synapse.config.ts': "export { default } from './base';",
      'config/base.ts': "export default { dimensionUnit: 'rem' };",
    });
    run(project);
    expect(project.read(SEA)).toContain('--space-md: 0.5rem');
    project.write({ 'config/base.ts': "export default { dimensionUnit: 'em' };" });
    run(project);
    expect(project.read(SEA)).toContain('--space-md: 0.5em');
  });

  test('what a config reads from the environment', () => {
    const project = built({ 'synapse.config.mjs': 'export default { colorFormat: process.env.COLORS };' });
    expect(run(project).compiled).toBe(false);
    run(project, ['build'], { env: { COLORS: 'rgb' } });
    expect(project.read(SEA)).toContain('rgb(0 0 170)');
  });

  test('output that was edited, deleted, left over, or built with other flags', () => {
    const project = built();
    const right = project.read(SEA);
    const leftOver = right.replace('brands/sea/', 'brands/old/');
    const damages = [
      () => project.write({ [SEA]: right.replace('#0000aa', '#0000ab') }),
      () => project.remove(SEA),
      () => project.write({ '_generated/brands/old/vars.css': leftOver }),
      () => run(project, ['build', '--minify']),
    ];
    const files = project.list('_generated');
    for (const damage of damages) {
      damage();
      run(project);
      expect([project.list('_generated'), project.read(SEA)]).toEqual([files, right]);
    }
  });

  test('another version of Synapse', () => {
    const install = createProject({
      'package.json': {
        name: 'synapse-tokens',
        version: '1.0.0',
        type: 'module',
        exports: { './package.json': './package.json' },
      },
    });
    cpSync(join(REPOSITORY, 'dist'), install.path('dist'), { recursive: true });
    symlinkSync(join(REPOSITORY, 'node_modules'), install.path('node_modules'), 'junction');
    const project = createProject(FILES);
    const compiles = () => run(project, ['build'], { cli: install.path('dist/cli.js') }).compiled;
    expect([compiles(), compiles()]).toEqual([true, false]);
    install.write({ 'package.json': install.read('package.json').replace('1.0.0', '1.0.1') });
    expect(compiles()).toBe(true);
  });
});

test('a corrupt cache is ignored', () => {
  const project = built();
  const [entry] = project
    .list('node_modules/.cache/synapse-tokens')
    .map((name) => `node_modules/.cache/synapse-tokens/${name}`);
  for (const corrupt of [(text: string) => text.replace('"sea"', '"sun"'), () => '\0{']) {
    project.write({ [entry]: corrupt(project.read(entry)) });
    expect(run(project)).toMatchObject({ status: 0, compiled: true, stdout: expect.stringContaining('sea') });
  }
});
