#!/usr/bin/env node
import { CommanderError } from 'commander';
import { createProgram } from './program.js';
import { isInteractive } from './terminal.js';

for (const stream of [process.stdout, process.stderr]) {
  // A reader that has had enough, such as `head`, is no fault.
  stream.on('error', (fault: NodeJS.ErrnoException) => {
    if (fault.code !== 'EPIPE') process.exitCode ||= 1;
  });
}

// Standard output is for the result, such as the one document of --json, and not for what a config logs.
console.log = console.info = console.debug = console.error;

const args = process.argv.slice(2);

async function fail(thrown: unknown): Promise<void> {
  if (thrown instanceof CommanderError && thrown.exitCode === 0) return;
  const { reportThrow } = await import('./failure.js');
  process.exitCode = reportThrow(thrown, { json: args.includes('--json'), verbose: args.includes('--verbose') });
}

// A config is code, and may throw from a timer or a promise that nothing awaits.
process.once('uncaughtException', (thrown) => fail(thrown).finally(() => process.exit()));

async function dashboard(): Promise<void> {
  const { run } = await import('./commands/dashboard.js');
  process.exitCode = await run();
}

const program = createProgram();
if (args.length > 0) program.parseAsync(args, { from: 'user' }).catch(fail);
else if (!isInteractive()) program.outputHelp();
// Leaving the dashboard must not wait for a task that is still running.
else
  dashboard()
    .catch(fail)
    .finally(() => process.exit());
