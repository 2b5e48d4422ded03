import { expect, onTestFinished, test } from 'vitest';
import {
  BaseTokenProcessor,
  compile,
  type ProcessorToken,
  TokenProcessingEngine,
  type UserTransform,
} from '../../src/index.js';
import { resolvedCss } from '../../src/inspect/values.js';
import { browserTest } from '../support/browser.js';
import { compileFiles, compileTokens } from '../support/compile.js';
import { createProject } from '../support/project.js';
import { expectStyles } from '../support/styles.js';
import { asResult, pluginCss, token } from './support.js';

const tokens = {
  ink: { _: token('color', '#111'), dark: token('color', '#eee') },
  link: token('color', '{ink._}'),
  gap: token('dimension', '1rem'),
  pad: token('dimension', '{gap}'),
};

function on(id: string, process: (token: ProcessorToken) => unknown) {
  return { canProcess: ({ path }: ProcessorToken) => path.join('.') === id, process: process as never };
}

class Elevation extends BaseTokenProcessor {
  canProcess({ $type }: ProcessorToken) {
    return $type === 'elevation';
  }

  process({ path, $value }: ProcessorToken) {
    return { type: 'theme', name: `--shadow-${path.at(-1)}`, value: `0 ${$value.level}px 0 ${$value.tint}` };
  }
}

browserTest('processors give variables, keys, classes and keyframes that follow themes', async () => {
  const source = { ...tokens, raised: token('elevation', { level: 3, tint: '{ink._}' }), blink: token('motion', 'on') };
  const processors = [
    on('raised', () => null),
    new Elevation(),
    on('gap', ({ value }) => ({ type: 'variable', name: '--gutter', value: `calc(${value} * 2)` })),
    on('link', ({ $value }) => [
      { type: 'utility', name: 'lined', value: { borderTop: `1px solid ${$value}` } },
      { type: 'component', name: '.note', value: `.note { color: ${$value}; &:empty { margin: 2px } }` },
    ]),
    on('blink', () => ({ type: 'keyframes', name: 'blink', value: 'from { opacity: 0.5 } to { opacity: 0.5 }' })),
  ];
  const results = [
    await compileTokens(source, { processors }),
    asResult(await pluginCss({ 'a.json': source }, { options: { processors } })),
  ];
  for (const result of results) {
    await expectStyles(result, {
      'dark > shadow-raised lined': { 'box-shadow': '0 3px 0 #eee', 'border-top-color': '#eee' },
      'dark > light > note p-pad': { color: '#111', 'margin-top': '2px', 'padding-top': '32px' },
      'text-link animate-blink m-(--gutter)': { color: '#111', opacity: '0.5', 'margin-top': '32px' },
    });
  }
});

test('a value is processed once, however many brands share it, and once for each theme', async () => {
  const seen: string[] = [];
  const process = ({ name, theme, brand, resolved }: ProcessorToken) =>
    void seen.push([name, theme, brand, resolved].join());
  await compileFiles(
    { 'tokens/core.json': tokens, 'tokens/brands/a/core.json': { gap: '2px' }, 'tokens/brands/b/core.json': {} },
    { processors: { spy: { canProcess: () => true, process } } },
  );
  expect(seen.sort()).toEqual([
    'gap,,,1rem',
    'gap,,a,2px',
    'ink,,,#111',
    'ink,dark,,#111',
    'link,,,#111',
    'pad,,,1rem',
  ]);
});

test('an engine holds processors for one build, and its class for all', async () => {
  const sized = (value: string) => on('gap', () => ({ type: 'theme', name: 'spacing-gap', value }));
  TokenProcessingEngine.registerProcessor('gap', sized('5px'));
  onTestFinished(() => TokenProcessingEngine.unregisterProcessor('gap'));
  expect((await compileTokens(tokens)).css()).toContain('--pad: var(--spacing-gap);');
  const processors = new TokenProcessingEngine().registerProcessor('gap', sized('6px'));
  expect((await compileTokens(tokens, { processors })).css()).toContain('--spacing-gap: 6px;');
});

test.each([
  [() => JSON.parse('!'), 'not valid JSON'],
  [() => 'red', 'not { type, name, value } or null'],
  [() => ({ type: 'variable', name: 'a b', value: 'red' }), 'it gave the name "a b"'],
  [() => ({ type: 'variable', name: 'a', value: 'red; color: blue' }), 'it holds ";"'],
  [() => ({ type: 'utility', name: '1st', value: { color: 'red' } }), 'it gave the name "1st"'],
  [() => ({ type: 'component', name: 'a', value: 'color: red } body { color: red' }), 'not a list of CSS declarations'],
  [() => ({ type: 'mixin', name: 'a', value: 'red' }), 'it gave the type "mixin"'],
])('a processor that fails is an error at the token (%#)', async (process, message) => {
  const { diagnostics, files } = await compileTokens({ gap: '1px' }, { processors: { mine: on('gap', process) } });
  expect(diagnostics).toMatchObject([
    { code: 'hook-failed', message: expect.stringContaining(message), location: { line: 2 } },
  ]);
  expect(files).toEqual([]);
});

test('transforms run after ours, references follow the new names, and tools see the new values', async () => {
  const transforms: UserTransform[] = [
    { name: 'ds', type: 'name', transform: ({ name }) => `ds-${name}` },
    {
      name: 'half',
      type: 'value',
      filter: ({ type }) => type === 'dimension',
      transform: ({ value }) => `${Number.parseFloat(value) / 2}px`,
    },
    {
      name: 'caps',
      type: 'value',
      filter: ({ $type }) => $type === 'typography',
      transform: ({ $value }) => ({ ...$value, textTransform: 'uppercase' }),
    },
  ];
  const result = await compileTokens({ ...tokens, title: token('typography', { fontSize: '9px' }) }, { transforms });
  for (const line of ['--ds-gap: 8px;', '--ds-pad: var(--ds-gap);', '--ds-title--text-transform: uppercase;'])
    expect(result.css()).toContain(line);
  expect(result.brands.map((brand) => resolvedCss(brand, brand.model.get('pad') as never))).toEqual(['8px']);
});

test.each([
  ['value', () => JSON.parse('!')],
  ['value', () => undefined],
  ['value', () => '1px }'],
  ['name', () => 'a:b'],
] as const)('a %s transform that fails is an error at the token (%#)', async (type, transform) => {
  const { diagnostics } = await compileTokens({ gap: '1px' }, { transforms: [{ name: 'mine', type, transform }] });
  expect(diagnostics).toMatchObject([
    { code: 'hook-failed', message: expect.stringContaining('"mine" failed on gap'), location: { line: 2 } },
  ]);
});

test('a config file imports the base class without a copy of the package', async () => {
  const { root } = createProject({
    'tokens/core.json': { gap: '1px' },
    'synapse.config.ts': `import { BaseTokenProcessor } from 'synapse-tokens';
      class Mine extends BaseTokenProcessor {
        canProcess() { return true; }
        process(token, dictionary) { return { type: 'variable', name: 'first', value: dictionary.tokenMap.get('{gap}').$value }; }
      }
      export default { processors: [new Mine()] };`,
  });
  const { files } = await compile({ cwd: root, structure: 'single' });
  expect(files[0]?.content).toContain('--first: 1px;');
});
