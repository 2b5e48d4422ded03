import { execFileSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadSettings } from '../../src/config/load-settings.js';
import { diffProject } from '../../src/diff/diff.js';
import { diffMarkdown } from '../../src/diff/render.js';
import { runCli } from '../support/cli.js';
import { createProject } from '../support/project.js';

function commit(project) {
  const git = (...args) => execFileSync('git', args, { cwd: project.root, stdio: 'pipe' });
  git('init');
  git('add', '.');
  git('-c', 'user.name=t', '-c', 'user.email=t@example.com', '-c', 'commit.gpgsign=false', 'commit', '-m', 'old');
  return project;
}

async function diffOf(cwd: string, base = 'HEAD') {
  const { settings } = await loadSettings({ cwd, format: 'tailwind' });
  return diffProject(base, settings, {});
}

function changed(before, after) {
  const project = commit(createProject(before));
  project.write(after);
  return diffOf(project.root);
}

const one = (tokens) => ({ 'tokens/t.json': tokens });

test('values are compared resolved, and grouped by brand and theme', async () => {
  const shared = { color: { ink: '#111111', text: { _: '{color.ink}', dark: '#eeeeee' }, same: '#fff' } };
  const project = commit(
    createProject({
      ...one(shared),
      'tokens/brands/a/t.json': { color: { ink: '#222222' } },
      'tokens/brands/b/t.json': { space: { s: '4px' } },
    }),
  );
  project.write(one({ color: { ...shared.color, ink: '#000000', same: 'rgb(255 255 255)' } }));
  expect(runCli(project, ['diff', 'HEAD', '--fail-on-breaking'])).toMatchObject({
    status: 0,
    stdout: `Changed
  ~ color.ink
      #111111 → #000000 (b)
  ~ color.text
      #111111 → #000000 (b: default)

Since HEAD: 2 changed; nothing breaks.
`,
  });
  project.remove('tokens/brands/b');
  expect(runCli(project, ['diff', 'HEAD']).status).toBe(0);
  const { status, stdout } = runCli(project, ['diff', 'HEAD', '--fail-on-breaking', '--format', 'json']);
  expect([status, JSON.parse(stdout).brands.removed]).toEqual([1, ['b']]);
});

test('a renamed token breaks only the names that nothing has now', async () => {
  const { tokens } = await changed(one({ brand: '#06c' }), one({ semantic: { brand: '#06c' } }));
  expect(tokens).toMatchObject([
    { token: 'brand', change: 'removed', breaking: true, removed: [{ kind: 'variable', name: '--brand' }] },
    { token: 'semantic.brand', change: 'added', breaking: false },
  ]);
});

test.each([{}, { 'synapse.config.json': { tailwind: { keys: {} } } }])('a changed key is breaking', async (old) => {
  const config = { 'synapse.config.json': { tailwind: { keys: { 'color.brand': 'color-primary' } } } };
  const { tokens } = await changed({ ...one({ color: { brand: '#06c' } }), ...old }, config);
  expect(tokens).toMatchObject([{ breaking: true, values: [], removed: [{ kind: 'class', name: 'bg-brand' }] }]);
});

test('changes inside keyframes and text styles are found', async () => {
  const tokens = (opacity, letterSpacing) =>
    one({
      fade: { $type: 'keyframes', $value: { from: { opacity } } },
      title: { $type: 'typography', $value: { fontSize: '20px', letterSpacing } },
    });
  const diff = await changed(tokens(0, '1px'), tokens(0.5, '2px'));
  expect(diff.tokens.map(({ values }) => values.map(({ property }) => property))).toEqual([
    ['from opacity'],
    ['letter-spacing'],
  ]);
});

test('a removed theme is breaking', async () => {
  const diff = await changed(
    one({ a: { _: '#000', dark: '#fff', dim: '#888' } }),
    one({ a: { _: '#000', dark: '#fff' } }),
  );
  expect(diff).toMatchObject({ breaking: true, themes: { added: [], removed: [{ name: 'dim' }] } });
});

test('it works from a subfolder and through a link, and never runs an old script config', async () => {
  const script = `require('node:fs').writeFileSync(__dirname + '/ran', ''); module.exports = {};`;
  const project = createProject({ 'design/é t.json': { a: '1px' }, 'app/synapse.config.js': script });
  symlinkSync('../design', project.path('app/tokens'));
  commit(project).write({ 'design/é t.json': { a: '2px' } });
  project.remove('app/synapse.config.js');
  expect((await diffOf(project.path('app'))).tokens).toMatchObject([{ values: [{ before: '1px', after: '2px' }] }]);
  expect(project.list()).not.toContain('app/ran');
});

test('tokens that the ref lacks are all added', async () => {
  const diff = await changed({ 'README.md': '' }, one({ a: '1px' }));
  expect(diff).toMatchObject({ ok: true, breaking: false, tokens: [{ token: 'a', change: 'added' }] });
});

test('a fault in the old tokens only warns', async () => {
  const diff = await changed(one({ a: '{b}' }), one({ a: '1px' }));
  expect(diff).toMatchObject({ ok: true, diagnostics: [{ code: 'old-fault' }], tokens: [{ change: 'changed' }] });
});

test.each(['old', 'old/design'])('the folder %s is compared', async (base) => {
  const old = { 'old/synapse.config.json': { tokens: 'design' }, 'old/design/t.json': { a: '1px' } };
  const { tokens } = await diffOf(createProject({ ...old, ...one({ a: '2px' }) }).root, base);
  expect(tokens).toMatchObject([{ token: 'a', values: [{ before: '1px', after: '2px' }] }]);
});

test.each(['--output=x', 'nowhere', '^HEAD'])('the base %s is wrong usage', async (base) => {
  const diff = await diffOf(commit(createProject(one({ a: '1px' }))).root, base);
  expect(diff).toMatchObject({ ok: false, diagnostics: [{ code: 'invalid-usage' }] });
});

test("in Markdown, users' text is all in code spans", async () => {
  const diff = await changed(one({ a: '1px' }), one({ a: '1px', '<b>`@x': '2px' }));
  expect(diffMarkdown(diff)).toContain('### Added\n\n- `` <b>`@x ``\n  - `2px`');
});
