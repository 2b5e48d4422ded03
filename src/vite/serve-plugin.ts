import { resolve } from 'node:path';
import type { EnvironmentModuleNode, HtmlTagDescriptor, Plugin, ViteDevServer } from 'vite';
import type { Options } from '../config/load-settings.js';
import { NAME } from './report.js';
import { type Session, startSession } from './session.js';

const STYLESHEET = /\.css(?:$|\?)|&lang\.css/;

function isImportedByScript({ importers }: EnvironmentModuleNode): boolean {
  return [...importers].some(({ url }) => !STYLESHEET.test(url));
}

export function servePlugin(options: Options, isWanted?: (project: Options) => Promise<boolean>): Plugin {
  // By environment, because a restart may start the next server with this same plugin before it closes the last.
  const sessions = new WeakMap<object, Session>();

  return {
    name: NAME,
    apply: 'serve',

    async configureServer(server: ViteDevServer): Promise<void> {
      if (isWanted && !(await isWanted({ ...options, cwd: resolve(server.config.root, options.cwd ?? '.') }))) return;
      const session = await startSession(server, options);
      for (const environment of Object.values(server.environments)) sessions.set(environment, session);
    },

    transformIndexHtml(_, { server }): HtmlTagDescriptor[] | undefined {
      return server && sessions.get(server.environments.client)?.panelTags();
    },

    // With no output to import, Tailwind would cover the real fault with "Can't resolve theme.css".
    transform: {
      order: 'pre',
      handler(code: string, id: string): void {
        if (!STYLESHEET.test(id) || !/@(?:import|reference)\b/.test(code)) return;
        const fault = sessions.get(this.environment)?.refuseStylesheet();
        if (fault) throw Object.assign(new Error(), fault);
      },
    },

    hotUpdate: {
      order: 'pre',
      handler({ file, modules }): EnvironmentModuleNode[] | undefined {
        const session = sessions.get(this.environment);
        // Tailwind scans token files for classes, for which Vite 6 reloads the page.
        const affected = session?.isSource(file) ? modules.filter(isImportedByScript) : undefined;
        // Any update closes the overlay, though the fault remains. Vite sends it once these hooks have run.
        if (session && (affected ?? modules).length > 0) setImmediate(session.restoreOverlay);
        return affected;
      },
    },

    async buildEnd(): Promise<void> {
      if (this.environment.name === 'client') await sessions.get(this.environment)?.close();
    },
  };
}
