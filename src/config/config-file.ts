import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, relative, resolve, sep } from 'node:path';
import type { ParseError } from 'jsonc-parser';
import { type Diagnostic, error, type Location, messageOf } from '../diagnostics/diagnostic.js';
import { jsonc } from '../libraries.js';
import { isObject, type Pointer } from '../values/json.js';
import { defineConfig } from './config.js';
import { CONFIG_PLACES, configSources } from './config-sources.js';
import { locationAt, type Span, spanInJson, spanInScript } from './locate.js';

export interface ConfigFile {
  /** Relative to the project root, with forward slashes. */
  path: string;
  /** Not yet checked. */
  value: unknown;
  locate(pointer: Pointer, part: 'key' | 'value'): Location | undefined;
}

function invalid(message: string, hint: string, location?: Location): Diagnostic {
  return error('invalid-config', message, { hint, ...(location && { location }) });
}

/** The config file that is named, else the one that is found, else nothing. */
export async function loadConfigFile(
  root: string,
  named?: string,
  mayCache = true,
): Promise<ConfigFile | Diagnostic | undefined> {
  const found = named === undefined ? CONFIG_PLACES.filter((place) => existsSync(join(root, place))) : [named];
  if (found.length > 1)
    return invalid(`There is more than one config: ${found.join(', ')}.`, 'Keep one, or choose one with --config.');
  if (found[0] === undefined) return undefined;

  const file = resolve(root, found[0]);
  const path = relative(root, file).split(sep).join('/') || '.';
  if (!existsSync(file))
    return invalid(`The config ${path} does not exist.`, 'Correct the path. It is relative to the project root.');
  if (!/\.(?:jsonc?|[cm]?[jt]s)$/i.test(file))
    return invalid(`${path} is not a kind of config that Synapse reads.`, 'Use a .ts, .js, .mjs or .json file.');
  let text: string;
  try {
    text = decode(readFileSync(file));
  } catch (thrown) {
    return invalid(`Cannot read ${path}: ${messageOf(thrown)}`, 'Check that it is a file, and that you may read it.');
  }
  return /\.jsonc?$/i.test(file) ? parseJson(path, text) : runScript(root, file, path, text, mayCache);
}

/** Windows PowerShell writes UTF-16. The decoder drops a byte order mark. */
function decode(bytes: Uint8Array): string {
  return new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8').decode(bytes);
}

function locator(path: string, text: string, spanIn: typeof spanInJson): ConfigFile['locate'] {
  return (pointer, part) => {
    const span = spanIn(text, pointer, part);
    return span && locationAt(path, text, span);
  };
}

function parseJson(path: string, text: string): ConfigFile | Diagnostic {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    const faults: ParseError[] = [];
    const tree = jsonc().parseTree(text, faults, { allowTrailingComma: true });
    const [fault] = faults;
    if (fault) {
      const name = jsonc().printParseErrorCode(fault.error);
      const cause = name.replace(/(?!^)[A-Z]/g, ' $&').toLowerCase();
      const hint = 'Correct the JSON here. Comments and trailing commas are allowed.';
      return invalid(`${path} is not valid JSON: ${cause}.`, hint, locationAt(path, text, fault));
    }
    value = tree && jsonc().getNodeValue(tree);
  }
  if (isObject(value)) delete value.$schema;
  return { path, value, locate: locator(path, text, spanInJson) };
}

/** Node keeps the JSON and CommonJS files that it has loaded, whatever jiti is told. */
function forgetImports(root: string, file: string): void {
  const stat = (path: string): { kind: string } => ({ kind: statSync(path).isFile() ? 'file' : 'other' });
  const { cache } = createRequire(file);
  for (const source of configSources(root, file, { stat, read: readFileSync }).files)
    delete cache[realpathSync(source)];
}

async function runScript(
  root: string,
  file: string,
  path: string,
  text: string,
  mayCache: boolean,
): Promise<ConfigFile | Diagnostic> {
  const { createJiti } = await import('jiti');
  forgetImports(root, file);
  const jiti = createJiti(file, {
    moduleCache: false,
    // jiti would otherwise fall back on the system's temporary folder, where other users can write.
    fsCache: mayCache && existsSync(join(root, 'node_modules')) && join(root, 'node_modules/.cache/jiti'),
    // A global install or npx leaves the project without a copy of the package to import.
    virtualModules: { 'synapse-tokens': { defineConfig, ...(await import('../plugin/index.js')) } },
  });
  try {
    // Left to Node, an ES module would be evaluated once per process, and a watcher would miss edits to it.
    // jiti leaves imported ones to Node when it runs asynchronously, which only a top-level await needs.
    const exported = await jiti.evalModule(text, {
      filename: file,
      async: /\bawait\b/.test(text),
      forceTranspile: true,
    });
    const isModule = isObject(exported) && ['__esModule', 'default'].some((key) => Object.hasOwn(exported, key));
    // jiti wraps a module, and would answer for a missing default with the module itself.
    const value: unknown = isModule
      ? Object.hasOwn(exported, 'default')
        ? await exported.default
        : undefined
      : exported;
    const isEmpty = !isModule && isObject(value) && Object.keys(value).length === 0 && !text.includes('exports');
    if (value === undefined || isEmpty)
      return invalid(`${path} has no default export.`, 'End it with: export default defineConfig({ ... })');
    return { path, value, locate: locator(path, text, spanInScript) };
  } catch (thrown) {
    const cause = messageOf(thrown).split('\n')[0]?.trim();
    const span = spanOfThrow(thrown, file, text);
    const hint = 'Correct the file, or what it imports.';
    return invalid(`Cannot load ${path}: ${cause}`, hint, span && locationAt(path, text, span));
  }
}

function spanOfThrow(thrown: unknown, file: string, text: string): Span | undefined {
  const stack = thrown instanceof Error ? (thrown.stack ?? '') : '';
  const [, line, column] = /^(\d+):(\d+)/.exec(stack.split(`${file}:`)[1] ?? '') ?? [];
  const lines = text.split('\n');
  const source = lines[Number(line) - 1];
  if (source === undefined) return undefined;
  const lineStart = lines.slice(0, Number(line) - 1).reduce((sum, each) => sum + each.length + 1, 0);
  if (stack.includes('ParseError')) return { offset: lineStart + Math.min(Number(column), source.length), length: 1 };
  // Transpiling keeps lines but not columns.
  return { offset: lineStart + Math.max(0, source.search(/\S/)), length: source.trim().length };
}
