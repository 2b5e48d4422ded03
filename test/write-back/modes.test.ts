import { expect, test } from 'vitest';
import { createProject } from '../support/project.js';
import { apply } from './support.js';

const color = ($value: string, more = {}) => ({
  $type: 'color',
  $value,
  $extensions: { 'com.figma.variableId': 'x', ...more },
});
const mode = (name: string, tokens: object) => ({ ...tokens, $extensions: { 'com.figma.modeName': name } });
const link = color('#0000ff', {
  'com.figma.aliasData': { targetVariableName: 'blue', targetVariableSetName: 'Palette' },
});
const [PALETTE, LIGHT, DARK] = ['Palette/Value', 'Roles/Light', 'Roles/Dark'].map(
  (name) => `tokens/${name}.tokens.json`,
) as [string, string, string];

test.each<[string, Record<string, string>, string | undefined, string[]]>([
  ["a mode's value that repeats the default's", { '--same': '#123456' }, 'roles=dark', [DARK]],
  ['the default alone, where a mode repeats it', { '--same': '#123456' }, undefined, [LIGHT]],
  ["the default to a mode's value", { '--page': '#000000' }, undefined, [LIGHT]],
  ["a mode to the default's value", { '--page': '#ffffff' }, 'roles=dark', [DARK]],
  ['the copy of an aliased value in every mode', { '--blue': '#123456' }, undefined, [PALETTE, LIGHT, DARK]],
])('edits %s', async (_, tokens, theme, files) => {
  const project = createProject({
    [PALETTE]: mode('Value', { blue: color('#0000ff') }),
    [LIGHT]: mode('Light', { page: color('#ffffff'), same: color('#888888'), link }),
    [DARK]: mode('Dark', { page: color('#000000'), same: color('#888888'), link }),
  });
  const { updated, notes } = await apply(project, tokens, { theme });
  expect([updated.map(({ file }) => file), notes]).toEqual([files, []]);
  for (const file of files) expect(project.read(file)).toContain(Object.values(tokens)[0]);
});
