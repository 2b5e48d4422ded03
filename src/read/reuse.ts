import type { Diagnostic } from '../diagnostics/diagnostic.js';

interface Entry {
  inputs: readonly unknown[];
  value: unknown;
  diagnostics: Diagnostic[];
}

function same(a: unknown, b: unknown): boolean {
  return a instanceof Uint8Array && b instanceof Uint8Array ? Buffer.compare(a, b) === 0 : a === b;
}

/**
 * What one reading keeps for the next, under the same settings. Unchanged files then give the very same
 * definitions, by which later stages know what they need not do again.
 */
export class ReadingMemory {
  private entries = new Map<string, Entry>();
  private earlier = new Map<string, Entry>();

  /** Starts a reading. What the last one did not use is forgotten. */
  begin(): void {
    this.earlier = this.entries;
    this.entries = new Map();
  }

  /** The value of `compute`, or the last one under this key if the inputs are the same. Its diagnostics come again too. */
  reuse<T>(key: string, inputs: readonly unknown[], diagnostics: Diagnostic[], compute: () => T): T {
    const known = this.earlier.get(key);
    if (known?.inputs.length === inputs.length && known.inputs.every((input, i) => same(input, inputs[i]))) {
      for (const diagnostic of known.diagnostics) diagnostics.push(diagnostic);
      this.entries.set(key, known);
      return known.value as T;
    }
    const first = diagnostics.length;
    const value = compute();
    this.entries.set(key, { inputs, value, diagnostics: diagnostics.slice(first) });
    return value;
  }
}
