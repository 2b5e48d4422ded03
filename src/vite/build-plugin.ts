import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Plugin } from 'vite';
import { buildProject, failedBuild } from '../compile/build.js';
import { configSources } from '../config/config-sources.js';
import { loadSettings, type Options, TAILWIND_BY_DEFAULT } from '../config/load-settings.js';
import type { Settings } from '../config/settings.js';
import { disk } from '../read/disk.js';
import { describeFaults, logWarnings, NAME, withoutStack } from './report.js';

/** The tokens folder or file, the config, and what the config imports. */
function inputsOf({ cwd, config }: Options & { cwd: string }, settings?: Settings): string[] {
  const { files } = configSources(cwd, config, disk);
  return [...files, ...(settings ? [resolve(cwd, settings.tokens)] : [])].filter((path) => existsSync(path));
}

export function buildPlugin(options: Options, isWanted?: (project: Options) => Promise<boolean>): Plugin {
  return {
    name: NAME,
    apply: 'build',
    buildStart: {
      order: 'pre',
      sequential: true,
      async handler(): Promise<void> {
        const project = { ...options, cwd: resolve(this.environment.config.root, options.cwd ?? '.') };
        if (isWanted && !(await isWanted(project))) return;
        const { settings, diagnostics } = await loadSettings(project, TAILWIND_BY_DEFAULT);
        if (this.meta.watchMode) for (const path of inputsOf(project, settings)) this.addWatchFile(path);
        const result = settings ? await buildProject(settings) : failedBuild(diagnostics);
        if (!result.ok) this.error(withoutStack(`The tokens did not build.\n\n${describeFaults(result)}\n`));
        logWarnings(this.environment.logger, result, settings ?? project);
      },
    },
  };
}
