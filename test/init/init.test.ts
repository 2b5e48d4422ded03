import { describe, expect, test } from 'vitest';
import { offerPrebuild } from '../../src/init/prebuild.js';
import { runCli } from '../support/cli.js';
import { createProject } from '../support/project.js';
import { openTerminal } from '../support/terminal.js';

const OWN = { color: { ink: '#111' } };

test('a CommonJS project builds after init, at the path that init names, and a second run changes nothing', () => {
  const project = createProject({ 'package.json': { type: 'commonjs' } });
  const { status, stdout } = runCli(project, ['init', '--yes']);
  expect(status).toBe(0);
  expect(stdout).not.toContain('npx');
  expect(JSON.parse(project.read('package.json')).scripts).toEqual({ prebuild: 'synapse build' });
  expect(runCli(project, ['build', '--strict']).status).toBe(0);
  expect(project.read(/@import "(\.\/.*)"/.exec(stdout)?.[1] ?? '')).toContain('@theme');

  const before = project.list().map(project.read);
  expect(runCli(project, ['init', '--yes']).stdout.match(/^skipped/gm)).toHaveLength(3);
  expect(project.list().map(project.read)).toEqual(before);
});

test.each([
  ['tokens/a.json', undefined],
  ['design-tokens/a.json', 'design-tokens'],
  ['tokens.json', 'tokens.json'],
])('tokens in %s get a config and no sample', (file, tokens) => {
  const project = createProject({ [file]: OWN });
  runCli(project, ['init']);
  expect(project.list()).toEqual([file, 'synapse.config.json'].sort());
  expect(JSON.parse(project.read('synapse.config.json')).tokens).toBe(tokens);
});

test('the sample goes where an existing config says', () => {
  const project = createProject({ 'config/synapse.config.mjs': 'export default { tokens: "design" }' });
  runCli(project, ['init']);
  expect(project.list().filter((file) => !file.startsWith('design/'))).toEqual(['config/synapse.config.mjs']);
  expect(project.list('design')).toContain('components/button.json');
});

test('a broken config stops it before it writes', () => {
  const project = createProject({ 'synapse.config.json': '{ nope' });
  expect(runCli(project, ['init', '-y'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('not valid JSON'),
  });
  expect(project.list()).toEqual(['synapse.config.json']);
});

test('without a terminal it asks nothing, and leaves package.json alone', () => {
  const project = createProject({ 'package.json': '{}' });
  expect(runCli(project, ['init']).stdout).toContain('"synapse init --yes" adds a prebuild script');
  expect(project.read('package.json')).toBe('{}');
});

test.each([
  [
    '{\r\n\t"scripts": {\r\n\t\t"a": "b"\r\n\t}\r\n}',
    '{\r\n\t"scripts": {\r\n\t\t"a": "b",\r\n\t\t"prebuild": "synapse build"\r\n\t}\r\n}',
  ],
  [
    '{\n    "files": ["a", "b"]\n}\n',
    '{\n    "files": ["a", "b"],\n    "scripts": {\n        "prebuild": "synapse build"\n    }\n}\n',
  ],
  ['\uFEFF{"scripts":{"prebuild":"rimraf dist"}}', '\uFEFF{"scripts":{"prebuild":"rimraf dist && synapse build"}}'],
  ['{"scripts":{"prebuild":"a # b"}}', '{"scripts":{"prebuild":"a # b"}}'],
  ['{"scripts":[]}', '{"scripts":[]}'],
  ['{ nope', '{ nope'],
])('the prebuild script turns %j into %j', (before, after) => {
  const project = createProject({ 'package.json': before });
  const offer = offerPrebuild(project.root);
  if ('add' in offer) offer.add();
  expect(project.read('package.json')).toBe(after);
});

describe.skipIf(process.platform === 'win32')('in a terminal', () => {
  test.each([
    ['\r', 0, true, true],
    ['n', 0, false, true],
    ['\x03', 130, false, false],
  ])('answering %j exits with %i', async (answer, code, hasScript, hasConfig) => {
    const project = createProject({ 'package.json': '{}' });
    const terminal = openTerminal(project, ['init']);
    await terminal.sees('Set "prebuild": "synapse build"');
    await terminal.press(answer, 'exit');
    await terminal.endsWith(code);
    expect(project.read('package.json').includes('prebuild')).toBe(hasScript);
    expect(project.list().includes('synapse.config.json')).toBe(hasConfig);
  });
});
