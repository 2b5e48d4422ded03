import { resolve } from 'node:path';
import type { ParseError } from 'jsonc-parser';
import type { Config } from '../config/config.js';
import { CONFIG_PLACES } from '../config/config-sources.js';
import { faultsOf } from '../config/rules.js';
import { CONFIG } from '../config/schema.js';
import { jsonc } from '../libraries.js';
import type { FileSystem } from '../read/file-system.js';
import { decode } from '../read/files/decode.js';
import { isObject } from '../values/json.js';

export type OldConfig =
  | { kind: 'none' }
  | { kind: 'json'; path: string; config: Config }
  /** It is never run: it may be anybody's code, and would import today's files. */
  | { kind: 'script'; path: string }
  | { kind: 'invalid'; path: string; cause: string };

/** The config of an earlier state of a project. `named` is the file that today's config is in. */
export function readOldConfig(root: string, fs: FileSystem, named: string | undefined): OldConfig {
  const places = named === undefined ? CONFIG_PLACES : [named, ...CONFIG_PLACES];
  const path = places.find((place) => fs.stat(resolve(root, place))?.kind === 'file');
  if (path === undefined) return { kind: 'none' };
  if (!/\.jsonc?$/i.test(path)) return { kind: 'script', path };

  const faults: ParseError[] = [];
  const tree = jsonc().parseTree(decode(fs.read(resolve(root, path))).text, faults, { allowTrailingComma: true });
  if (!tree || faults.length > 0) return { kind: 'invalid', path, cause: 'It is not valid JSON.' };
  const value: unknown = jsonc().getNodeValue(tree);
  if (isObject(value)) delete value.$schema;
  const [fault] = faultsOf(CONFIG, value);
  return fault ? { kind: 'invalid', path, cause: fault.message } : { kind: 'json', path, config: value as Config };
}
