import { lstatSync, readFileSync, type Stats } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import type { Settings } from '../config/settings.js';
import { type Diagnostic, error, mergeDiagnostics, messageOf } from '../diagnostics/diagnostic.js';
import type { OutputFile } from '../emit/output-file.js';
import { borrowBytes } from './bytes.js';
import { findOwnFiles, isOwnFile } from './own-files.js';

export type Destination = Pick<Settings, 'root' | 'out'>;

/** What a successful compilation gives. */
export interface Output {
  files: OutputFile[];
  /** Every brand of the project, built or not. */
  allBrands: string[];
  /** Files that this process has itself put on disk, which need not be read back. */
  onDisk?: WeakSet<OutputFile>;
}

/** Paths are relative to the output folder. With any diagnostic, the lists are empty. */
export interface OutputPlan {
  write: OutputFile[];
  unchanged: string[];
  remove: string[];
  diagnostics: Diagnostic[];
}

/** A path in the output folder as the user knows it: from the project root. */
export function displayPath({ root, out }: Destination, path = ''): string {
  return (
    relative(root, resolve(root, out, path))
      .split(sep)
      .join('/') || '.'
  );
}

/** `a/b/c.css` is in `a` and `a/b`. */
export function foldersOf(path: string): string[] {
  const names = path.split('/').slice(0, -1);
  return names.map((_, i) => names.slice(0, i + 1).join('/'));
}

export function writeFailure(destination: Destination, path: string, thrown: unknown, verb = 'write'): Diagnostic {
  // Node ends its message with the call and its absolute paths, which may be those of temporary files.
  const cause = messageOf(thrown).replace(/^(E[A-Z]+): ([^,]+),.*/s, '$2 ($1)');
  return error('write-failed', `Cannot ${verb} ${displayPath(destination, path)}: ${cause}.`, {
    hint: 'Check that the output folder is a folder that you may write to, with room left, or choose another.',
  });
}

function inTheWay(destination: Destination, path: string, reason: string): Diagnostic {
  return error('foreign-file', `${displayPath(destination, path)} ${reason}.`, {
    hint: 'Move it away, or choose another output folder with --out.',
  });
}

/** What stands at a file's place, or why nothing may be written there. */
function inspect(destination: Destination, path: string): Stats | Diagnostic | undefined {
  if (path.split(/[\\/]/).some((name) => name === '..' || name === '.' || name === ''))
    return writeFailure(destination, path, 'it is not a place in the output folder');
  let stats: Stats | undefined;
  for (const step of [...foldersOf(path), path]) {
    stats = lstatSync(resolve(destination.root, destination.out, step), { throwIfNoEntry: false });
    if (!stats) return undefined;
    if (stats.isSymbolicLink()) return inTheWay(destination, step, 'is a link, which Synapse does not write through');
    if (step !== path && !stats.isDirectory()) return inTheWay(destination, step, 'stands where a folder must go');
  }
  return stats?.isFile() ? stats : inTheWay(destination, path, 'stands where a file must go');
}

function holds(file: string, stats: Stats, content: string): boolean {
  return stats.size === Buffer.byteLength(content) && readFileSync(file).equals(borrowBytes(content));
}

function staleFiles(ownFiles: string[], { files, allBrands }: Output): string[] {
  const current = new Set(files.map(({ path }) => path));
  const built = new Set(files.flatMap(({ path }) => foldersOf(path)));
  const notAsked = new Set(allBrands.map((name) => `brands/${name}`).filter((folder) => !built.has(folder)));
  const isSpared = (path: string): boolean => foldersOf(path).some((folder) => notAsked.has(folder));
  // The output of a brand that was not asked for may still import the shared components.
  const keepsComponents = ownFiles.some(isSpared);
  return ownFiles.filter(
    (path) => !current.has(path) && !isSpared(path) && !(keepsComponents && path.startsWith('components/')),
  );
}

/** What writing the output would change. It changes nothing itself. */
export function planOutput(destination: Destination, output: Output): OutputPlan {
  const outDir = resolve(destination.root, destination.out);
  const ownFiles = findOwnFiles(outDir);
  const plan: OutputPlan = { write: [], unchanged: [], remove: staleFiles(ownFiles, output), diagnostics: [] };
  for (const file of output.files) {
    try {
      const found = inspect(destination, file.path);
      if (found && 'severity' in found) plan.diagnostics.push(found);
      else if (found && (output.onDisk?.has(file) || holds(join(outDir, file.path), found, file.content)))
        plan.unchanged.push(file.path);
      // Among our own files, one without the header is damaged output. Elsewhere it is somebody's work.
      else if (found && ownFiles.length === 0 && !isOwnFile(outDir, file.path))
        plan.diagnostics.push(inTheWay(destination, file.path, 'was not written by Synapse, and would be overwritten'));
      else plan.write.push(file);
    } catch (thrown) {
      plan.diagnostics.push(writeFailure(destination, file.path, thrown));
      break;
    }
  }
  if (plan.diagnostics.length === 0) return plan;
  return { write: [], unchanged: [], remove: [], diagnostics: mergeDiagnostics(plan.diagnostics) };
}
