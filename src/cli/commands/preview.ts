import { resolve } from 'node:path';
import { compileProject } from '../../compile/compile-project.js';
import { loadSettings, type Options, TAILWIND_BY_DEFAULT } from '../../config/load-settings.js';
import { type Diagnostic, error, isUsageError } from '../../diagnostics/diagnostic.js';
import { printable } from '../../diagnostics/format.js';
import { count } from '../../diagnostics/wording.js';
import { exportStyleGuide } from '../../preview/export.js';
import { isLoopback } from '../../preview/server/guards.js';
import { createPreviewHandler } from '../../preview/server/handler.js';
import { serve } from '../../preview/server/serve.js';
import { disk } from '../../read/disk.js';
import { type WatchEvent, watchProject } from '../../watch/watch-project.js';
import { PREVIEW_DEFAULTS } from '../preview-command.js';
import { colorsFor, exitCodeOf, printDiagnostics, tally } from '../report.js';

interface ServerFlags {
  port?: number;
  host?: string;
  writeRoot?: string;
  allowOrigin?: string[];
}

type Flags = Options & ServerFlags & { root?: string; export?: string };

function failure(diagnostics: Diagnostic[], options: Options): number {
  printDiagnostics({ ok: false, diagnostics }, options);
  return exitCodeOf({ ok: false, diagnostics });
}

function missingFolder(flag: string, path: string | undefined, base = '.'): Diagnostic[] {
  if (path === undefined || disk.stat(resolve(base, path))?.kind === 'folder') return [];
  return [error('invalid-usage', `There is no folder at "${path}"`, { hint: `Give ${flag} a folder that exists.` })];
}

async function exportTo(out: string, options: Options): Promise<number> {
  const { settings, diagnostics } = await loadSettings(options, TAILWIND_BY_DEFAULT);
  if (!settings) return failure(diagnostics, options);
  const compilation = await compileProject(settings, disk);
  if (!compilation.ok) return failure(compilation.diagnostics, settings);
  const report = exportStyleGuide(compilation, settings, out);
  if (report.diagnostics.length > 0) return failure(report.diagnostics, settings);
  printDiagnostics(compilation, settings);
  if (!settings.quiet) process.stdout.write(`Exported the style guide to ${printable(out)}. Open its index.html.\n`);
  return 0;
}

function reportBuild({ result, settings }: WatchEvent, options: Options): void {
  const reporting = settings ?? options;
  printDiagnostics(result, reporting);
  if (!result.ok) process.stderr.write(`${colorsFor(process.stderr).red('Build failed')} with ${tally(result)}.\n`);
  else if (!reporting.quiet) {
    const summary = `${count(result.brands.length, 'brand')} in ${result.out}, ${count(result.written.length, 'file')} written`;
    process.stdout.write(`${colorsFor(process.stdout).green('Built')} ${printable(summary)}\n`);
  }
}

function greeting(url: string, origins: string[]): string {
  const { bold, cyan, dim } = colorsFor(process.stdout);
  const apps = origins.length > 0 ? `for ${origins.join(', ')}` : "once --allow-origin names your app's origin";
  return [
    '',
    `  ${bold('Explorer')}  ${cyan(url)}`,
    `  ${bold('Panel')}     <script src="${url}/panel.js"></script>`,
    `            ${dim(apps)}`,
    '',
    'Watching for changes. Press Ctrl-C to stop.',
  ].join('\n');
}

async function serveUntilStopped(flags: ServerFlags, options: Options): Promise<number> {
  const { port = PREVIEW_DEFAULTS.port, host = PREVIEW_DEFAULTS.host, writeRoot, allowOrigin = [] } = flags;
  let last: WatchEvent | undefined;
  const isQuiet = (): boolean => (last?.settings ?? options).quiet === true;
  const onApplied = (files: string[]): void => {
    if (!isQuiet()) process.stdout.write(`Wrote ${printable(files.join(', '))}\n`);
  };
  const stopped = new Promise((done) => process.once('SIGINT', done).once('SIGTERM', done));
  const handler = createPreviewHandler({ writeRoot, allowOrigins: allowOrigin, hosts: [host], onApplied });
  // Before the build, so that a second server on the same port writes nothing.
  const server = await serve(handler, host, port);
  if ('severity' in server) return failure([server], options);
  const onBuild = (event: WatchEvent): void => {
    last = event;
    handler.update(event);
    reportBuild(event, options);
  };
  const watcher = await watchProject(options, onBuild, TAILWIND_BY_DEFAULT);
  const isMisused = last?.result.diagnostics.some((each) => each.severity === 'error' && isUsageError(each));
  if (!isMisused) {
    if (!isLoopback(host)) {
      const risk = 'anyone who can reach it can read your tokens and change their files';
      process.stderr.write(
        `${colorsFor(process.stderr).yellow('Warning:')} ${printable(host)} is not loopback, so ${risk}.\n`,
      );
    }
    process.stdout.write(`${isQuiet() ? server.url : greeting(server.url, allowOrigin)}\n`);
    await stopped;
  }
  await server.close();
  await watcher.close();
  return isMisused ? 2 : 0;
}

/** `synapse preview`. Once it serves, it ends only on a signal, and then with 0. */
export async function run({ root, export: out, port, host, writeRoot, allowOrigin, ...flags }: Flags): Promise<number> {
  const options = { ...flags, cwd: root };
  const faults = [...missingFolder('--root', root), ...missingFolder('--write-root', writeRoot, root)];
  if (faults.length > 0) return failure(faults, options);
  return out === undefined
    ? serveUntilStopped({ port, host, writeRoot, allowOrigin }, options)
    : exportTo(out, options);
}
