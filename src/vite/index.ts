import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Plugin } from 'vite';
import { DEFAULTS } from '../config/choices.js';
import { loadSettings, type Options } from '../config/load-settings.js';
import { type StylesheetOptions, splitOptions } from '../typed/css/options.js';
import { buildPlugin } from './build-plugin.js';
import { servePlugin } from './serve-plugin.js';
import { typesPlugin } from './types-plugin.js';

/**
 * The API's options. The format is `tailwind` unless the config names one, and `cwd` is relative to Vite's root.
 * With `input`, the typed theme of that stylesheet is written too.
 */
export type ViteOptions = Options & Partial<StylesheetOptions>;

/** Whether the project has tokens, or says that it has. A faulty config is left for the stylesheet's run to report. */
async function hasTokens(project: Options): Promise<boolean> {
  const { settings } = await loadSettings(project);
  if (!settings) return false;
  const isNamed = project.tokens !== undefined || settings.tokens !== DEFAULTS.tokens;
  return isNamed || existsSync(resolve(settings.root, settings.tokens));
}

/** Builds the tokens before Tailwind runs, and again on each edit while Vite serves. */
export function synapse(all: ViteOptions = {}): Plugin[] {
  const [stylesheet, options] = splitOptions(all);
  if (Object.keys(stylesheet).length === 0) return [servePlugin(options), buildPlugin(options)];
  return [
    servePlugin(options, hasTokens),
    buildPlugin(options, hasTokens),
    typesPlugin(stylesheet as StylesheetOptions, options),
  ];
}

export default synapse;
