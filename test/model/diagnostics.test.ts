import { expect, test } from 'vitest';
import { compileFiles, compileTokens } from '../support/compile.js';

const of = ($type, $value) => ({ $type, $value });
const flex = of('utility', { display: 'flex' });

test.each([
  [{ color: { blue: '#00f' }, a: '{color.bleu}' }, 'error', 'broken-reference', 'Did you mean {color.blue}?'],
  [{ color: { blue: '#00f' }, a: '{color}' }, 'error', 'broken-reference', 'color is a group'],
  [{ a: '{constructor}' }, 'error', 'broken-reference', '{constructor}'],
  [{ a: '{b}', b: '{c}', c: '{a}', d: '{a}' }, 'error', 'circular-reference', 'a, b, c'],
  [{ a: '{a}' }, 'error', 'circular-reference', 'refers to itself'],
  [{ a: of('color', '12px'), b: '{a}' }, 'error', 'invalid-value', '12px'],
  [{ a: '#00f', b: of('dimension', '{a}') }, 'error', 'invalid-value', 'of type color'],
  [{ fontSize: { a: '1px' }, font: { size: { a: '2px' } } }, 'error', 'variable-collision', '--font-size-a'],
  [{ fontSize: { a: '1px' }, font: { size: { a: '1px' } } }, 'warning', 'variable-collision', 'values agree'],
  [{ aB: { $value: '1px', $deprecated: true }, a: { b: '2px' } }, 'warning', 'variable-collision', 'a.b keeps it'],
  [{ a: { $value: '1px', $deprecated: 'Use c.' }, b: '{a}' }, 'warning', 'deprecated-reference', 'Use c.'],
  [{ utilities: { row: flex }, row: flex }, 'error', 'class-collision', 'the class row'],
  [{ color: { a: 'bleu' } }, 'warning', 'doubtful-value', 'bleu'],
  [{ '%%': '1px' }, 'error', 'invalid-name', '%%'],
])('%j is one %s, %s', async (tokens, severity, code, words) => {
  const result = await compileTokens(tokens);
  expect(result.diagnostics).toMatchObject([{ severity, code, location: { file: 'tokens/tokens.json' } }]);
  expect(result.report).toContain(words);
  expect(result.files.length > 0).toBe(severity === 'warning');
});

test('all faults come in one run, each at its place', async () => {
  const text = '{\n  "a": "{gone}",\n  "b": "{b}",\n  "c": { "$type": "color", "$value": "nope" }\n}';
  const { diagnostics } = await compileTokens(text);
  expect(diagnostics.map(({ code, location }) => `${code} ${location.line}:${location.column}`)).toEqual([
    'broken-reference 2:8',
    'circular-reference 3:8',
    'invalid-value 4:38',
  ]);
});

test('a fault names its brands and its theme, and comes once', async () => {
  const { diagnostics } = await compileFiles({
    'tokens/base.json': { a: { _: '#fff', dark: '{night}' }, b: '{a}' },
    'tokens/brands/one/x.json': { other: '1px' },
    'tokens/brands/two/x.json': { a: { _: '#eee' } },
    'tokens/brands/whole/x.json': { night: '#000' },
  });
  expect(diagnostics).toMatchObject([
    { code: 'broken-reference', token: 'a', brands: ['one', 'two'], themes: ['dark'] },
  ]);
});

test('a cycle that one theme of one brand closes is traced token by token', async () => {
  const { diagnostics } = await compileFiles({
    'tokens/base.json': { a: '#fff', b: '{a}' },
    'tokens/brands/fine/x.json': { a: '#000' },
    'tokens/brands/loop/themes/dark.json': { a: '{b}' },
  });
  expect(diagnostics).toMatchObject([{ code: 'circular-reference', brands: ['loop'], themes: ['dark'] }]);
  expect(diagnostics[0].trace.map(({ label, location }) => [label, location?.file])).toEqual([
    ['a', 'tokens/brands/loop/themes/dark.json'],
    ['b', 'tokens/base.json'],
    ['a', undefined],
  ]);
});

test('two tokens may swap roles between themes', async () => {
  const result = await compileTokens({ a: { _: '#fff', dark: '{b}' }, b: { _: '{a}', dark: '#000' } });
  expect(result.report).toBe('');
  expect(result.css()).toMatch(/\[data-theme="dark"\] \{\s+--a: var\(--b\);\s+--b: #000000;/);
});

const BREACH = { 'tokens/core.json': { low: '{high}' }, 'tokens/semantic.json': { high: '#fff' } };

test.each([
  ['error', ['error']],
  ['warn', ['warning']],
  ['off', []],
] as const)('with hierarchy %s a reference upwards gives %j', async (hierarchy, severities) => {
  const { diagnostics } = await compileFiles(BREACH, { hierarchy });
  const trace = [
    { label: 'low (core)', location: { file: 'tokens/core.json' } },
    { label: 'high (semantic)', location: { file: 'tokens/semantic.json' } },
  ];
  expect(diagnostics).toMatchObject(severities.map((severity) => ({ severity, code: 'hierarchy', trace })));
});

test('a file that names no tier gets one warning, which strict makes fatal', async () => {
  const files = { 'tokens/misc.json': { a: '{high}', b: '{high}' }, 'tokens/semantic.json': { high: '#fff' } };
  expect(await compileFiles(files)).toMatchObject({ ok: true, codes: ['unplaced-file'] });
  expect(await compileFiles(files, { strict: true })).toMatchObject({ ok: false, files: [] });
});

test('an entry of tailwind.keys that matches nothing suggests a token', async () => {
  const result = await compileTokens({ color: { main: '#fff' } }, { tailwind: { keys: { 'color.mian': false } } });
  expect(result.diagnostics).toMatchObject([{ code: 'unused-config', hint: expect.stringContaining('color.main') }]);
});
