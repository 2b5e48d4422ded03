import { mkdirSync, renameSync, rmdirSync, unlinkSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { OutputFile } from '../emit/output-file.js';
import { borrowBytes } from './bytes.js';
import { isOwnFile } from './own-files.js';
import { type Destination, foldersOf, type Output, planOutput, writeFailure } from './plan-output.js';

/** Paths are relative to the output folder. */
export interface WriteReport {
  written: string[];
  unchanged: string[];
  removed: string[];
  diagnostics: Diagnostic[];
}

/** For tidying up, where a failure must not hide the result. */
function attempt(action: () => void): void {
  try {
    action();
  } catch {}
}

/** Makes a folder, and gives those that it had to make, outermost first. */
function makeFolder(folder: string): string[] {
  const first = mkdirSync(folder, { recursive: true });
  const made: string[] = [];
  if (first === undefined) return made;
  for (let each = folder; each.length >= first.length; each = dirname(each)) made.unshift(each);
  return made;
}

/** Nothing is replaced until everything is on disk, so a full disk or a locked folder leaves the old output whole. */
export function replaceFiles(destination: Destination, files: OutputFile[], report: WriteReport): void {
  const suffix = `${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
  const staged = files.map(({ path, content }) => {
    const target = resolve(destination.root, destination.out, path);
    return { path, content, target, temporary: join(dirname(target), `.${basename(target)}.${suffix}`) };
  });
  const madeFolders: string[] = [];
  let current = '';
  try {
    for (const { path, content, temporary } of staged) {
      current = path;
      madeFolders.push(...makeFolder(dirname(temporary)));
      writeFileSync(temporary, borrowBytes(content), { flag: 'wx' });
    }
    for (const { path, temporary, target } of staged) {
      current = path;
      renameSync(temporary, target);
      report.written.push(path);
    }
  } catch (thrown) {
    for (const { temporary } of staged) attempt(() => unlinkSync(temporary));
    for (const folder of madeFolders.reverse()) attempt(() => rmdirSync(folder));
    report.diagnostics.push(writeFailure(destination, current, thrown));
  }
}

function removeFiles(destination: Destination, paths: string[], report: WriteReport): void {
  const outDir = resolve(destination.root, destination.out);
  for (const path of paths) {
    // Where the disk ignores case, `Neon/theme.css` may by now be the new `neon/theme.css`.
    if (!isOwnFile(outDir, path)) continue;
    try {
      unlinkSync(join(outDir, path));
      report.removed.push(path);
    } catch (thrown) {
      report.diagnostics.push(writeFailure(destination, path, thrown, 'remove'));
    }
    for (const folder of foldersOf(path).reverse()) attempt(() => rmdirSync(join(outDir, folder)));
  }
}

/** Brings the output folder up to date with a successful compilation. */
export function writeOutput(destination: Destination, output: Output): WriteReport {
  const { write, unchanged, remove, diagnostics } = planOutput(destination, output);
  const report: WriteReport = { written: [], unchanged, removed: [], diagnostics };
  replaceFiles(destination, write, report);
  if (report.diagnostics.length === 0) removeFiles(destination, remove, report);
  return report;
}
