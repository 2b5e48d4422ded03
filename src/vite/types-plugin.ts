import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Plugin, ResolvedConfig } from 'vite';
import type { Options } from '../config/load-settings.js';
import type { FileSystem } from '../read/file-system.js';
import { generateTypes, type TypesResult } from '../typed/css/generate-types.js';
import type { StylesheetOptions } from '../typed/css/options.js';
import { rerunOnChange } from '../watch/rerun.js';
import type { Watcher } from '../watch/watch-project.js';
import { createOverlay } from './overlay.js';
import { describeFaults, logWarnings, NAME, overlayError, withoutStack } from './report.js';

/** An import as Vite's `resolve.alias` rewrites it. */
function aliased(target: string, { resolve: { alias } }: ResolvedConfig): string {
  const entry = alias.find(({ find }) =>
    typeof find === 'string' ? target === find || target.startsWith(`${find}/`) : target.search(find) >= 0,
  );
  return entry ? target.replace(entry.find, entry.replacement) : target;
}

/** Writes the typed theme of a stylesheet. It runs after the tokens are built, whose CSS the stylesheet may import. */
export function typesPlugin(stylesheet: StylesheetOptions, options: Options): Plugin {
  const watchers = new WeakMap<object, Watcher>();
  const rootOf = (config: ResolvedConfig): string => resolve(config.root, options.cwd ?? '.');
  const generate = (config: ResolvedConfig, fs?: FileSystem): Promise<TypesResult> =>
    generateTypes(stylesheet, { ...options, cwd: rootOf(config) }, { fs, alias: (target) => aliased(target, config) });
  const failure = (result: TypesResult): string => `The typed theme was not written.\n\n${describeFaults(result)}\n`;

  return {
    name: `${NAME}:types`,

    async configureServer(server): Promise<void> {
      const { config } = server;
      const overlay = createOverlay(server);
      const watcher = await rerunOnChange(async (fs) => {
        const result = await generate(config, fs);
        if (!result.ok) {
          config.logger.error(`[${NAME}] ${failure(result)}`, { timestamp: true });
          overlay.show(overlayError(result, rootOf(config)));
          return;
        }
        overlay.clear();
        if (result.written.length === 0 && watchers.has(server.environments.client)) return;
        logWarnings(config.logger, result, options);
        if (!options.quiet) config.logger.info(`[${NAME}] typed the theme in ${result.module}`, { timestamp: true });
      });
      watchers.set(server.environments.client, watcher);
    },

    buildStart: {
      order: 'pre',
      sequential: true,
      async handler(): Promise<void> {
        if (this.environment.config.command !== 'build') return;
        const config = this.environment.getTopLevelConfig();
        const result = await generate(config);
        const files = result.files.map((file) => resolve(rootOf(config), file));
        if (this.meta.watchMode) for (const file of files.filter(existsSync)) this.addWatchFile(file);
        if (!result.ok) this.error(withoutStack(failure(result)));
        logWarnings(this.environment.logger, result, options);
      },
    },

    async buildEnd(): Promise<void> {
      await watchers.get(this.environment)?.close();
    },
  };
}
