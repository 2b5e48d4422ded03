import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { CLI } from '../support/cli.js';
import { createProject } from '../support/project.js';
import { KEYS, openTerminal } from '../support/terminal.js';

const { down, right, end, escape: esc } = KEYS;
const TOKENS = {
  'tokens/core.json': { color: { ink: { _: '#111111', dark: '#eeeeee' } }, space: { 4: '16px' } },
  'tokens/semantic.json': { text: { body: { $value: '{color.ink}', $description: 'a\x1b]0;title\x07b\x9b2Jc' } } },
  "tokens/brands/it's $north/core.json": { color: { brand: '#ff0000' } },
  'tokens/brands/south/core.json': { color: { brand: '#0000ff' } },
};

describe.skipIf(process.platform === 'win32')('the dashboard', () => {
  test('shows the brands, then searches their tokens in any theme', async () => {
    const terminal = openTerminal(createProject(TOKENS));
    await terminal.sees(/south +██ ██ +0 +3 +1 +0\n +4 tokens · themes: light, dark/);
    expect(terminal.screen()).toContain('No faults');
    expect(terminal.raw()).toContain('38;2;255;0;0m');
    await terminal.press(`${down}/bodyq`, 'No token matches');
    await terminal.press('\x7f', /› text\.body +██ #111111.*alias of +color\.ink/s);
    expect(terminal.screen()).not.toContain('space.4');
    await terminal.press(right, /› text\.body +██ #eeeeee/);
    await terminal.press('\r\r', 'a ]0;title b 2Jc');
    await terminal.press(esc, '/ body');
    await terminal.press('q', 'exit');
    await terminal.endsWith(0);
  });

  test('builds what its command line builds, and saves the choices', async () => {
    const project = createProject(TOKENS);
    const terminal = openTerminal(project);
    await terminal.sees('2 picked');
    await terminal.press(`${down} b${(down + right).repeat(4)}b`, 'Built 1 brand');
    expect(terminal.raw()).toMatch(/0\/1.*Building it's \$north/);

    const other = createProject(TOKENS);
    const command = /synapse build(?:.*\\\n)*.*/.exec(terminal.screen())?.[0];
    const script = `node=$1 cli=$2; synapse() { "$node" "$cli" "$@"; }; ${command}`;
    execFileSync('sh', ['-c', script, 'sh', process.execPath, CLI], { cwd: other.root });
    expect(project.list().map(project.read)).toEqual(other.list().map(other.read));

    await terminal.press('s', 'Saved to synapse.config.json');
    expect(JSON.parse(project.read('synapse.config.json'))).toEqual({
      brands: ["it's $north"],
      format: 'tailwind',
      structure: 'detailed',
      colorFormat: 'rgb',
      dimensionUnit: 'rem',
    });
  });

  test('offers to scaffold where there are no tokens', async () => {
    const project = createProject();
    const terminal = openTerminal(project);
    await terminal.sees('There are no tokens');
    expect(project.list()).toEqual([]);
    await terminal.press('\r', /neon-tech.*No faults/s);
  });

  test('shows a broken config, then faults in the tokens, and builds nothing from them', async () => {
    const project = createProject({ 'synapse.config.json': { format: 'scss' }, 'tokens/a.json': { a: '{nope}' } });
    const terminal = openTerminal(project);
    await terminal.sees(/config cannot be used.*scss/s);
    project.remove('synapse.config.json');
    await terminal.press('r', /default.*1 error.*nope/s);
    await terminal.press('f', /tokens\/a\.json:2:.*help:/s);
    await terminal.press(esc, '1 picked');
    await terminal.press('bb', 'Build failed. Nothing was written.');
    expect(project.list()).toEqual(['tokens/a.json']);
  });

  test('fits many brands and wide names, without colour under NO_COLOR, and follows a resize', async () => {
    const brands = Array.from({ length: 50 }, (_, i) => [
      `tokens/brands/${'とても長い名前'.repeat(5)}${i + 10}/core.json`,
      { color: { brand: '#ff0000' } },
    ]);
    const terminal = openTerminal(createProject(Object.fromEntries(brands)), [], { NO_COLOR: '1' });
    await terminal.sees('50 picked');
    await terminal.press(end, /› \[x\] と.*….*59 +#ff0000 +0 +1 +0 +0\n/);
    expect(terminal.screen().split('\n').at(-1)).toContain('q quit');
    terminal.resize(50, 14);
    await terminal.sees(/ ─{48}\n.*\n.*q quit$/);
    expect(terminal.screen()).toMatch(/Synapse.*› \[x\] [^\n]*59/s);
    expect(
      terminal
        .raw()
        .split('\x1b')
        .filter((code) => /^\[[\d;]*m/.test(code)),
    ).toEqual([]);
  });

  test.each([
    ['Ctrl-C', 130],
    ['SIGTERM', 143],
  ])('restores the terminal on %s', async (how, code) => {
    const terminal = openTerminal(createProject(TOKENS));
    await terminal.sees('2 picked');
    if (how === 'SIGTERM') terminal.signal(how);
    else await terminal.press('/a\x03', 'exit');
    await terminal.endsWith(code);
  });

  test('restores the terminal before it reports an unexpected error', async () => {
    const config = 'await new Promise(() => setTimeout(() => { throw new Error("late") })); export default {}';
    const terminal = openTerminal(createProject({ 'synapse.config.mjs': config }));
    await terminal.endsWith(1);
    expect(terminal.screen()).toContain('stopped unexpectedly: late');
  });

  test('gives way to help in CI, even in a terminal', async () => {
    const terminal = openTerminal(createProject(TOKENS), [], { CI: 'true' });
    await terminal.endsWith(0);
    expect(terminal.raw()).toContain('Usage: synapse');
  });
});
