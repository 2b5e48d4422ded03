import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished } from 'vitest';
import { stringify } from 'yaml';
import { LIMITS } from '../../src/limits.js';
import { disk } from '../../src/read/disk.js';
import { parseDocument } from '../../src/read/files/document.js';
import { readTokens } from '../../src/read/read-tokens.js';
import { codesOf, faultsOf, read, settingsFor, tokensOf, valuesOf } from './support.js';

const plain = '{"font": {"body": "Café’s Sans, serif"}}';

describe('files as they were saved', () => {
  it.each([
    ['a byte-order mark', 'a.json', `\uFEFF${plain}`],
    ['UTF-16', 'a.json', Buffer.from(`\uFEFF${plain}`, 'utf16le')],
    ['UTF-16 without a mark', 'a.json', Buffer.from(plain, 'utf16le')],
    ['big-endian UTF-16 without a mark', 'a.json', Buffer.from(plain, 'utf16le').swap16()],
    ['Windows-1252', 'a.json', Buffer.from(plain.replace('’', '\x92'), 'latin1')],
    ['comments and a trailing comma', 'a.JSONC', `// it's: {\r\n${plain.slice(0, -1)},}`],
    ['JSON5 in a .json file', 'a.json', "{font: {body: 'Café’s Sans, serif'}}"],
    ['YAML', 'a.Yml', '---\r\nfont:\r\n  body: Café’s Sans, serif\r\n'],
    ['a .tokens file', 'a.tokens', plain],
  ])('reads %s', (_, name, content) => {
    const source = read({ [name]: content, 'empty.json': ' \n', 'empty.yaml': '# nothing', 'empty.json5': '// none' });
    expect(source.diagnostics).toEqual([]);
    expect(valuesOf(source)).toEqual({ 'font.body': 'Café’s Sans, serif' });
  });

  it('warns where Windows-1252 is a poor guess', () => {
    expect(codesOf(read({ 'a.json': Buffer.from('{"font":{"a":"\xcf\xf0\xe8\xe2"}}', 'latin1') }))).toEqual([
      'encoding',
    ]);
  });

  it.each([
    ['a.json', '{"color": {"ink": "#111",\n"ink": "#222"}}', '2:1'],
    ['a.json5', "{color: {ink: '#111',\nink: '#222'}}", '2:1'],
    ['a.yaml', 'color:\n  ink: "#111"\n  ink: "#222"', '3:3'],
  ])('warns of a repeated key in %s and keeps the last', (name, text, place) => {
    const source = read({ [name]: text });
    expect(faultsOf(source)).toEqual([`repeated-key tokens/${name}:${place}`]);
    expect(valuesOf(source)).toEqual({ 'color.ink': '#222' });
  });

  it.each([
    ['a.json', '{\r\n"a": "#111"\r\n"b": "#222"}', '3:1'],
    ['a.json', '{\n<<<<<<< HEAD\n"a": 1}', '2:1'],
    ['a.json5', "{\na: '#111'\nb: '#222'}", '3:1'],
    ['a.yaml', 'a: 1\nb: *nowhere', '2:4'],
    ['a.yaml', 'a: 1\n---\nb: 2', '3:1'],
  ])('gives a syntax error in %s one place', (name, text, place) => {
    expect(faultsOf(read({ [name]: text }))).toEqual([`syntax tokens/${name}:${place}`]);
  });

  it('keeps YAML keys and number-like colours as written, and reads bare references and merges', () => {
    const text = 'a: &a\n  050: 010\n  1.0: 1e3\nb:\n  <<: *a\n  1.0: 1.5\nc: {a.050}';
    expect(valuesOf(read({ 'tokens.yaml': text }))).toEqual({
      'a.050': '010',
      'a.1.0': '1e3',
      'b.050': '010',
      'b.1.0': 1.5,
      c: '{a.050}',
    });
  });

  it('says to quote a colour that YAML takes for a comment', () => {
    const { diagnostics } = read({ 'a.yaml': 'ink:\n  $value: #123456\nline: 1px solid #ccc\ngap: 4px #add more' });
    expect(diagnostics.map(({ token, hint }) => [token, hint])).toEqual([
      ['ink', 'Quote it: "#123456".'],
      ['line', 'Quote it: "1px solid #ccc".'],
    ]);
  });

  it.each(['{"__proto__": {"x": "#333"}}', '{"__proto__": {"x": "#333"},}', "{__proto__: {x: '#333'}}"])(
    'treats __proto__ as a name in %s',
    (text) => expect(valuesOf(read({ 'a.json': text }))).toEqual({ '__proto__.x': '#333' }),
  );

  it('gives diagnostics or tokens for any JSON, and the same ones as YAML', () => {
    const key = fc.constantFrom(...'a b _ value type $value $type $ref $extends $root unit DEFAULT'.split(' '));
    const leaf = fc.constantFrom('#fff', '{a}', '{a.b}', '#/a/b', 'color', 'px', 4, true, null);
    const { node } = fc.letrec((tie) => ({
      node: fc.oneof(
        { maxDepth: 4 },
        leaf,
        fc.array(tie('node'), { maxLength: 2 }),
        fc.dictionary(key, tie('node'), { maxKeys: 3 }),
      ),
    }));
    const property = fc.property(fc.dictionary(key, node, { maxKeys: 3 }), (data) => {
      const [json, yaml] = [read({ 'a.json': data }), read({ 'a.yaml': stringify(data) })];
      expect(json.layers.length + json.diagnostics.length).toBeGreaterThan(0);
      expect(valuesOf(yaml)).toEqual(valuesOf(json));
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe('places', () => {
  it.each([
    ['a.json', '// c\n{"a": {"x": [{}], "b": [1, "#fff"]}}', '"#fff"'],
    ['a.json5', "{a: {b: [1, '#fff']}}", "'#fff'"],
    ['a.yaml', 'a:\n  b:\n    - 1\n    - "#fff" # white', '"#fff"'],
  ])('finds the text of a value in %s', (name, text, written) => {
    const document = parseDocument(name, Buffer.from(`\uFEFF${text}`, 'utf16le'));
    const range = document.rangeOf(['a', 'b', 1]);
    expect(document.text.slice(range?.start, range?.end)).toBe(written);
    expect(document.rangeOf(['a', 'c'])).toBeUndefined();
    expect(document.encoding).toEqual({ name: 'utf-16le', bom: true });
  });

  it('crops the excerpt of a long line around the value', () => {
    const text = `{"a":"${'x'.repeat(500)}","ink":"#123","b":"${'x'.repeat(500)}"}`;
    const { ink } = tokensOf(read({ 'a.json': text }));
    const { excerpt } = ink.file.locate(ink.valuePointer, 'value');
    expect(excerpt.text.length).toBeLessThan(110);
    expect(excerpt.text.slice(excerpt.start, excerpt.start + excerpt.length)).toBe('"#123"');
  });
});

describe('limits', () => {
  const aliases = Array.from({ length: 30 }, (_, i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}]`).join('\n');
  it.each([
    ['deep JSON', 'a.json', `${'{"a":'.repeat(50_000)}1${'}'.repeat(50_000)}`],
    ['deep YAML', 'a.yaml', `a: ${'['.repeat(50_000)}`],
    ['YAML aliases that multiply', 'a.yaml', `a0: &a0 1\n${aliases}`],
    ['a large YAML file', 'a.yaml', ' '.repeat(LIMITS.treeBytes + 1)],
    ['a long name', 'a.json', `{"${'a'.repeat(LIMITS.nameLength + 1)}": "#fff"}`],
  ])('refuses %s', (_, name, text) => expect(codesOf(read({ [name]: text }))).toEqual(['limit']));
});

describe('finding files', () => {
  const ink = { ink: '#111' };

  it('skips hidden, stray and excluded files and the output folder', () => {
    const names = [
      '.a.json',
      'package.json',
      'tsconfig.base.json',
      '$x.json',
      'node_modules/a.json',
      'out/a.json',
      'old/a.json',
    ];
    const others = Object.fromEntries(names.map((name) => [name, { other: '#222' }]));
    const source = read({ 'a.json': ink, ...others }, { out: 'tokens/out', exclude: ['old'] });
    expect([valuesOf(source), source.diagnostics]).toEqual([ink, []]);
  });

  it('warns of settings, lists and scripts that it does not read', () => {
    const source = read({
      'a.json': ink,
      'editor.json': { tabs: true, plugin: null },
      'list.json': [1],
      'colors.js': "export default { sea: '#06c' }",
      'build.js': 'run()',
    });
    expect(valuesOf(source)).toEqual(ink);
    expect(faultsOf(source)).toEqual(
      ['editor.json', 'list.json', 'colors.js'].map((name) => `ignored-file tokens/${name}:1:1`),
    );
  });

  it('reads one file when given one', () => {
    expect(valuesOf(read({ 'a.json': ink, 'b.json': { b: '#222' } }, { tokens: 'tokens/a.json' }))).toEqual(ink);
  });

  it('tells a missing folder from an empty one', () => {
    expect(codesOf(read({}))).toEqual(['invalid-usage']);
    expect(codesOf(read({ 'a.json': {} }))).toEqual(['no-tokens']);
  });

  it('follows links on disk and leaves a loop', () => {
    const root = mkdtempSync(join(tmpdir(), 'synapse-read-'));
    onTestFinished(() => rmSync(root, { recursive: true }));
    mkdirSync(join(root, 'tokens/brands/a'), { recursive: true });
    writeFileSync(join(root, 'tokens/brands/a/a.json'), JSON.stringify(ink));
    symlinkSync(join(root, 'tokens/brands/a'), join(root, 'tokens/brands/b'), 'junction');
    symlinkSync(root, join(root, 'tokens/up'), 'junction');
    const source = readTokens(settingsFor(root), disk);
    expect([source.brands, valuesOf(source, { brand: 'b' }), source.diagnostics]).toEqual([['a', 'b'], ink, []]);
  });
});
