import { loadSettings, type Options, TAILWIND_BY_DEFAULT } from '../../config/load-settings.js';
import { count } from '../../diagnostics/wording.js';
import { explain, failedExplanation } from '../../explain/explain.js';
import { explanationText } from '../../explain/text.js';
import { colorsFor, exitCodeOf, printDiagnostics, printJson } from '../report.js';

export async function run(flags: Options, query: string): Promise<number> {
  const { settings, diagnostics } = await loadSettings(flags, TAILWIND_BY_DEFAULT);
  const { extent, ...result } = settings ? await explain(query, settings) : failedExplanation(diagnostics);
  const { json, verbose = false } = settings ?? flags;

  printDiagnostics(result, { verbose });
  const options = { extent, verbose, colors: colorsFor(process.stdout) };
  if (json) printJson(result);
  else if (result.ok)
    process.stdout.write(`${result.tokens.map((token) => explanationText(token, options)).join('\n\n\n')}\n`);
  if (result.otherErrors > 0) {
    const errors = count(result.otherErrors, 'other error');
    process.stderr.write(`\nThe project has ${errors}, so this may be incomplete. Run "synapse check".\n`);
  }
  return exitCodeOf(result);
}
