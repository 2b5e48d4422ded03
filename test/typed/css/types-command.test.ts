import { statSync } from 'node:fs';
import { join } from 'node:path';
import { createJiti } from 'jiti';
import { expect, test } from 'vitest';
import { runCli } from '../../support/cli.js';
import { createProject, REPOSITORY } from '../../support/project.js';
import { SHADCN } from './shadcn.js';

const load = (path: string) => createJiti(import.meta.url, { fsCache: false, moduleCache: false }).import(path);

test('writes a module from a stylesheet alone, and leaves it be while nothing changes', async () => {
  const project = createProject({ 'src/app.css': SHADCN });
  const args = ['types', 'src/app.css', '--out', 'src/theme/index.ts', '--include-defaults', 'spacing', '--json'];
  expect(JSON.parse(runCli(project, args).stdout)).toMatchObject({ ok: true, module: 'src/theme/index.ts' });
  const { tailwind, defaultTheme } = await load(project.path('src/theme/index.ts'));
  expect(tailwind.variants.dark.colors.primary.foreground).toBe('oklch(0.145 0 0)');
  expect([tailwind.selectors.dark, defaultTheme.colors.red]).toEqual(['.dark', undefined]);

  const before = statSync(project.path('src/theme/index.ts')).ino;
  expect(JSON.parse(runCli(project, args).stdout).written).toEqual([]);
  expect(statSync(project.path('src/theme/index.ts')).ino).toBe(before);
});

test('writes reports while there is something to report', () => {
  const project = createProject({
    'a.css': '@theme { --color-a: var(--gone) }\n.rounded-lg[a|=b] { border-radius: 0 }',
  });
  expect(runCli(project, ['types', 'a.css', '--strict']).status).toBe(1);
  expect(project.list()).toEqual(['a.css']);
  expect(runCli(project, ['types', 'a.css']).status).toBe(0);
  expect(project.read('_generated/conflicts.md')).toContain(
    '| `a.css:2:21` | `.rounded-lg[a\\|=b]` | `border-radius: 0` |',
  );
  expect(JSON.parse(project.read('_generated/unresolved.json')).unresolved).toMatchObject([{ reference: '--gone' }]);

  project.write({ 'a.css': '@theme { --color-a: red }', '_generated/conflicts.md': 'My notes' });
  runCli(project, ['types', 'a.css']);
  expect(project.list('_generated')).toEqual(['conflicts.md', 'tailwind-merge.ts', 'theme.ts']);
});

test.each([
  [['a.css', '--out', 'src'], 2, 'src/theme.ts was not written by'],
  [['aa.css'], 2, 'Did you mean "a.css"?'],
  [['a.css', '--exclude-defaults', 'colours'], 2, 'Did you mean "colors"?'],
  [['a.css', '--nesting-max-depth', 'deep'], 2, 'must be a whole number'],
  [['bad.css'], 1, 'bad.css:2:1'],
])('types %j exits %i and changes nothing', (args, status, words) => {
  const project = createProject({ 'a.css': '', 'bad.css': '\n@import "./no.css";', 'src/theme.ts': 'mine' });
  expect(runCli(project, ['types', ...args])).toMatchObject({ status, stderr: expect.stringContaining(words) });
  expect([project.list(), project.read('src/theme.ts')]).toEqual([['a.css', 'bad.css', 'src/theme.ts'], 'mine']);
});

test.each([{}, { prefix: 'ui', reset: true }])(
  "agrees with build --types on Synapse's own theme.css, under %j",
  async (tailwind) => {
    const config = {
      tokens: join(REPOSITORY, 'tokens'),
      format: 'tailwind',
      tailwind,
      types: true,
      colorFormat: 'preserve',
      dimensionUnit: 'preserve',
    };
    const project = createProject({
      'synapse.config.json': config,
      'app.css': `@import "tailwindcss"${tailwind.prefix ? ' prefix(ui)' : ''}; @import "./_generated/brands/neon-tech/theme.css";`,
    });
    expect(runCli(project, ['build', '--brands', 'neon-tech']).status).toBe(0);
    expect(runCli(project, ['types', 'app.css'])).toMatchObject({ status: 0, stderr: '' });
    const [fromCss, fromTokens] = await Promise.all(
      ['theme.ts', 'brands/neon-tech/theme.ts'].map(async (file) => {
        const { variants, selectors } = await load(project.path(`_generated/${file}`));
        // Tokens without a theme key leave no trace in @theme.
        const keyed = Object.entries(variants).map(([name, { other, ...theme }]) => [
          name,
          { ...theme, spacing: { ...theme.spacing } },
        ]);
        return { selectors, variants: Object.fromEntries(keyed) };
      }),
    );
    expect(fromCss).toEqual(fromTokens);
  },
);
