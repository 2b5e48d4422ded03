import { lstatSync, readFileSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { commit } from '../../src/write-back/commit.js';
import { createProject } from '../support/project.js';
import { apply } from './support.js';

const FILES = {
  'tokens/core.json': { color: { blue: '#0000ff', red: '#ff0000' } },
  'tokens/semantic.json': { semantic: { action: '{color.blue}', page: { _: '#ffffff', dark: '#000000' } } },
  'tokens/brands/acme/core.json': { color: { blue: '#000088', own: '#111111' } },
  'tokens/brands/zen/core.json': { color: { green: '#00ff00' } },
};

test('edits the file that owns the value for the brand, and names the brands that share it', async () => {
  const project = createProject(FILES);
  const acme = await apply(project, { '--color-blue': '#123456' }, { brand: 'acme' });
  const edits = [{ variable: '--color-blue', token: 'color.blue', line: 3, before: '"#000088"', after: '"#123456"' }];
  expect(acme.updated).toEqual([
    { file: 'tokens/brands/acme/core.json', changed: ['--color-blue'], shared: [], edits },
  ]);
  expect(await apply(project, { '--color-blue': '#123456' }, { brand: 'zen' })).toMatchObject({
    updated: [{ file: 'tokens/core.json', shared: ['acme'] }],
    notes: ['tokens/core.json is shared with acme.'],
  });
});

test('needs a brand only where the brands disagree', async () => {
  const project = createProject(FILES);
  expect((await apply(project, { '--color-red': 'red' })).updated[0]?.shared).toEqual(['acme', 'zen']);
  await expect(apply(project, { '--color-blue': 'red' })).rejects.toThrow('Name one with "brand": acme, zen');
  await expect(apply(project, { '--color-own': 'red' })).rejects.toThrow('Name one with "brand"');
});

test("edits a theme's own value, or else the base value with a note", async () => {
  const project = createProject(FILES);
  const { notes } = await apply(
    project,
    { '--semantic-page': '#111', '--color-action': 'var(--color-red)' },
    { theme: 'dark' },
  );
  expect(JSON.parse(project.read('tokens/semantic.json')).semantic).toEqual({
    action: '{color.red}',
    page: { _: '#ffffff', dark: '#111' },
  });
  expect(notes.filter((note) => note.includes('base value'))).toEqual([expect.stringContaining('--color-action')]);
});

test.each<[Record<string, string>, object, string]>([
  [{ '--color-red': '{semantic.page}' }, {}, 'may not refer to the semantic token'],
  [{ '--semantic-action': '{color.own}' }, { brand: 'acme' }, 'brand: zen'],
  [{ '--color-red': '{color.red}' }, {}, 'break the build'],
  [{ '--color-red': 'red; } body { color: red' }, {}, 'cannot stand in a CSS declaration'],
  [{ '--color-red': 'banana' }, {}, 'not a colour'],
  [{ '--color-rad': 'red' }, {}, 'Did you mean "--color-red"?'],
  [{ '--color-action': 'red', '--semantic-action': 'blue' }, {}, 'ask for different things'],
  [{}, { brand: 'nope' }, 'The brands are acme, zen'],
  [{}, { theme: 'nope' }, 'The themes are default, dark'],
])('refuses %j for %j, and writes none of the edits', async (tokens, more, reason) => {
  const project = createProject(FILES);
  await expect(apply(project, { '--semantic-page': '#eee', ...tokens }, more)).rejects.toThrow(reason);
  for (const [file, data] of Object.entries(FILES)) expect(JSON.parse(project.read(file))).toEqual(data);
});

test('is not stopped by an old fault, unless a file cannot be read', async () => {
  const project = createProject({ 'tokens/a.json': { a: '#000', b: '{gone}' } });
  expect((await apply(project, { '--a': '#111' })).updated).toHaveLength(1);
  project.write({ 'tokens/b.json': '{ "a": ' });
  await expect(apply(project, { '--a': '#222' })).rejects.toThrow('cannot all be read');
});

test('follows a link only as far as the write root', async () => {
  const project = createProject({ 'tokens/a.json': { a: '#000' }, 'tokens-old/b.json': { b: '#000' } });
  symlinkSync(project.path('tokens-old/b.json'), project.path('tokens/b.json'));
  await expect(apply(project, { '--a': '#111', '--b': '#111' })).rejects.toThrow('outside the write root');
  expect(project.read('tokens/a.json') + project.read('tokens-old/b.json')).not.toContain('#111');
  await apply(project, { '--b': '#111' }, {}, { writeRoot: project.root });
  expect(project.read('tokens-old/b.json')).toContain('#111');
  expect(lstatSync(project.path('tokens/b.json')).isSymbolicLink()).toBe(true);
});

test('leaves a file that was saved during the trial compile', async () => {
  const project = createProject({ 'tokens/a.json': { a: '#000' } });
  const objection = () => void project.write({ 'tokens/a.json': { a: '#999' } });
  await expect(apply(project, { '--a': '#111' }, {}, { objection })).rejects.toMatchObject({ kind: 'stale' });
  expect(project.read('tokens/a.json')).toContain('#999');
});

test('puts back the files that were replaced before one turned out stale', () => {
  const project = createProject({ a: 'old', b: 'old' });
  const replacement = (path: string) => ({
    path,
    absolute: project.path(path),
    real: project.path(path),
    before: readFileSync(project.path(path)),
    after: Buffer.from('new'),
  });
  // The second `a` finds the bytes that the first wrote.
  expect(() => commit(['a', 'b', 'a'].map(replacement))).toThrow('has changed');
  expect(project.list().map(project.read)).toEqual(['old', 'old']);
});
