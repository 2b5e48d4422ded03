import { expect, test } from 'vitest';
import { LIMITS } from '../src/limits.js';
import { runCli } from './support/cli.js';
import { compileTokens } from './support/compile.js';
import { createProject, type Files } from './support/project.js';

const many = (length: number, entry: (i: number) => [string, unknown]) =>
  Object.fromEntries(Array.from({ length }, (_, i) => entry(i)));
const one = (content: unknown) => ({
  'tokens/a.json': typeof content === 'string' ? content : JSON.stringify(content),
});
const hidden = (tokens: object) => ({ $extensions: { synapse: { private: true } }, ...tokens });

const PAST_A_LIMIT: Record<string, () => Files> = {
  'a large file': () => one(`{"a":"#111"${' '.repeat(LIMITS.jsonBytes)}}`),
  'deep groups': () => one(`${'{"a":'.repeat(100_000)}1${'}'.repeat(100_000)}`),
  'deep YAML': () => ({ 'tokens/a.yaml': `a: ${'['.repeat(100_000)}${']'.repeat(100_000)}` }),
  'too many tokens': () => one(many(LIMITS.tokensPerBrand / 100 + 1, (i) => [`g${i}`, many(100, (j) => [`t${j}`, j])])),
  'YAML aliases that multiply': () => ({
    'tokens/a.yaml': `g0: &g0 { a: 1 }\n${Array.from({ length: 30 }, (_, i) => `g${i + 1}: &g${i + 1} { a: *g${i}, b: *g${i} }`).join('\n')}`,
  }),
  'groups that multiply through $extends': () =>
    one(many(30, (i) => [`g${i}`, i ? { a: { $extends: `{g${i - 1}}` }, b: { $extends: `{g${i - 1}}` } } : { a: 1 }])),
  'private tokens that double': () =>
    one({ p: hidden(many(60, (i) => [`n${i}`, i ? `{p.n${i - 1}} {p.n${i - 1}}` : 'x'])), out: '{p.n59}' }),
  'a long private value that is used everywhere': () =>
    one({ p: hidden({ long: { $value: 'x'.repeat(400_000) } }), use: many(5000, (i) => [`n${i}`, '{p.long} y']) }),
};

test.each(Object.keys(PAST_A_LIMIT))('refuses %s within a 512 MB heap', (name) => {
  const project = createProject(PAST_A_LIMIT[name]());
  const { status, stderr } = runCli(project, ['build'], { NODE_OPTIONS: '--max-old-space-size=512' });
  expect(stderr).toMatch(/error\[limit\].*\n.*tokens\/a\./);
  expect(status).toBe(1);
  expect(project.list()).toHaveLength(1);
});

test('a chain of 12,000 aliases, sums or private tokens does not overflow the stack', async () => {
  const chain = (group: string, step: string) =>
    many(12_000, (i) => [`n${11_999 - i}`, i === 11_999 ? '1px' : `{${group}.n${11_998 - i}}${step}`]);
  const result = await compileTokens({
    a: chain('a', ''),
    p: hidden(chain('p', ' + 1px')),
    breakpoint: { far: '{a.n11999}' },
    sum: '{p.n11999}',
  });
  expect(result.css()).toContain('--breakpoint-far: 0.0625rem;');
  expect(result.css()).toContain('--sum: 12000px;');
});

test('a cycle of 12,000 tokens is one error with a short trace', async () => {
  const { codes, report } = await compileTokens({ a: many(12_000, (i) => [`n${i}`, `{a.n${(i + 1) % 12_000}}`]) });
  expect(codes).toEqual(['circular-reference']);
  expect(report.split('\n').length).toBeLessThan(40);
});

test('past a thousand faults of one kind, the rest are counted', async () => {
  const { diagnostics } = await compileTokens({ color: many(1200, (i) => [`n${i}`, '{gone}']) });
  expect(diagnostics).toHaveLength(1001);
  expect(diagnostics.at(-1)).toMatchObject({
    severity: 'error',
    message: '200 more broken-reference errors went unlisted',
  });
});
