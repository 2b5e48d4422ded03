import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseMaths } from '../../../src/values/maths.js';
import { browserTest, openPage } from '../../support/browser.js';
import { compileTokens } from '../../support/compile.js';

const token = ($type, $value) => ({ $type, $value });
const OPERANDS = {
  px: token('dimension', '8px'),
  rem: token('dimension', '1rem'),
  bare: token('dimension', '16'),
  n: token('number', 3),
  half: token('opacity', '50%'),
  lead: token('lineHeight', '150%'),
  track: token('letterSpacing', '-5%'),
  fluid: token('dimension', 'clamp(1px, 2vw, 3px)'),
};
const compileOne = (type, value) =>
  compileTokens({ ...OPERANDS, it: token(type, value) }, { dimensionUnit: 'preserve' });

test.each([
  ['dimension', '{px} * 2', 'calc(var(--px) * 2)'],
  ['dimension', '{bare} * {bare}', 'calc(var(--bare) * 16)'],
  ['dimension', 'calc({bare} * {bare})', 'calc(var(--bare) * 16)'],
  ['dimension', 'calc({n} * 2)', 'calc(var(--n) * 2 * 1px)'],
  ['dimension', 'calc(100% - {px})', 'calc(100% - var(--px))'],
  ['dimension', 'clamp({px}, 1vw + 1rem, 3rem)', 'clamp(var(--px), 1vw + 1rem, 3rem)'],
  ['dimension', '{fluid} / 2', 'calc(var(--fluid) / 2)'],
  ['dimension', '{bare} * 50%', 'calc(var(--bare) * 0.5)'],
  ['dimension', '{bare} / 16rem', '1rem'],
  ['dimension', '{bare}rem', '16rem'],
  ['dimension', '{px} -{px}', 'var(--px) calc(var(--px) * -1)'],
  ['dimension', '{px} * 2 auto', 'calc(var(--px) * 2) auto'],
  ['dimension', 'roundTo({bare} * 1.25^2 / 3, 1)', '8.3px'],
  ['dimension', '-2^2', '-4px'],
  ['fontSize', 'round({bare} / 4)', '4px'],
  ['lineHeight', '{bare} * {lead}', 'calc(var(--bare) * var(--lead))'],
  ['lineHeight', '{lead} + 10%', 'calc(var(--lead) + 0.1)'],
  ['lineHeight', '24px / {bare}px', '1.5'],
  ['letterSpacing', '{track} + 1%', 'calc(var(--track) + 0.01em)'],
  ['opacity', '1 - {half}', 'calc(100% - var(--half))'],
  ['opacity', '0.6 * 2', '100%'],
])('the %s %s is %s', async (type, value, css) => {
  expect((await compileOne(type, value)).css()).toContain(`--it: ${css};`);
});

test.each([
  ['{px} / 0', 'divides by zero'],
  ['{px} + 1s', 'mixes a length with a time'],
  ['{px} + 1pz', '"pz", which is not a unit'],
  ['sqrt(-1)', 'no finite number'],
  ['{px} * process', '"process", which is not a number'],
  ['{px} *', 'is not a length'],
])('%s is an error', async (value, message) => {
  expect((await compileOne('dimension', value)).report).toContain(message);
});

const PIECES =
  '{px} {rem} {bare} {n} {half} {fluid} { } ( ) , + - * / ^ 0 1.5 1e308 2px 50% 1s min( abs( roundTo( calc( var(--x) auto ; "';
const noise = fc
  .array(fc.constantFrom(...PIECES.split(' '), ' ', ' '), { minLength: 1, maxLength: 9 })
  .map((all) => all.join(''));

test('the parser gives expressions or nothing for any text', () => {
  const parses = (text) => {
    const parsed = parseMaths(text, true);
    return parsed === undefined || parsed.length > 0;
  };
  fc.assert(fc.property(fc.oneof(noise, fc.string()), parses), { seed: 1, numRuns: 5000 });
  expect(parseMaths(`${'('.repeat(100_000)}1${')'.repeat(100_000)}`)).toBeUndefined();
});

