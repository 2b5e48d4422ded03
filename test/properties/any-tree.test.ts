import fc from 'fast-check';
import { transform } from 'lightningcss';
import { expect, test } from 'vitest';
import { classFor } from '../../src/processors/tailwind/wanted-key.js';
import { compileTokens } from '../support/compile.js';
import { runTailwind } from '../support/tailwind.js';
import { anyPath, anyToken, plainPath, plainValue, RUNS, treeOf } from './trees.js';

const TARGETS = { a: '#123', b: '4px', color: { brand: { _: '#06c', dark: '#09f' } }, space: { md: '1rem' } };
const SENTINEL = '.sentinel { top: 1px }';

test('any tree gives either errors with a place, or CSS that Tailwind and Lightning CSS accept', async () => {
  const entries = fc.array(fc.tuple(anyPath, anyToken), { minLength: 1, maxLength: 2 });
  let built = 0;
  await fc.assert(
    fc.asyncProperty(entries, fc.boolean(), async (tokens, minify) => {
      const result = await compileTokens({ ...TARGETS, ...treeOf(tokens) }, { minify });
      if (!result.ok) {
        for (const { code, location, hint } of result.diagnostics.filter(({ severity }) => severity === 'error')) {
          expect(hint).not.toBe('');
          if (code !== 'no-tokens') expect(location?.file).toBe('tokens/tokens.json');
        }
        return;
      }
      built++;
      const [{ theme, model, outputs }] = result.brands;
      const classes = [
        ...[...theme.keys.values()].map(classFor),
        ...model.tokens.flatMap((token) => outputs.of(token).className ?? []),
      ];
      const css = await runTailwind(`@import "tailwindcss/utilities";\n${result.css()}\n${SENTINEL}`, classes);
      const { code } = transform({ filename: 'app.css', code: Buffer.from(css), minify: true });
      // Had a value left its declaration, the rule after it would be swallowed or nested.
      expect(code.toString()).toMatch(/(?:^|[};])\.sentinel\{top:1px\}/);
      expect(result.css()).not.toMatch(/\[object Object\]|\bundefined\b|\bNaN\b|<\/style/);
    }),
    RUNS,
  );
  expect(built).toBeGreaterThan(RUNS.numRuns / 5);
});

test('the three dialects of one tree give the same CSS', async () => {
  const entries = fc.array(
    fc.tuple(
      plainPath,
      fc.oneof(
        plainValue,
        fc.nat(5).map((to) => ({ to })),
      ),
    ),
    { minLength: 1, maxLength: 6 },
  );
  let built = 0;
  await fc.assert(
    fc.asyncProperty(entries, async (tokens) => {
      const inDialect = (wrap: (value: unknown) => unknown, suffix = '') =>
        compileTokens(
          treeOf(
            tokens.map(([path, value], i) => [
              path,
              wrap(
                typeof value !== 'object'
                  ? value
                  : i === 0
                    ? '#fff'
                    : `{${tokens[value.to % i][0].join('.')}${suffix}}`,
              ),
            ]),
          ),
        );
      const shorthand = await inDialect((value) => value);
      for (const other of [
        await inDialect(($value) => ({ $value })),
        await inDialect((value) => ({ value }), '.value'),
      ]) {
        expect(other.codes).toEqual(shorthand.codes);
        expect(other.files).toEqual(shorthand.files);
      }
      if (shorthand.ok) built++;
    }),
    RUNS,
  );
  expect(built).toBeGreaterThan(RUNS.numRuns / 2);
});
