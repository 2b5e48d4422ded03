import { loadSettings, type Options, TAILWIND_BY_DEFAULT } from '../../config/load-settings.js';
import { diffProject, failedDiff } from '../../diff/diff.js';
import { diffMarkdown, diffText } from '../../diff/render.js';
import { colorsFor, exitCodeOf, printDiagnostics, printJson } from '../report.js';

interface Flags extends Omit<Options, 'format'> {
  format?: 'text' | 'markdown' | 'json';
  failOnBreaking?: boolean;
}

export async function run({ format, failOnBreaking, config, ...flags }: Flags, base: string): Promise<number> {
  const { settings, diagnostics } = await loadSettings({ ...flags, config }, TAILWIND_BY_DEFAULT);
  const diff = settings ? await diffProject(base, settings, flags) : failedDiff(base, diagnostics);

  printDiagnostics(diff, { verbose: settings?.verbose });
  const { extent: _, ...document } = diff;
  if (flags.json || (format ? format === 'json' : settings?.json)) printJson(document);
  else if (diff.ok)
    process.stdout.write(`${format === 'markdown' ? diffMarkdown(diff) : diffText(diff, colorsFor(process.stdout))}\n`);
  return failOnBreaking && diff.breaking ? 1 : exitCodeOf(diff);
}
