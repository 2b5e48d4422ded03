// Builds dist/. The source is bundled because Node spends about a millisecond on every module that it loads,
// which is a large share of a small build. Dependencies stay outside the bundle.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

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

// Splitting cuts the compiler into a piece for each set of commands that share it, so `synapse build` has it in one file.
const buildInOneFile = {
  name: 'build-in-one-file',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^\.\/commands\/build\.js$/ }, () => ({ path: './build.js', external: true })),
};

await Promise.all([
  build({
    ...common,
    entryPoints: { index: 'src/index.ts', vite: 'src/vite/index.ts', cli: 'src/cli/main.ts' },
    splitting: true,
    plugins: [buildInOneFile],
  }),
  build({ ...common, entryPoints: { build: 'src/cli/commands/build.ts' } }),
]);

if (withTypes) {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '--emitDeclarationOnly', '--noCheck'], { stdio: 'inherit' });
}
