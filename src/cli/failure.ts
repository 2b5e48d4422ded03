import { CommanderError } from 'commander';
import { type Diagnostic, error, messageOf } from '../diagnostics/diagnostic.js';
import { exitCodeOf, printDiagnostics, printJson, type Reporting } from './report.js';

function wrongUsage({ message }: CommanderError): Diagnostic {
  const [cause = '', suggestion] = message.replace(/^error: /, '').split('\n');
  const advice = suggestion ? `${suggestion.replace(/^\(|\)$/g, '')} ` : '';
  return error('invalid-usage', `${cause.charAt(0).toUpperCase()}${cause.slice(1).replace(/\.?$/, '.')}`, {
    hint: `${advice}"synapse help" lists the commands, and "synapse help <command>" their flags.`,
  });
}

function unexpected(thrown: unknown): Diagnostic {
  return error('internal-error', `Synapse stopped unexpectedly: ${messageOf(thrown)}`, {
    hint: 'Run again with --verbose to see where. Unless that is in your config, it is a bug in Synapse: please report it.',
  });
}

/** Reports whatever a command threw, and gives the exit code. */
export function reportThrow(thrown: unknown, reporting: Reporting): number {
  const isUsage = thrown instanceof CommanderError;
  // Commander has already printed help in place of a message.
  if (isUsage && thrown.code === 'commander.help') return 2;
  const outcome = { ok: false, diagnostics: [isUsage ? wrongUsage(thrown) : unexpected(thrown)] };
  printDiagnostics(outcome, reporting);
  if (reporting.json) printJson(outcome);
  if (reporting.verbose && !isUsage && thrown instanceof Error) process.stderr.write(`${thrown.stack}\n`);
  return exitCodeOf(outcome);
}
