import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';
import { apply, edited } from './support.js';

const px = (value: number) => ({ value, unit: 'px' });
const srgb = (...components: number[]) => ({ colorSpace: 'srgb', components });
const OTHERS = { ink: { $value: '#000000' }, paper: { $value: '#ffffff' }, gap: { $value: '4px' } };
const LAYER = { color: '{ink}', offsetX: px(0), offsetY: px(1), blur: px(2), spread: px(0) };

test.each<[string, unknown, string, unknown]>([
  ['dimension', 16, '1.5rem', 24],
  ['dimension', '16', '20px', '20'],
  ['dimension', 16, '2em', '2em'],
  ['dimension', px(16), '1.5rem', { value: 1.5, unit: 'rem' }],
  ['dimension', '8px', 'calc(var(--gap) * 2)', 'calc({gap} * 2)'],
  ['duration', 100, '0.25s', 250],
  ['opacity', 0.5, '75%', 0.75],
  ['fontWeight', 400, '600', 600],
  ['boolean', true, 'false', false],
  ['color', '#111', 'var(--color-ink)', '{ink}'],
  ['color', '#111', 'var(--from-the-app)', 'var(--from-the-app)'],
  ['color', '{ink.value}', '{paper}', '{paper.value}'],
  ['color', { $ref: '#/ink/$value' }, '{paper}', { $ref: '#/paper/$value' }],
  ['color', { ...srgb(0, 0, 0), hex: '#000000' }, '#ff660080', { ...srgb(1, 0.4, 0), hex: '#ff6600', alpha: 0.502 }],
  [
    'color',
    { colorSpace: 'hsl', components: [0, 0, 0], alpha: 0.5 },
    '#00ff00',
    { colorSpace: 'hsl', components: [120, 100, 50], alpha: 1 },
  ],
  [
    'color',
    { colorSpace: 'oklch', components: [0, 0, 0] },
    '#ff0000',
    { colorSpace: 'oklch', components: [0.62796, 0.25768, 29.23388] },
  ],
  ['color', { r: 10, g: 20, b: 30 }, '#ff0080', { r: 255, g: 0, b: 128 }],
  ['fontFamily', ['Inter'], '"Open Sans", serif', ['Open Sans', 'serif']],
  ['cubicBezier', [0, 0, 1, 1], 'cubic-bezier(0.4, 0, 0.2, 1)', [0.4, 0, 0.2, 1]],
  ['cubicBezier', [0, 0, 1, 1], 'ease-in', [0.42, 0, 1, 1]],
  ['shadow', LAYER, 'inset 0 1px 8px #000', { ...LAYER, blur: px(8), inset: true }],
  ['shadow', [LAYER], '0 1px 2px var(--ink), 0 4px 2px red', [LAYER, { ...LAYER, offsetY: px(4), color: 'red' }]],
  [
    'border',
    { width: px(1), style: 'solid', color: '{ink}' },
    '2px dashed #000',
    { width: px(2), style: 'dashed', color: '{ink}' },
  ],
  [
    'transition',
    { duration: '1s', timingFunction: [0, 0, 1, 1] },
    'all 200ms linear',
    { duration: '200ms', timingFunction: [0, 0, 1, 1] },
  ],
  [
    'gradient',
    [
      { color: 'red', position: 0 },
      { color: 'blue', position: 1 },
    ],
    'linear-gradient(red 10%, green 100%)',
    [
      { color: 'red', position: 0.1 },
      { color: 'green', position: 1 },
    ],
  ],
])('a %s written as %j takes %s as %j', async ($type, $value, css, expected) => {
  const text = await edited('a.json', { ...OTHERS, x: { $type, $value } }, { '--x': css });
  expect(JSON.parse(text)).toEqual({ ...OTHERS, x: { $type, $value: expected } });
});

test('edits and adds parts of a text style', async () => {
  const title = { $type: 'typography', $value: { fontFamily: ['Inter'], fontSize: px(20) } };
  const text = await edited('a.json', { title }, { '--title--font-size': '24px', '--text-title--line-height': '1.2' });
  expect(text).toBe(
    JSON.stringify(
      { title: { ...title, $value: { fontFamily: ['Inter'], fontSize: px(24), lineHeight: 1.2 } } },
      null,
      2,
    ),
  );
});

test('writes a colour and the alpha beside it', async () => {
  const text = await edited('a.json', { veil: { value: '#000000', alpha: 0.5 } }, { '--veil': 'rgb(255 0 0 / 0.25)' });
  expect(JSON.parse(text)).toEqual({ veil: { value: '#ff0000', alpha: 0.25 } });
});

const modify = { 'studio.tokens': { modify: { type: 'darken', value: 0.2, space: 'srgb' } } };
test.each<[string, object, string, string]>([
  ['an inherited token', { a: { y: { $value: '#000' } }, x: { $extends: '{a}' } }, '--x-y', 'inherited from a.y'],
  ['a modified colour', { x: { $value: '#000', $extensions: modify } }, '--x', 'modifier (darken)'],
  ['a colour outside its space', { x: { $value: srgb(0, 0, 0) } }, '--x', 'outside srgb'],
  ['a value of another type', { x: '4px' }, '--x', '--x'],
  ['a whole text style', { x: { $type: 'typography', $value: { fontSize: '1px' } } }, '--x', 'one part at a time'],
])('refuses %s, with the reason', async (_, tokens, variable, reason) => {
  await expect(edited('a.json', tokens, { [variable]: 'color(display-p3 1 0 0)' })).rejects.toThrow(reason);
});

test("keeps Figma's aliases by changing their copies too, and refuses to edit a copy", async () => {
  const color = (id: string, more = {}) => ({
    $type: 'color',
    $value: srgb(0, 0, 1),
    $extensions: { 'com.figma.variableId': id, ...more },
  });
  const mode = (name: string) => ({ $extensions: { 'com.figma.modeName': name } });
  const alias = { 'com.figma.aliasData': { targetVariableName: 'blue', targetVariableSetName: 'Palette' } };
  const project = createProject({
    'tokens/Palette/Value.tokens.json': { blue: color('1'), ...mode('Value') },
    'tokens/Roles/Value.tokens.json': { link: color('2', alias), ...mode('Value') },
  });
  await expect(apply(project, { '--link': 'red' })).rejects.toThrow('Figma alias of blue');
  const { updated } = await apply(project, { '--blue': '#00ffff' });
  expect(updated.map(({ changed }) => changed)).toEqual([['--blue'], ['--link']]);
  expect(JSON.parse(project.read('tokens/Roles/Value.tokens.json')).link.$value).toEqual(srgb(0, 1, 1));
});

test('edits a colour in a saved Figma response, but makes no alias there', async () => {
  const variable = (id: string, r: number) => ({
    id,
    name: id,
    resolvedType: 'COLOR',
    variableCollectionId: 'c',
    valuesByMode: { m: { r, g: 0, b: 0, a: 1 } },
  });
  const response = (r: number) => ({
    meta: {
      variableCollections: {
        c: { id: 'c', name: 'C', defaultModeId: 'm', modes: [{ modeId: 'm', name: 'M' }], variableIds: ['a', 'b'] },
      },
      variables: { a: variable('a', r), b: variable('b', 0) },
    },
  });
  expect(JSON.parse(await edited('a.json', response(0), { '--a': 'red' }))).toEqual(response(1));
  await expect(edited('a.json', response(0), { '--a': '{b}' })).rejects.toThrow('Make the alias in Figma');
});
