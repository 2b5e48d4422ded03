import fc from 'fast-check';
import { expect, test } from 'vitest';
import { aliasOf, referencesIn, replaceReferences, splitReferences } from '../../src/values/references.js';
import { RUNS, text } from './trees.js';

const anyText = fc.oneof(text, fc.string({ unit: 'binary' }), fc.string({ unit: fc.constantFrom(...'{}a.; "\n') }));
const OPTIONS = { ...RUNS, numRuns: RUNS.numRuns * 10 };

test('splitting text around its references loses only the space inside their braces', () => {
  fc.assert(
    fc.property(anyText, (value) => {
      const squeeze = (each: string) => each.replace(/\s/g, '');
      expect(squeeze(replaceReferences(value, (path) => `{${path}}`))).toBe(squeeze(value));
      expect(splitReferences(value)).toHaveLength(referencesIn(value).length * 2 + 1);
    }),
    OPTIONS,
  );
});

test('an alias is the one reference in its value', () => {
  fc.assert(
    fc.property(anyText, (value) => {
      const wrapped = `{${value}}`;
      const alias = aliasOf(wrapped);
      if (alias === undefined) expect(value).toMatch(/^$|[{};\n]/);
      else expect(referencesIn(wrapped)).toEqual([alias]);
    }),
    OPTIONS,
  );
});
