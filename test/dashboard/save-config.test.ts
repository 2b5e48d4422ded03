import { expect, test } from 'vitest';
import { loadSettings } from '../../src/config/load-settings.js';
import { defaultSettings } from '../../src/config/settings.js';
import { choicesOf, commandFor } from '../../src/dashboard/choices.js';
import { saveConfig } from '../../src/dashboard/save-config.js';
import { createProject } from '../support/project.js';

async function save(extension: string, text: string) {
  const file = `synapse.config.${extension}`;
  const project = createProject({ [file]: text });
  const { settings } = await loadSettings({ cwd: project.root });
  if (!settings) throw new Error('The config does not load');
  const saved = await saveConfig(settings, { ...choicesOf(settings), format: 'tailwind', brands: ["it's"] });
  expect(project.list()).toEqual([file]);
  return { saved, text: project.read(file) };
}

test.each([
  [
    'json',
    '{\n\t// why\n\t"format": "css", // plain\n\t"exclude": ["a", "b"] // old\n}\n',
    `{\n\t// why\n\t"format": "tailwind", // plain\n\t"exclude": ["a", "b"], // old\n\t"brands": ["it's"]\n}\n`,
  ],
  ['json', '{\n  "format": "css",\n}', `{\n  "format": "tailwind",\n  "brands": ["it's"]\n}`],
  ['json', '{}', `{\n  "brands": ["it's"],\n  "format": "tailwind"\n}`],
  [
    'ts',
    "import { defineConfig } from 'synapse-tokens';\nexport default defineConfig({\n  // format: 'css'\n  brands: ['a', 'b'],\n});\n",
    `import { defineConfig } from 'synapse-tokens';\nexport default defineConfig({\n  format: 'tailwind',\n  // format: 'css'\n  brands: ["it's"],\n});\n`,
  ],
  ['js', 'module.exports = { format: "css" };', `module.exports = { brands: ["it's"], format: "tailwind" };`],
])('a .%s config keeps all but the choices: %j', async (extension, before, after) => {
  expect(await save(extension, before)).toMatchObject({ saved: { outcome: 'saved' }, text: after });
});

test.each([
  "export default { format: process.env.FORMAT ?? 'css' };",
  "const format = 'css'; export default { format };",
  "const base = { format: 'css' }; export default { ...base };",
  "export default { ['for' + 'mat']: 'css' };",
  "const config = { format: 'css' }; export default config;",
])('%s is left alone, with the lines to add', async (before) => {
  const lines = [`brands: ["it's"],`, "format: 'tailwind',"];
  expect(await save('mjs', before)).toMatchObject({ saved: { outcome: 'manual', lines }, text: before });
});

test('a brand that --brands cannot name has a command line only once the config names it', () => {
  const saved = defaultSettings('/', { brands: ['a,b'] });
  expect(commandFor(defaultSettings('/'), choicesOf(saved))).toBeUndefined();
  expect(commandFor(saved, choicesOf(saved))?.join(' ')).toMatch(/^synapse build --format/);
});
