import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { createProject, REPOSITORY } from './support/project.js';

const INSTALL_TIMEOUT = 600_000;
const manifest = JSON.parse(readFileSync(join(REPOSITORY, 'package.json'), 'utf8'));
const entries = Object.keys(manifest.exports)
  .filter((key) => !key.endsWith('.json'))
  .map((key) => manifest.name + key.slice(1));

const env = {
  // What `npm test` and a git hook say of this checkout must not reach the other projects.
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|GIT_)/.test(name)),
  ),
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
};

async function run(cwd: string, command: string, ...args: string[]) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

function borrow(root: string, path: string) {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  symlinkSync(join(REPOSITORY, path), join(root, path), 'junction');
}

// Packing and installing rebuild dist/, which the other tests are running, so both start from a copy.
const copy = mkdtempSync(join(tmpdir(), 'synapse-package-'));
afterAll(() => rmSync(copy, { recursive: true, force: true }));

beforeAll(async () => {
  const needed = ['src', 'scripts', 'docs', 'README.md', 'tsconfig.json', '.npmrc', '.gitignore', 'package-lock.json'];
  for (const part of new Set([...needed, 'package.json', ...manifest.files.filter((file) => file !== 'dist')]))
    cpSync(join(REPOSITORY, part), join(copy, part), { recursive: true });
  await run(copy, 'git', 'init');
  await run(copy, 'git', 'add', '.');
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  await run(copy, 'git', ...settings.flatMap((setting) => ['-c', setting]), 'commit', '-m', 'Copy');
});

async function pack() {
  borrow(copy, 'node_modules');
  await run(copy, 'npm', 'pack');
  return join(copy, `${manifest.name}-${manifest.version}.tgz`);
}

const CONSUMER = `
${entries.map((entry, i) => `export * as entry${i} from '${entry}';`).join('\n')}
import { build, defineConfig } from 'synapse-tokens';
import plugin, { synapse } from 'synapse-tokens/vite';
import type { UserConfig } from 'vite';

export const ok: boolean = (await build(defineConfig({ format: 'tailwind' }))).ok;
export const config: UserConfig = { plugins: [plugin(), synapse({ brands: ['one'] })] };
// @ts-expect-error
defineConfig({ format: 'scss' });
// @ts-expect-error
synapse({ format: 'scss' });
`;

test.each([
  ['npm pack', pack],
  ['a git URL', async () => `git+${pathToFileURL(copy)}`],
])(
  'installed from %s, it scaffolds, builds in prebuild, and has its exports and types',
  async (_, source) => {
    const app = createProject({
      'package.json': { name: 'app', type: 'module', scripts: { build: 'node app.js' } },
      'app.js': `import { readdirSync } from 'node:fs';
        console.log(readdirSync('_generated/brands', { recursive: true }).join());`,
      'imports.js': entries.map((entry) => `import '${entry}';`).join('\n'),
      'consumer.ts': CONSUMER,
    });
    await run(app.root, 'npm', 'install', '--save-dev', await source());
    expect(existsSync(app.path('node_modules/vite'))).toBe(false);

    await run(app.root, 'npm', 'exec', '--no', '--', 'synapse', 'init', '--yes');
    expect(JSON.parse(app.read('package.json')).scripts.prebuild).toContain('synapse build');
    rmSync(app.path('_generated'), { recursive: true, force: true });
    expect(await run(app.root, 'npm', 'run', 'build')).toMatch(/theme\.css,.*vars\.css/);
    await run(app.root, process.execPath, 'imports.js');

    for (const name of ['vite', '@types/node'])
      if (!existsSync(app.path(`node_modules/${name}`))) borrow(app.root, `node_modules/${name}`);
    const tsc = [join(REPOSITORY, 'node_modules/typescript/bin/tsc'), '--noEmit', '--strict', '--module', 'nodenext'];
    const report = await run(app.root, process.execPath, ...tsc, '--listFiles', 'consumer.ts').catch(String);
    expect(report).toContain('synapse-tokens/dist/types/vite/index.d.ts');
    // This package's declarations are checked, but other packages' have faults of their own.
    const faults = report.split('\n').filter((line) => line.includes('error TS'));
    expect(faults.filter((line) => !/^[^(]*node_modules\/(?!synapse-tokens\/dist)/.test(line))).toEqual([]);
  },
  INSTALL_TIMEOUT,
);

test('no page suggests npx synapse before it has installed the package', () => {
  const pages = ['README.md', ...readdirSync(join(REPOSITORY, 'docs')).map((name) => `docs/${name}`)];
  const premature = pages.filter((page) => {
    const text = page.endsWith('.md') ? readFileSync(join(REPOSITORY, page), 'utf8') : '';
    const [before, ...after] = text.split(/npx synapse(?!-)/);
    return after.length > 0 && !/npm (install|ci)\b/.test(before);
  });
  expect(premature).toEqual([]);
});
