import { expect, test } from 'vitest';
import { prove } from '../../src/check/prove.js';
import { scanCss } from '../../src/check/scan-css.js';
import { compileFiles } from '../support/compile.js';

async function proofOf(files, config = {}, damage = (css: string) => css) {
  const compilation = await compileFiles(files, config);
  expect(compilation.ok, compilation.report).toBe(true);
  for (const file of compilation.files) file.content = damage(file.content);
  const proof = await prove(compilation, compilation.brands[0].outputs.processing.settings);
  return { ...proof, messages: proof.diagnostics.map(({ message }) => message) };
}

const EVERY_KIND = {
  color: { brand: { _: '#06c', dark: '#9cf' }, transparent: '#ffffff00' },
  spacing: { '0.5': '2px' },
  breakpoint: { tablet: '768px' },
  container: { page: '960px' },
  shadow: { card: { $type: 'shadow', $value: '0 1px 2px 1px #0003' } },
  typography: { title: { $type: 'typography', $value: { fontSize: '24px', fontFamily: 'Inter', lineHeight: 1.2 } } },
  keyframes: { fade: { $type: 'keyframes', $value: { from: { opacity: 0 }, to: { opacity: 1 } } } },
  component: { card: { $type: 'component', $value: { color: '{color.brand}' } } },
  utilities: { center: { $type: 'utility', $value: { display: 'grid' } } },
};
const BRANDS = {
  'tokens/shared.json': EVERY_KIND,
  'tokens/brands/a/a.json': { color: { own: '#111' } },
  'tokens/brands/b/b.json': { ...EVERY_KIND, color: { own: '#222', brand: '#f00' } },
};

test.each([
  {},
  { tailwind: { prefix: 'ui', reset: true }, minify: true },
  { structure: 'single', componentHandling: { generateUtilities: true }, tailwind: { prefix: 'ui' } },
  { tailwind: { keys: { 'spacing.0.5': 'min-height-hair' } } },
])('every kind of token is proved in each brand, with %j', async (config) => {
  const { messages, classes } = await proofOf(BRANDS, config);
  expect(messages).toEqual([]);
  expect([...classes.values()]).toEqual([11, 11]);
});

test.each([
  [
    /--breakpoint-tablet: 48rem;/,
    '',
    'breakpoint.tablet should have the class tablet:flex, but Tailwind gives no such',
  ],
  [/tablet: 48rem/, 'tablet: 50rem', 'The class tablet:flex does not use breakpoint.tablet'],
  [/--shadow-card: 0/g, '--shadow-card: 9px 0', 'The class shadow-card does not use shadow.card'],
  [/\.c-card/, '.c-other', 'component.card should have the class c-card'],
  [/--typography-title--font-size: 24px;/, '', 'The output does not declare --typography-title--font-size'],
  [/color: var\(--color-brand\)/, 'color: var(--lost)', 'reads var(--lost), which nothing declares'],
  [/@utility center/, '@utility Center', 'Tailwind cannot compile the output'],
])('output in which %s is damaged fails', async (pattern, replacement, message) => {
  const { messages } = await proofOf({ 'tokens/t.json': EVERY_KIND }, {}, (css) => css.replace(pattern, replacement));
  expect(messages.join('\n')).toContain(message);
});

test("a later brand's token that takes a shared token's class is noticed", async () => {
  const { classes } = await proofOf({
    'tokens/shared.json': { fontSize: { body: '16px' } },
    'tokens/brands/a/a.json': { color: { ink: '#111' } },
    'tokens/brands/b/b.json': { color: { body: '#111' } },
  });
  expect(Object.fromEntries(classes)).toEqual({ a: 2, b: 1 });
});

test.each(['', 'ui'])(
  'a written var() is external unless it nearly names a token, with prefix "%s"',
  async (prefix) => {
    const value = { color: 'var(--color-brnad)', top: 'var(--app-bar)', left: 'var(--color-bran, 0)' };
    const { diagnostics, external } = await proofOf(
      {
        'tokens/shared.json': { color: { brand: '#06c' }, component: { bar: { $type: 'component', $value: value } } },
        'tokens/brands/a/a.json': { space: { s: '1px' } },
        'tokens/brands/b/b.json': { space: { s: '2px' } },
      },
      { tailwind: { prefix } },
    );
    expect(external).toEqual(['--app-bar']);
    expect(diagnostics).toMatchObject([
      {
        severity: 'warning',
        token: 'component.bar',
        brands: ['a', 'b'],
        hint: expect.stringContaining('var(--color-brand)'),
      },
    ]);
  },
);

test('comments and strings declare and read nothing', () => {
  const facts = scanCss('/* var(--a) */ .x { content: "--b: var(--c)"; --d: var(--e, var(--f)) }');
  expect(facts).toEqual({ declared: new Set(['--d']), needed: new Set(['--f']), rules: new Set(['.x']) });
});
