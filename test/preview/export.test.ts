import { expect, test } from 'vitest';
import { runCli } from '../support/cli.js';
import { createProject } from '../support/project.js';

const BRANDS = {
  'tokens/core.json': { color: { brand: '#ff0000' } },
  'tokens/brands/one/core.json': { color: { brand: '#00ff00' } },
  'tokens/brands/two/core.json': { color: { brand: '#0000ff' } },
};
const EXPORT = ['preview', '--export', 'guide'];

test('an export holds no absolute path, and the next removes only its own stale files', () => {
  const project = createProject({ ...BRANDS, 'guide/data/mine.js': 'mine' });
  expect(runCli(project, EXPORT).status).toBe(0);
  for (const file of project.list('guide')) expect(project.read(`guide/${file}`)).not.toContain(project.root);
  project.write({ 'guide/data/copy.js': project.read('guide/data/brand-1.js') });
  project.remove('tokens/brands/two');
  expect(runCli(project, EXPORT).status).toBe(0);
  expect(project.list('guide')).toEqual([
    'data/brand-0.js',
    'data/catalog.js',
    'data/copy.js',
    'data/mine.js',
    'explorer.js',
    'index.html',
  ]);
});

test("an export writes nothing where someone else's file is in its way", () => {
  const project = createProject({ ...BRANDS, 'guide/index.html': 'my site' });
  const { status, stderr } = runCli(project, EXPORT);
  expect(status).toBe(2);
  expect(stderr).toContain('index.html is in the way');
  expect(project.list('guide')).toEqual(['index.html']);
  expect(project.read('guide/index.html')).toBe('my site');
});
