import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { treeOf, writeJson } from './project.mjs';
import { BUILD, synapse } from './tools.mjs';
import { verify } from './verify.mjs';

const PEAK = fileURLToPath(new URL('peak.cjs', import.meta.url));

export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];
}

/** One whole process: its wall time in ms, and what it reported of its memory. */
function run(args, cwd) {
  const start = performance.now();
  const { status, output } = spawnSync(process.execPath, args, {
    cwd,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    maxBuffer: 2 ** 28,
  });
  if (status !== 0) throw new Error(`node ${args.join(' ')} failed:\n${output[1]}${output[2]}`);
  return { ms: performance.now() - start, mb: Number(output[3]) / 1024 };
}

function verifyAll(tool, project) {
  for (const brand of project.brands) {
    for (const theme of ['light', 'dark']) verify(project, brand, theme, tool.variables(project, brand.name, theme));
  }
}

/** Builds into an empty folder several times, and checks the last output. */
export function coldBuild(tool, project, runs) {
  const args = ['--require', PEAK, ...tool.args(project)];
  const results = Array.from({ length: runs }, () => {
    rmSync(join(project.root, 'out'), { recursive: true, force: true });
    return run(args, project.root);
  });
  verifyAll(tool, project);
  return { ms: median(results.map(({ ms }) => ms)), mb: median(results.map(({ mb }) => mb)) };
}

/** A build with nothing changed, in turns with a Node that does nothing. */
export function idleBuild(project, runs) {
  // With this folder the cache stays in the project, and goes with it.
  mkdirSync(join(project.root, 'node_modules'), { recursive: true });
  run(BUILD, project.root);
  const pairs = Array.from({ length: runs }, () => [run(BUILD, project.root).ms, run(['-e', '0'], project.root).ms]);
  verifyAll(synapse, project);
  return { ms: median(pairs.map(([ms]) => ms)), bare: median(pairs.map(([, ms]) => ms)) };
}

function outputOf({ root }) {
  const files = readdirSync(join(root, 'out'), { recursive: true }).filter((file) => file.endsWith('.css'));
  return files.sort().map((file) => `${file}\n${readFileSync(join(root, 'out', file), 'utf8')}`);
}

/** From saving one brand's file to the watcher's report that the output is on disk. */
export async function watchedEdit(project, runs) {
  const child = spawn(process.execPath, [...BUILD, '--watch', '--json'], {
    cwd: project.root,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const lines = createInterface(child.stdout);
  const times = [];
  try {
    await once(lines, 'line');
    for (let i = 0; i < runs; i++) {
      await setTimeout(500);
      const brand = project.brands[i % project.brands.length];
      brand.overrides = brand.overrides.map((token) => ({ ...token, value: token.draw(token.type) }));
      const start = performance.now();
      writeJson(join(project.root, 'tokens/brands', brand.name, 'tokens.json'), treeOf(brand.overrides));
      const [line] = await once(lines, 'line');
      times.push(performance.now() - start);
      if (JSON.parse(line).written.length === 0) throw new Error(`The watcher wrote nothing: ${line.slice(0, 500)}`);
    }
  } finally {
    child.kill();
  }
  const watched = outputOf(project);
  coldBuild(synapse, project, 1);
  const cold = outputOf(project);
  if (watched.length !== cold.length || watched.some((file, i) => file !== cold[i]))
    throw new Error('The watcher wrote other bytes than a cold build');
  return median(times);
}
