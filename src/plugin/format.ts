import type { FormatFn, FormatFnArguments } from 'style-dictionary/types';
import { Compiler } from '../compile/compiler.js';
import { defaultSettings, overlay } from '../config/settings.js';
import { formatDiagnostics } from '../diagnostics/format.js';
import { headerOf } from '../emit/output-file.js';
import { entriesOf } from './entries.js';
import { checkOptions, PLUGIN_KEYS, type PluginOptions } from './options.js';
import { PlatformTransforms } from './platform.js';
import { sourceOf } from './source.js';

async function stylesheet(
  given: PluginOptions,
  { dictionary, platform = {}, options = {} }: FormatFnArguments,
): Promise<string> {
  const { transforms: stock } = await import('style-dictionary/enums');
  const log = { ...options.log, ...platform.log };
  const defaults = defaultSettings(process.cwd(), {
    format: 'tailwind',
    structure: 'single',
    colorFormat: 'preserve',
    dimensionUnit: 'preserve',
    includeImport: true,
    strict: log.warnings === 'error',
  });
  const settings = overlay(defaults, given);
  const own = new PlatformTransforms(platform, options, Object.values(stock));
  const written = entriesOf(dictionary, options.tokens, settings.rootPropertyName, settings.root);
  const entries = await own.values(written, dictionary.unfilteredAllTokens ?? dictionary.allTokens);
  const compiler = new Compiler({ ...settings, transforms: [...own.names(entries), ...settings.transforms] });
  const { diagnostics, files } = await compiler.compile(sourceOf(entries, settings));

  const report = formatDiagnostics(diagnostics, { verbose: log.verbosity === 'verbose' }).replaceAll(
    '--verbose',
    'log.verbosity "verbose"',
  );
  const [file] = files;
  if (!file) throw new Error(`Synapse cannot build the Tailwind theme.\n\n${report}`);
  if (report && log.warnings !== 'disabled' && log.verbosity !== 'silent') console.warn(report);
  return file.content.slice(headerOf(file.path).length);
}

/** A Style Dictionary format that gives one Tailwind v4 stylesheet. Throws if the options are wrong. */
export function createTailwindV4Plugin(options: PluginOptions = {}): FormatFn {
  checkOptions(options, PLUGIN_KEYS);
  return (formatArguments) => stylesheet(options, formatArguments);
}
