import { basename, dirname, resolve, sep } from 'node:path';
import type { HtmlTagDescriptor, ViteDevServer } from 'vite';
import type { BuildResult } from '../compile/build.js';
import { type Options, TAILWIND_BY_DEFAULT } from '../config/load-settings.js';
import type { Settings } from '../config/settings.js';
import { count } from '../diagnostics/wording.js';
import { type WatchEvent, watchProject } from '../watch/watch-project.js';
import { createOverlay } from './overlay.js';
import { mountPanel } from './panel.js';
import { describeFaults, logWarnings, NAME, type OverlayError, overlayError } from './report.js';

/** The tokens of one dev server, from its start to its end. */
export interface Session {
  /** The fault that a stylesheet must fail with, while no build has succeeded. */
  refuseStylesheet(): OverlayError | undefined;
  restoreOverlay(): void;
  /** Whether a file is the config, or holds tokens. */
  isSource(file: string): boolean;
  panelTags(): HtmlTagDescriptor[];
  close(): Promise<void>;
}

/**
 * Vite's watcher updates the stylesheets that import the output. It leaves out node_modules, and can miss a folder
 * that was made while it was starting.
 */
function announceUnwatched(server: ViteDevServer, root: string, { out = '.', written }: BuildResult): void {
  const watched = server.watcher.getWatched();
  for (const file of written.map((path) => resolve(root, out, path)))
    if (!watched[dirname(file)]?.includes(basename(file))) server.watcher.emit('change', file);
}

function isSourceOf({ root, tokens, configFile }: Settings, file: string): boolean {
  if (configFile !== undefined && file === resolve(root, configFile)) return true;
  return /\.(?:json[c5]?|ya?ml|tokens)$/i.test(file) && (file + sep).startsWith(resolve(root, tokens) + sep);
}

/** Resolves after the first build, whether or not that succeeds. */
export async function startSession(server: ViteDevServer, options: Options): Promise<Session> {
  const { logger, root } = server.config;
  const overlay = createOverlay(server);
  const panel = await mountPanel(server);
  const project = { ...options, cwd: resolve(root, options.cwd ?? '.') };
  let lastSettings: Settings | undefined;
  let fault: OverlayError | undefined;
  let hasBuilt = false;
  let hasRefused = false;

  function report(event: WatchEvent): void {
    const { result, settings } = event;
    panel.update(event);
    lastSettings = settings ?? lastSettings;
    fault = result.ok ? undefined : overlayError(result, project.cwd);
    if (fault) {
      logger.error(`[${NAME}] The tokens did not build.\n\n${describeFaults(result)}\n`, { timestamp: true });
      overlay.show(fault);
      return;
    }
    logWarnings(logger, result, settings ?? project);
    if (!settings?.quiet)
      logger.info(`[${NAME}] built ${count(result.brands.length, 'brand')} in ${result.out}`, { timestamp: true });
    overlay.clear();
    announceUnwatched(server, project.cwd, result);
    // A page whose stylesheet never loaded has nothing to update.
    if (hasRefused) server.ws.send({ type: 'full-reload' });
    hasBuilt = true;
    hasRefused = false;
  }

  const watcher = await watchProject(project, report, TAILWIND_BY_DEFAULT);

  return {
    restoreOverlay: overlay.restore,
    isSource: (file) => lastSettings !== undefined && isSourceOf(lastSettings, resolve(file)),
    refuseStylesheet(): OverlayError | undefined {
      if (hasBuilt) return undefined;
      hasRefused = true;
      return fault;
    },
    panelTags: panel.tags,
    async close(): Promise<void> {
      await panel.close();
      await watcher.close();
    },
  };
}
