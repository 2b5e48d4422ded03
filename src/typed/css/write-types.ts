import { lstatSync, readFileSync, unlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Destination, displayPath, writeFailure } from '../../compile/plan-output.js';
import { replaceFiles, type WriteReport } from '../../compile/write-output.js';
import { error } from '../../diagnostics/diagnostic.js';
import type { OutputFile } from '../../emit/output-file.js';
import { SIGNATURE } from './reports.js';

/** Room for what a formatter may put before the signature. */
const HEAD = 200;

/** Undefined if nothing is there. */
function look(destination: Destination, path: string): { content: string; isOwn: boolean } | undefined {
  const file = resolve(destination.root, destination.out, path);
  const stats = lstatSync(file, { throwIfNoEntry: false });
  if (!stats) return undefined;
  const content = stats.isFile() ? readFileSync(file, 'utf8') : '';
  return { content, isOwn: content.slice(0, HEAD).includes(SIGNATURE) };
}

/** Writes the files that changed, all or none, and removes those of `outdated` that an earlier run wrote. */
export function writeTypes(destination: Destination, files: OutputFile[], outdated: string[]): WriteReport {
  const report: WriteReport = { written: [], unchanged: [], removed: [], diagnostics: [] };
  const changed: OutputFile[] = [];
  let current = '';
  try {
    for (const file of files) {
      current = file.path;
      const found = look(destination, current);
      if (found?.content === file.content) report.unchanged.push(current);
      else if (!found || found.isOwn) changed.push(file);
      else {
        const message = `${displayPath(destination, current)} was not written by "synapse types", and would be overwritten.`;
        const hint = 'Move it away, or choose another place with --out.';
        report.diagnostics.push(error('foreign-file', message, { hint }));
      }
    }
    if (report.diagnostics.length === 0) replaceFiles(destination, changed, report);
    for (current of report.diagnostics.length === 0 ? outdated : []) {
      if (!look(destination, current)?.isOwn) continue;
      unlinkSync(resolve(destination.root, destination.out, current));
      report.removed.push(current);
    }
  } catch (thrown) {
    report.diagnostics.push(writeFailure(destination, current, thrown));
  }
  return report;
}
