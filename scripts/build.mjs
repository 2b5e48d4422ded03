// Builds dist/. The source is bundled because Node spends about a millisecond on every module that it loads,
// which is a large share of a small build. Dependencies stay outside the bundle.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { globSync } from 'tinyglobby';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const withTypes = !process.argv.includes('--no-types');
if (withTypes) rmSync('dist', { recursive: true, force: true });

const common = {
  outdir: 'dist',
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  packages: 'external',
  logLevel: 'warning',
};

// Splitting cuts the code into a piece for each set of commands that share it. These two must start quickly,
// so each is one file with all that it needs.
const WHOLE = { build: 'src/cli/commands/build.ts', replay: 'src/cli/replay.ts' };
const keepWhole = {
  name: 'keep-whole',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^\.\/(?:commands\/build|replay)\.js$/ }, ({ path }) => ({
      path: `./${basename(path)}`,
      external: true,
    })),
};

// Importing one of Node's modules loads all of its lazy parts, such as streams for `node:fs`. Asking for it does not.
const plainBuiltins = {
  name: 'plain-builtins',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^node:/ }, ({ path }) => ({ path, namespace: 'builtin' }));
    onLoad({ filter: /./, namespace: 'builtin' }, ({ path }) => ({
      contents: `module.exports = process.getBuiltinModule('${path}');`,
    }));
  },
};

// Each folder of src/browser with a main file is one classic script, with Preact and its CSS inside.
const browser = {
  entryPoints: globSync('src/browser/*/main.{ts,tsx}').map((path) => ({ in: path, out: basename(dirname(path)) })),
  outdir: 'dist/browser',
  bundle: true,
  format: 'iife',
  target: 'es2022',
  minify: true,
  loader: { '.css': 'text' },
  footer: { js: `/*! Includes Preact.\n${readFileSync('node_modules/preact/LICENSE', 'utf8')}*/` },
  logLevel: 'warning',
};

await Promise.all([
  build(browser),
  build({
    ...common,
    entryPoints: { index: 'src/index.ts', vite: 'src/vite/index.ts', cli: 'src/cli/main.ts' },
    splitting: true,
    plugins: [keepWhole],
  }),
  build({ ...common, entryPoints: WHOLE, plugins: [plainBuiltins] }),
]);

if (withTypes) {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '--emitDeclarationOnly', '--noCheck'], { stdio: 'inherit' });
}
