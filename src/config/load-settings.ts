import { resolve } from 'node:path';
import { type Diagnostic, error } from '../diagnostics/diagnostic.js';
import { isObject } from '../values/json.js';
import type { Config } from './config.js';
import { type ConfigFile, loadConfigFile } from './config-file.js';
import { either, type Fault, faultsOf, off, text } from './rules.js';
import { CONFIG } from './schema.js';
import { defaultSettings, overlay, type Settings } from './settings.js';

/** Any config key, which beats the config file's, and where to find the project. */
export interface Options extends Config {
  /** The project root. The working directory by default. */
  cwd?: string;
  /** The config file, or `false` for none. By default it is looked for in the root and in `config/`. */
  config?: string | false;
}

/** For all but `synapse build`. A project may give `--format tailwind` to its build alone. */
export const TAILWIND_BY_DEFAULT: Config = { format: 'tailwind' };

export interface LoadedSettings {
  /** Unset if there are errors. */
  settings?: Settings;
  diagnostics: Diagnostic[];
}

export function toDiagnostic({ pointer, part, message, hint }: Fault, file?: ConfigFile): Diagnostic {
  const location = file?.locate(pointer, part);
  if (location) return error('invalid-config', message, { hint, location });
  return error('invalid-config', message, { hint, ...(file && { related: [{ label: `in ${file.path}` }] }) });
}

function checkOptions(faults: Fault[]): Diagnostic[] {
  return faults.map((fault) => toDiagnostic(fault));
}

/** Options beat the config file, which beats `defaults`. */
export async function loadSettings(options: Options = {}, defaults: Config = {}): Promise<LoadedSettings> {
  if (!isObject(options as unknown)) return { diagnostics: checkOptions(faultsOf(CONFIG, options)) };
  const { cwd = '.', config, ...flags } = options;
  const placeFaults = [
    ...faultsOf(text('the path of a folder'), cwd, ['cwd']),
    ...faultsOf(either(text('the path of a file'), off), config ?? false, ['config']),
  ];
  const diagnostics = checkOptions([...placeFaults, ...faultsOf(CONFIG, flags)]);
  if (placeFaults.length > 0) return { diagnostics };

  const root = resolve(cwd);
  const file =
    config === false
      ? undefined
      : await loadConfigFile(root, config ?? undefined, flags.cache !== false && !flags.noCache);
  if (file && 'severity' in file) return { diagnostics: [...diagnostics, file] };
  if (file) diagnostics.push(...faultsOf(CONFIG, file.value).map((fault) => toDiagnostic(fault, file)));
  if (diagnostics.length > 0) return { diagnostics };

  const settings = overlay(overlay(defaultSettings(root, defaults), (file?.value ?? {}) as Config), flags);
  return { settings: file ? { ...settings, configFile: file.path } : settings, diagnostics };
}
