import { chmodSync, readFileSync, statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';
import { apply, edited } from './support.js';

const P3 = 'colorSpace: srgb\r\n    components: # rgb\r\n      - 1\r\n      - 0\r\n      - 0';

test.each([
  [
    'comments, tabs and CRLF',
    'a.jsonc',
    '{\r\n\t// ink\r\n\t"ink" :  "#000" /* x */,\r\n}',
    '#123456',
    '"#000"',
    '"#123456"',
  ],
  ['JSON5 quotes', 'a.json5', "{ ink: { $value: '#000', }, }", '#123456', "'#000'", "'#123456'"],
  [
    'JSON5 escapes',
    'a.json5',
    "{ ink: { $type: 'fontFamily', $value: 'A' } }",
    "'B C', serif",
    "'A'",
    "'\\'B C\\', serif'",
  ],
  ['a plain YAML scalar', 'a.yaml', 'ink: red # old\nb: 1px\n', 'blue', 'red', 'blue'],
  ['a YAML scalar that needs quotes', 'a.yaml', 'ink: red # old\n', '#123456', 'red', '"#123456"'],
  ['single quotes in YAML', 'a.yaml', "ink: '#000'\n", '#123456', '#000', '#123456'],
  ['an unquoted YAML reference', 'a.yaml', 'a: red\nb: blue\nink: {a}\n', '{b}', '{a}', '"{b}"'],
  ['a folded YAML scalar', 'a.yaml', 'ink: >-\n  red\nb: 1px\n', 'blue', '>-\n  red', 'blue'],
  ['a YAML alias', 'a.yaml', 'a: &x red\nink: *x\n', 'blue', '*x', 'blue'],
  [
    'a YAML block that gains a member',
    'a.yaml',
    `ink:\r\n  $value:\r\n    ${P3}\r\nb: 1px\r\n`,
    '#ff000080',
    '\r\nb:',
    '\r\n    alpha: 0.502\r\nb:',
  ],
  [
    'a YAML block that becomes a reference',
    'a.yaml',
    `ink:\r\n  $value:\r\n    ${P3}\r\nb: blue\r\n`,
    '{b}',
    `\r\n    ${P3}`,
    ' "{b}"',
  ],
  [
    'a YAML list that grows',
    'a.yaml',
    'ink:\n  $type: fontFamily\n  $value:\n  - A # main\nb: 1px\n',
    'A, serif',
    'main\n',
    'main\n  - serif\n',
  ],
  ['a list that shrinks', 'a.json', '{"ink":{"$type":"fontFamily","$value":[\n "A",\n "B"\n]}}', 'A', ',\n "B"', ''],
])('changes only the value, with %s', async (_, name, text, value, from, to) => {
  expect(await edited(name, text, { '--ink': value })).toBe(text.replace(from, to));
});

const utf16 = (text: string) => Buffer.from(text, 'utf16le');
test.each<[string, (text: string) => Buffer]>([
  ['UTF-8 with a BOM', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16LE', (text) => utf16(`\ufeff${text}`)],
  ['UTF-16BE without a BOM', (text) => utf16(text).swap16()],
  ['Windows-1252', (text) => Buffer.from(text.replace('€', '\x80').replace('日', '\\u65e5'), 'latin1')],
])('keeps %s and the mode of the file', async (_, bytesOf) => {
  const text = (font: string) => `{ "font": { "$type": "fontFamily", "$description": "café", "$value": "${font}" } }`;
  const project = createProject({ 'tokens/a.json': bytesOf(text('Inter')) });
  chmodSync(project.path('tokens/a.json'), 0o640);
  await apply(project, { '--font': 'Né€日' });
  expect(readFileSync(project.path('tokens/a.json'))).toEqual(bytesOf(text('Né€日')));
  expect(statSync(project.path('tokens/a.json')).mode & 0o777).toBe(0o640);
  expect(project.list()).toEqual(['tokens/a.json']);
});

test('says where a YAML anchor carries an edit, and refuses a merged value', async () => {
  const project = createProject({ 'tokens/a.yaml': 'a: &x\n  ink: red\nb:\n  <<: *x\n' });
  await expect(apply(project, { '--b-ink': 'blue' })).rejects.toThrow('YAML alias or merge key');
  expect((await apply(project, { '--a-ink': 'blue' })).notes).toEqual([
    'A YAML anchor carries the change on to b.ink.',
  ]);
});
