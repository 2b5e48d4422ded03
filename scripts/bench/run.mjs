// npm run bench [-- --no-peers]. docs/speed.md has the figures and the method.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { coldBuild, idleBuild, watchedEdit } from './measure.mjs';
import { generateProject } from './project.mjs';
import { styleDictionary, synapse, terrazzo } from './tools.mjs';

const withPeers = !process.argv.includes('--no-peers');

/** Brands, tokens, and each peer with its number of runs. The slowest runs take minutes, and are made once. */
const PROJECTS = [
  [
    1,
    300,
    [
      [styleDictionary, 7],
      [terrazzo, 5],
    ],
  ],
  [
    10,
    2000,
    [
      [styleDictionary, 3],
      [terrazzo, 3],
    ],
  ],
  [50, 10_000, [[styleDictionary, 1]]],
  [5, 10_000, []],
  [50, 1000, []],
];

async function inProject(brands, tokens, measure) {
  const root = mkdtempSync(join(tmpdir(), 'synapse-bench-'));
  try {
    return await measure(generateProject(root, brands, tokens));
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}

const cell = ({ ms, mb }) => `${(ms / 1000).toFixed(2)} s, ${Math.round(mb)} MB`;
const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);

console.log(`Node ${process.version}, ${cpus().length} cores, ${cpus()[0]?.model}\n`);
row('Brands × tokens', 'Synapse', 'Style Dictionary', 'Terrazzo');
row('---', '---', '---', '---');
for (const [brands, tokens, peers] of PROJECTS) {
  const ours = await inProject(brands, tokens, (project) => coldBuild(synapse, project, 7));
  const cells = ['', ''];
  for (const [i, [tool, runs]] of (withPeers ? peers : []).entries()) {
    const theirs = await inProject(brands, tokens, (project) => coldBuild(tool, project, runs));
    cells[i] = `${cell(theirs)} (${(theirs.ms / ours.ms).toFixed(1)}×)`;
  }
  row(`${brands} × ${tokens.toLocaleString('en-US')}`, cell(ours), ...cells);
}

const idle = await inProject(10, 2000, (project) => idleBuild(project, 21));
console.log(`\nNothing changed, 10 × 2,000: ${idle.ms.toFixed(0)} ms; node -e 0: ${idle.bare.toFixed(0)} ms`);
const edit = await inProject(50, 10_000, (project) => watchedEdit(project, 7));
console.log(`One brand's file edited in watch mode, 50 × 10,000: ${edit.toFixed(0)} ms`);
