import { extendTailwindMerge, getDefaultConfig, twMerge } from 'tailwind-merge';
import { expect, test } from 'vitest';
import type { Config } from '../../src/config/config.js';
import { cssOfClass, loadDesignSystem } from '../../src/tailwind/load.js';
import { mergeModule } from '../../src/typed/merge-config.js';
import { COLOR_GROUPS, GROUPS, SCALES, WHOLE_GROUPS } from '../../src/typed/merge-groups.js';
import { compileTokens } from '../support/compile.js';
import { REPOSITORY } from '../support/project.js';
import { run, sourceOf, typeCheck } from './support.js';

const tokens = {
  color: { ink: '#000', card: '#111', base: '#222', 100: '#333', 'shadow-soft': '#444' },
  fontSize: { caption: '12px' },
  typography: { title: { $type: 'typography', $value: { fontFamily: 'Inter', fontSize: '2rem' } } },
  font: { family: { display: 'Inter' }, weight: { heavy: 900 } },
  shadow: { card: '0 1px 2px #000' },
  radius: { card: '4px', m: '6px', l: '8px' },
  spacing: { gutter: '24px', block: '8px' },
  borderWidth: { thick: '4px' },
  gradient: { hero: 'linear-gradient(red, blue)' },
  duration: { fast: '100ms' },
  zIndex: { modal: 100 },
  opacity: { dim: 0.5 },
  utilities: { 'text-clamp': { $type: 'utility', $value: { overflow: 'hidden' } } },
};
const textOf = async (config: Config = {}) =>
  (await compileTokens(tokens, { types: true, ...config })).css('brands/default/tailwind-merge.ts');
const mergeOf = (text: string) => extendTailwindMerge(run(text).twMergeConfig);
const text = await textOf();
const merge = mergeOf(text);

test.each([
  'text-caption text-ink',
  'text-title text-ink',
  'text-sm text-base',
  'font-heavy font-display',
  'shadow-card shadow-ink',
  'border-thick border-ink',
  'border-t-thick border-t-ink',
  'border-2 border-100',
  'bg-hero bg-ink',
  'text-clamp text-ink',
])('%s keeps both, which it would not without the config', (classes) => {
  expect(merge(classes)).toBe(classes);
  expect(twMerge(classes)).not.toBe(classes);
});

test.each([
  'text-sm text-caption',
  'text-ink text-base',
  'text-ink text-shadow-soft',
  'font-bold font-heavy',
  'shadow-md shadow-card',
  'rounded-md rounded-card',
  'rounded-m rounded-l',
  'px-2 p-gutter',
  'p-2 p-block',
  'border-2 border-thick',
  'duration-100 duration-fast',
  'z-10 z-modal',
  'opacity-50 opacity-dim',
])('%s keeps the last, which it would not without the config', (classes) => {
  expect(merge(classes)).toBe(classes.split(' ')[1]);
  expect(twMerge(classes)).toBe(classes);
});

test("Tailwind's own classes merge as before", () => {
  expect(merge('flex inline-block bg-card bg-ink rounded-l rounded-m')).toBe('inline-block bg-ink rounded-m');
});

test('it has the prefix', async () => {
  const prefixed = mergeOf(await textOf({ tailwind: { prefix: 'ui' } }));
  expect(prefixed('ui:p-2 ui:p-gutter p-2 p-4')).toBe('ui:p-gutter p-2 p-4');
});

test('every group that it names is one of tailwind-merge, whose classes read that namespace in Tailwind', async () => {
  const { classGroups, theme } = getDefaultConfig();
  const groups = [...[...GROUPS.values()].flat(), ...COLOR_GROUPS.flatMap(([each]) => each)].map(([id]) => id);
  expect([...groups, ...[...WHOLE_GROUPS.values()].flat()].filter((id) => !(id in classGroups))).toEqual([]);
  expect([...SCALES].filter((scale) => !(scale in theme))).toEqual([]);

  const keys = [...GROUPS.keys()].map((namespace, i) => `--${namespace}-n${i}: 1;`);
  const system = await loadDesignSystem(`@import "tailwindcss"; @theme { ${keys.join(' ')} }`, REPOSITORY);
  const unread = [...GROUPS].flatMap(([namespace, each], i) =>
    each.filter(([, utility]) => !cssOfClass(system, `${utility}-n${i}`)).map(([id]) => `${namespace} ${id}`),
  );
  expect(unread).toEqual([]);
});

test("the config fits tailwind-merge's types", () => {
  const use = (name: string) =>
    `import { extendTailwindMerge } from 'tailwind-merge'; import { twMergeConfig } from './${name}.js';
     export const cn = extendTailwindMerge(twMergeConfig);`;
  const files = { 'full.ts': text, 'empty.ts': mergeModule(sourceOf({})), 'a.ts': use('full'), 'b.ts': use('empty') };
  expect(typeCheck(files).errors).toEqual([]);
}, 60_000);
