import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { REPOSITORY } from './project.js';

/** `npm test` builds it first. Before a bare `vitest`, run `node scripts/build.mjs --no-types`. */
export const CLI = join(REPOSITORY, 'dist/cli.js');

export function runCli({ root }: { root: string }, args: string[], env: NodeJS.ProcessEnv = {}) {
  const { status, stdout, stderr, error } = spawnSync(process.execPath, [CLI, ...args], {
    cwd: root,
    encoding: 'utf8',
    env: { ...process.env, ...env },
    timeout: 50_000,
  });
  if (error) throw error;
  return { status, stdout, stderr };
}
