#!/usr/bin/env node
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
  const { CommanderError } = await import('commander');
  if (thrown instanceof CommanderError && thrown.exitCode === 0) return;
  const { reportThrow } = await import('./failure.js');
  process.exitCode = reportThrow(thrown, { json: args.includes('--json'), verbose: args.includes('--verbose') });
}

// A config is code, and may throw from a timer or a promise that nothing awaits.
process.once('uncaughtException', (thrown) => fail(thrown).finally(() => process.exit()));

async function main(): Promise<void> {
  if (args.length === 0 && isInteractive()) {
    const { run } = await import('./commands/dashboard.js');
    // Leaving the dashboard must not wait for a task that is still running.
    process.exit(await run());
  }
  if (
    args[0] === 'build' &&
    !args.some((arg) => /^(?:--help|--no-cache)$/.test(arg)) &&
    (await import('./replay.js')).replayBuild(args)
  )
    return;
  const program = (await import('./program.js')).createProgram();
  if (args.length > 0) await program.parseAsync(args, { from: 'user' });
  else program.outputHelp();
}

main().catch(fail);
