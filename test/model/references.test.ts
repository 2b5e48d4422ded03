import { expect, test } from 'vitest';
import { compileFiles, compileTokens } from '../support/compile.js';

const of = ($type, $value) => ({ $type, $value });

test.each([
  [{ a: { b: { value: '#fff' } }, c: { value: '{a.b.value}' } }, '--c: var(--a-b);'],
  [{ a: { $root: { $value: '1px' }, b: '2px' }, c: '{a.$root} {a.b}' }, '--c: var(--a) var(--a-b);'],
  [{ a: { DEFAULT: '1px' }, ab: '2px', c: 'calc({a} + {ab})' }, '--c: calc(var(--a) + var(--ab));'],
  [{ s: { '0.5': '2px' }, c: '{s.0.5}' }, '--c: var(--s-0_5);'],
  [{ b: of('border', { width: '2px', style: 'solid', color: '#f00' }), c: '{b.width}' }, '--c: 2px;'],
  ['{ "__proto__": { "x": "1px" }, "c": "{__proto__.x}" }', '--c: var(--proto-x);'],
  [{ XLarge: { h1Title: '1px', '2XL': '2px' } }, '--x-large-h1-title: 1px;\n  --x-large-2xl: 2px;'],
])('%j gives %s', async (tokens, css) => {
  expect((await compileTokens(tokens)).css()).toContain(css);
});

test.each([
  [{ a: '#fff', t: '{a}' }, 't', 'color'],
  [{ g: { $type: 'fontWeight', t: { $value: 'bold' } } }, 'g.t', 'fontWeight'],
  [{ a: '4px', button: { radius: '{a}' } }, 'button.radius', 'radius'],
  [{ breakpoint: { md: '700px' }, t: '{breakpoint.md}' }, 't', 'dimension'],
  [{ t: '1px solid red' }, 't', 'border'],
  [{ t: '0 1px 2px #0003' }, 't', 'shadow'],
  [{ t: 'color 150ms ease' }, 't', 'transition'],
  [{ t: 'Inter, sans-serif' }, 't', 'fontFamily'],
  [{ t: 'linear-gradient(red, blue)' }, 't', 'gradient'],
])('in %j, %s is a %s', async (tokens, id, type) => {
  expect((await compileTokens(tokens)).brands[0].model.get(id).type).toBe(type);
});

test('a private token has no variable and no key, and is put in where it is used', async () => {
  const tokens = {
    palette: { red: '#f00', hot: '{palette.red}' },
    danger: '{palette.hot}',
    edge: '1px solid {palette.red}',
  };
  const css = (await compileTokens(tokens, { private: ['palette.**'] })).css();
  expect(css).toContain('--danger: #ff0000;\n  --edge: 1px solid #ff0000;');
  expect(css).not.toContain('palette');
});

test('a chain of aliases may be thousands long', async () => {
  const chain = Array.from({ length: 5000 }, (_, i) => [`t${i}`, i === 4999 ? '1px' : `{t${i + 1}}`]);
  expect((await compileTokens(Object.fromEntries(chain))).css()).toContain('--t0: var(--t1);');
});

test("an alias of a brand's override keeps the shared CSS, unless the override changes how it is written", async () => {
  const { css } = await compileFiles({
    'tokens/base.json': {
      color: { a: '#111', b: '#222', c: '#333' },
      use: { a: '{color.a}', b: '{color.b}', c: '{color.c}' },
    },
    'tokens/brands/x/color.json': {
      color: {
        a: '#aaa',
        b: { $value: '#bbb', $extensions: { synapse: { private: true } } },
        c: { _: '#ccc', dark: '#ddd' },
      },
    },
  });
  expect(css()).toMatch(/:root \{[^}]*--use-a: var\(--color-a\);\s+--use-b: #bbbbbb;/);
  expect(css()).toMatch(/\[data-theme="dark"\] \{[^}]*--use-c: var\(--color-c\);/);
});
