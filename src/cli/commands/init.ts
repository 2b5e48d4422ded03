import { loadSettings } from '../../config/load-settings.js';
import { printable } from '../../diagnostics/format.js';
import { type NextStep, nextSteps } from '../../init/next-steps.js';
import { offerPrebuild, type PrebuildOffer } from '../../init/prebuild.js';
import { scaffold } from '../../init/scaffold.js';
import { type Step, skipped } from '../../init/step.js';
import { type Colors, colorsFor, exitCodeOf, printDiagnostics } from '../report.js';
import { isInteractive } from '../terminal.js';

/** Undefined if the user breaks off. */
async function wants({ script }: PrebuildOffer): Promise<boolean | undefined> {
  const { confirm, isCancel } = await import('@clack/prompts');
  const answer = await confirm({ message: `Set "prebuild": "${printable(script)}" in package.json?` });
  return isCancel(answer) ? undefined : answer;
}

async function settlePrebuild(root: string, yes: boolean): Promise<Step | undefined> {
  const offer = offerPrebuild(root);
  if ('outcome' in offer) return offer;
  const accepted = yes || (isInteractive() && (await wants(offer)));
  if (accepted === undefined) return undefined;
  return accepted ? offer.add() : skipped('package.json', '"synapse init --yes" adds a prebuild script');
}

function stepLines(steps: Step[], colors: Colors): string[] {
  const paint = { created: colors.green, updated: colors.green, skipped: colors.yellow, failed: colors.red };
  const width = Math.max(...steps.map(({ path }) => path.length));
  return steps.map(
    ({ outcome, path, note }) =>
      `${paint[outcome](outcome.padEnd(7))}  ${printable(path).padEnd(width)}  ${colors.dim(printable(note))}`,
  );
}

function nextLines(steps: NextStep[], colors: Colors): string[] {
  const lines = steps.flatMap(({ say, code }, i) => [
    `  ${i + 1}. ${say}`,
    ...code.map((line) => `       ${colors.cyan(printable(line))}`),
  ]);
  return ['', colors.bold('Next steps'), ...lines];
}

export async function run({ yes = false }: { yes?: boolean }): Promise<number> {
  const { settings, diagnostics } = await loadSettings();
  if (!settings) {
    // The config says where the tokens are, so without it a sample might land beside real ones.
    printDiagnostics({ ok: false, diagnostics }, {});
    process.stderr.write('Nothing was changed. Mend the config, then run synapse init again.\n');
    return exitCodeOf({ ok: false, diagnostics });
  }
  const prebuild = await settlePrebuild(settings.root, yes);
  if (!prebuild) {
    process.stderr.write('Nothing was changed.\n');
    return 130;
  }
  const steps = [...scaffold(settings), prebuild];
  const failed = steps.some(({ outcome }) => outcome === 'failed');
  const next = failed ? [] : nextSteps((await loadSettings()).settings ?? settings, prebuild.outcome === 'updated');
  const colors = colorsFor(process.stdout);
  process.stdout.write(`${[...stepLines(steps, colors), ...(failed ? [] : nextLines(next, colors))].join('\n')}\n`);
  return failed ? 2 : 0;
}
