import { loadConfigFile } from '../config/config-file.js';
import type { Options } from '../config/load-settings.js';
import type { Settings } from '../config/settings.js';
import { isObject } from '../values/json.js';

/**
 * The format that a tool looks at. It is `tailwind` unless a flag or the config asks for `css`, because a project
 * may give `--format tailwind` to its build alone.
 */
export async function inspectedFormat(settings: Settings, flags: Options): Promise<Settings['format']> {
  if (settings.format === 'tailwind' || flags.format) return settings.format;
  const file = settings.configFile ? await loadConfigFile(settings.root, settings.configFile) : undefined;
  return file && 'value' in file && isObject(file.value) && file.value.format === 'css' ? 'css' : 'tailwind';
}
