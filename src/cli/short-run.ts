import { setFlagsFromString } from 'node:v8';

/**
 * Tells V8 that the process will be short. Its optimiser would otherwise spend more time on code that is about to
 * finish than it wins back. The flags differ between versions, and V8 prints an error for one that it does not know.
 */
export function expectShortRun(): void {
  const version = Number.parseInt(process.versions.v8, 10);
  if (version <= 13) setFlagsFromString('--no-turbo-inlining');
  if (version === 11) setFlagsFromString('--interrupt-budget=500000');
}
