import { expect, test } from 'vitest';
import { runCli } from '../support/cli.js';
import { createProject, REPOSITORY } from '../support/project.js';

const BAD = '<a className="p-4" />';

test('it reads the default folders but not tests and stories, and goes on after a file that does not parse', () => {
  const project = createProject({
    'src/a.jsx': 'const = 1',
    'app/b.tsx': `\uFEFF${BAD}`,
    'src/c.test.tsx': BAD,
    'src/c.stories.tsx': BAD,
    'src/node_modules/d.jsx': BAD,
    'pages/e.jsx': BAD,
  });
  const { status, stdout, stderr } = runCli(project, ['lint']);
  expect(status).toBe(1);
  expect(stdout).toContain('app/b.tsx:1:15 error[prohibited-class] p-4 is numeric spacing');
  expect(stdout).toContain('Linted 2 files: 1 finding. There are no tokens');
  expect(stderr).toContain('src/a.jsx:1:7');
});

test('it takes globs and paths that look like globs, and writes JSON and annotations', () => {
  const project = createProject({ 'app/(x)/[id].jsx': BAD, 'pages/e.jsx': BAD, 'src/f.jsx': BAD });
  const { findings } = JSON.parse(runCli(project, ['lint', 'app/(x)/[id].jsx', 'pages/*.jsx', '--json']).stdout);
  expect(findings.map(({ location }) => location.file)).toEqual(['app/(x)/[id].jsx', 'pages/e.jsx']);
  expect(runCli(project, ['lint', 'src', '-f', 'github'], { GITHUB_WORKSPACE: '' }).stdout).toMatch(
    /^::error file=src\/f.jsx,line=1,col=15,title=synapse prohibited-class::p-4/,
  );
});

test('broken tokens are reported, and the patterns are still checked', () => {
  const project = createProject({ 'tokens/a.json': { color: { a: '{color.none}' } }, 'src/a.jsx': BAD });
  const { status, stdout, stderr } = runCli(project, ['lint']);
  expect(status).toBe(1);
  expect(stderr).toContain('broken-reference');
  expect(stdout).toContain('1 finding. The tokens have errors');
});

test.each([
  [{ '.design-token-lint.json': '{\n  "alowed": [] }' }, [], '.design-token-lint.json:2:3'],
  [{ 'design-token-lint.config.json': { prohibited: ['bg-{colour}'] } }, [], 'Did you mean "{color}"?'],
  [{ 'synapse.config.json': { lint: { ignore: 'x' } } }, [], 'lint.ignore must be a list of globs'],
  [{}, ['nowhere/**'], 'There is no file to lint'],
  [{}, ['--unused'], 'no tokens'],
])('%j with %j exits 2', (files, args, message) => {
  const { status, stderr } = runCli(createProject({ 'src/a.jsx': BAD, ...files }), ['lint', ...args]);
  expect(stderr).toContain(message);
  expect(status).toBe(2);
});

test('the demo lints clean', () => {
  const { status, stdout } = runCli({ root: REPOSITORY }, ['lint', 'demo']);
  expect(stdout).toMatch(/^Linted \d+ files: no findings.\n$/);
  expect(status).toBe(0);
});
