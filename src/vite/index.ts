import type { Plugin } from 'vite';
import type { Options } from '../config/load-settings.js';
import { buildPlugin } from './build-plugin.js';
import { servePlugin } from './serve-plugin.js';

/** The API's options. The format is `tailwind` unless the config names one, and `cwd` is relative to Vite's root. */
export type ViteOptions = Options;

/** Builds the tokens before Tailwind runs, and again on each edit while Vite serves. */
export function synapse(options: ViteOptions = {}): Plugin[] {
  return [servePlugin(options), buildPlugin(options)];
}

export default synapse;
