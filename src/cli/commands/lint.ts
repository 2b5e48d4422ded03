import { loadSettings, type Options } from '../../config/load-settings.js';
import { githubAnnotations } from '../../diagnostics/github.js';
import { failedLint, lint } from '../../lint/lint.js';
import { findingText, summaryText } from '../../lint/text.js';
import { colorsFor, exitCodeOf, printDiagnostics, printJson } from '../report.js';

interface Flags extends Omit<Options, 'format'> {
  format?: 'text' | 'json' | 'github';
  unused?: boolean;
}

export async function run({ format, unused, ...flags }: Flags, ...patterns: string[]): Promise<number> {
  const { settings, diagnostics } = await loadSettings(flags);
  const result = settings ? await lint(settings, { patterns, unused }) : failedLint(diagnostics);
  const reporting = settings ?? flags;
  const shape = flags.json ? 'json' : (format ?? (reporting.json ? 'json' : 'text'));
  const colors = colorsFor(process.stdout);

  printDiagnostics(result, reporting);
  if (shape === 'json') printJson(result);
  else if (shape === 'github') {
    const all = [...result.diagnostics, ...result.findings];
    process.stdout.write(githubAnnotations(all, process.cwd(), process.env.GITHUB_WORKSPACE || undefined));
  } else if (result.tokens && !(result.ok && reporting.quiet)) {
    const findings = result.findings.map((finding) => findingText(finding, colors)).join('');
    process.stdout.write(`${findings}${findings && '\n'}${summaryText(result, colors)}`);
  }
  return exitCodeOf(result);
}
