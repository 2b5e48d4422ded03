import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Destination, displayPath, type Output, planOutput } from '../compile/plan-output.js';
import { type Diagnostic, error } from '../diagnostics/diagnostic.js';

/** Paths are relative to the project root. */
export interface StaleFiles {
  missing: string[];
  changed: string[];
  leftover: string[];
}

const STATES: [keyof StaleFiles, string][] = [
  ['missing', 'is missing'],
  ['changed', 'differs from what the tokens give'],
  ['leftover', 'is left over from an earlier build'],
];

/** Compares the output on disk with what a build would leave there. */
export function findStale(destination: Destination, output: Output): { stale: StaleFiles; diagnostics: Diagnostic[] } {
  const plan = planOutput(destination, output);
  const stale: StaleFiles = {
    missing: [],
    changed: [],
    leftover: plan.remove.map((path) => displayPath(destination, path)),
  };
  for (const { path } of plan.write) {
    const exists = existsSync(resolve(destination.root, destination.out, path));
    stale[exists ? 'changed' : 'missing'].push(displayPath(destination, path));
  }
  const hint = 'Run "synapse build". If you just did, give "synapse check" the same flags.';
  const errors = STATES.flatMap(([state, words]) =>
    stale[state].map((file) =>
      error('stale-output', `${file} ${words}`, {
        hint,
        ...(state !== 'missing' && { location: { file, line: 1, column: 1 } }),
      }),
    ),
  );
  return { stale, diagnostics: [...plan.diagnostics, ...errors] };
}
