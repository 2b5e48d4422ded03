import { resolve } from 'node:path';
import { loadConfigFile } from '../config/config-file.js';
import type { Options } from '../config/load-settings.js';
import { isObject } from '../values/json.js';

export interface ProjectOptions extends Options {
  cwd: string;
}

async function configNamesFormat(root: string, config: Options['config']): Promise<boolean> {
  if (config !== undefined && typeof config !== 'string') return false;
  const file = await loadConfigFile(root, config);
  return file !== undefined && 'value' in file && isObject(file.value) && file.value.format !== undefined;
}

/** The plugin's options with its defaults. Options beat the config, so the format is set only if the config has none. */
export async function projectOptions(options: Options, viteRoot: string): Promise<ProjectOptions> {
  const cwd = resolve(viteRoot, options.cwd ?? '.');
  const hasFormat = options.format !== undefined || (await configNamesFormat(cwd, options.config));
  return { ...options, cwd, ...(!hasFormat && { format: 'tailwind' }) };
}
