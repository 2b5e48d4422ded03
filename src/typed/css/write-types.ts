import { lstatSync, mkdirSync, readFileSync, renameSync, rmSync, unlinkSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Destination, displayPath, writeFailure } from '../../compile/plan-output.js';
import type { WriteReport } from '../../compile/write-output.js';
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

/** Nothing is replaced until everything is on disk. */
function replaceFiles({ root, out }: Destination, files: OutputFile[], report: WriteReport): void {
  const draftOf = (path: string): string => resolve(root, out, `.${path}.${process.pid}.tmp`);
  mkdirSync(resolve(root, out), { recursive: true });
  try {
    for (const { path, content } of files) writeFileSync(draftOf(path), content, { flag: 'wx' });
    for (const { path } of files) {
      renameSync(draftOf(path), resolve(root, out, path));
      report.written.push(path);
    }
  } finally {
    for (const { path } of files) rmSync(draftOf(path), { force: true });
  }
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