test('any text gives a value or a fault of its token', async () => {
  const types = fc.constantFrom('dimension', 'number', 'opacity', 'lineHeight', 'duration', 'fontWeight');
  const cases = fc.sample(fc.tuple(types, noise), { seed: 2, numRuns: 3000 });
  const deep = token('dimension', `${'abs('.repeat(200)}{fluid}${')'.repeat(200)}`);
  const { diagnostics } = await compileTokens({
    ...OPERANDS,
    deep,
    it: { ...cases.map(([type, text]) => token(type, text)) },
  });
  expect(diagnostics.length).toBeGreaterThan(0);
  expect(diagnostics.filter((each) => !each.token?.startsWith('it.') && !/unlisted/.test(each.message))).toEqual([]);
});

/** Text, and the number of px that it means in the default theme and in `compact`. */
type Sum = { text: string; values: number[] };

const VARIABLES = { length: [6, 2.5], scale: [4, 3], factor: [1.5, -2] };
const leaf = (text, values): Sum => ({ text, values });
const join =
  (format, work) =>
  ([a, b]: Sum[]) =>
    leaf(
      format(a.text, b.text),
      a.values.map((x, i) => work(x, b.values[i])),
    );
const tidy = (x) => Number(x.toPrecision(12));
const BINARY = [
  join(
    (a, b) => `(${a} + ${b})`,
    (a, b) => a + b,
  ),
  join(
    (a, b) => `(${a} - ${b})`,
    (a, b) => a - b,
  ),
  join(
    (a, b) => `(${a}*${b})`,
    (a, b) => a * b,
  ),
  join(
    (a, b) => `(${a} - ${b} * 2 + 1)`,
    (a, b) => a - b * 2 + 1,
  ),
  join(
    (a, b) => `(${a} / max(1, ${b}))`,
    (a, b) => a / Math.max(1, b),
  ),
  join((a, b) => `min(${a}, ${b})`, Math.min),
  join(
    (a) => `(-${a})`,
    (a) => -a,
  ),
  join(
    (a) => `(${a}^2)`,
    (a) => a ** 2,
  ),
  join((a) => `abs(${a})`, Math.abs),
  join(
    (a) => `floor(${a})`,
    (a) => Math.floor(tidy(a)),
  ),
];
const { sum } = fc.letrec<{ sum: Sum }>((tie) => ({
  sum: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(
      fc.constantFrom(...Object.entries(VARIABLES).map(([name, values]) => leaf(`{${name}}`, values))),
      fc
        .tuple(fc.integer({ min: 0, max: 12 }), fc.constantFrom('', 'px'))
        .map(([n, unit]) => leaf(`${n / 2}${unit}`, [n / 2, n / 2])),
    ),
    {
      weight: 4,
      arbitrary: fc.tuple(fc.constantFrom(...BINARY), tie('sum'), tie('sum')).map(([make, ...both]) => make(both)),
    },
  ),
}));

browserTest('Chromium computes what plain arithmetic does, in every theme', async () => {
  const sums = fc.sample(sum, { seed: 3, numRuns: 600 }).filter(({ values }) => values.every((x) => Math.abs(x) < 1e5));
  const themed = ($type, [base, compact], unit = '') => ({
    $type,
    _: { $value: base + unit },
    compact: { $value: compact + unit },
  });
  const result = await compileTokens(
    {
      length: themed('dimension', VARIABLES.length, 'px'),
      scale: themed('dimension', VARIABLES.scale),
      factor: themed('number', VARIABLES.factor),
      it: { ...sums.map(({ text }) => token('spacing', text)) },
    },
    { format: 'css' },
  );
  expect(result.report).toBe('');
  const probes = sums.map((_, i) => `<i style="text-indent: var(--it-${i})"></i>`).join('');
  const page = await openPage(
    result.css(),
    `<p style="text-indent: 777px">${probes}<b data-theme="compact">${probes}</b></p>`,
  );
  const computed = await page.$$eval('i', (all) =>
    all.map((each) => Number.parseFloat(getComputedStyle(each).textIndent)),
  );
  const wrong = sums.filter(({ values }, i) =>
    values.some((x, theme) => Math.abs(computed[theme * sums.length + i] - x) > 0.001 + Math.abs(x) * 1e-4),
  );
  expect(wrong).toEqual([]);
});
