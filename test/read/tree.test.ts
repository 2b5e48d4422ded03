import { describe, expect, it } from 'vitest';
import { parseDocument } from '../../src/read/files/document.js';
import { walkTokens } from '../../src/read/tree/walk.js';
import { codesOf, read, tokensOf, valuesOf } from './support.js';

const one = (tree) => read({ 'tokens.json': tree });
function values(tree) {
  const source = one(tree);
  expect(source.diagnostics).toEqual([]);
  return valuesOf(source);
}

describe('dialects', () => {
  it('mix down to siblings, and a token may hold tokens', () => {
    const b = {
      value: '#200',
      type: 'color',
      comment: 'Sea',
      attributes: { category: 'color' },
      dim: { value: '#210' },
    };
    const tree = { a: { $value: '#100', hover: '#110' }, b, c: '#300' };
    expect(values(tree)).toEqual({ a: '#100', 'a.hover': '#110', b: '#200', 'b.dim': '#210', c: '#300' });
    expect(tokensOf(one(tree)).b).toMatchObject({ type: 'color', description: 'Sea', valuePointer: ['b', 'value'] });
  });

  it('allow tokens called value, type and description', () => {
    const tree = {
      chart: { axis: { value: '#111' }, value: { value: '#222' }, type: { value: '#333' } },
      text: { label: '#444', value: '#555', description: '#666' },
    };
    expect(Object.keys(values(tree))).toEqual([
      'chart.axis',
      'chart.value',
      'chart.type',
      'text.label',
      'text.value',
      'text.description',
    ]);
  });

  it('hand down type, deprecation and privacy, and infer nothing', () => {
    const group = { $type: 'Font-Sizes', $deprecated: 'Old', $extensions: { synapse: { private: true } } };
    const tokens = tokensOf(
      one({
        g: { ...group, a: 1, b: { $value: 2, $type: 'odd', $deprecated: false } },
        h: { type: 'sizing', a: 1 },
        c: '#fff',
      }),
    );
    expect(tokens['g.a']).toMatchObject({ type: undefined, groupType: 'fontSize', deprecated: 'Old', private: true });
    expect(tokens['g.b']).toMatchObject({ type: undefined, groupType: undefined, typeName: 'odd', deprecated: false });
    expect([tokens['h.a'].groupType, tokens.c.type]).toEqual(['dimension', undefined]);
  });

  it('drop root keys from the id, and dashes only from the path', () => {
    const tokens = tokensOf(one({ a: { $root: { $value: 1 } }, b: { DEFAULT: 2 }, '--c': 3 }));
    expect(Object.values(tokens).map(({ id, path }) => [id, path])).toEqual([
      ['a', ['a']],
      ['b', ['b']],
      ['--c', ['c']],
    ]);
  });

  it('read modifiers and theme keys', () => {
    const modify = { type: 'mix', value: '0.2', space: 'lch', color: '{a}' };
    const { a, b } = tokensOf(
      one({
        a: { $value: '{x}', alpha: 0.5 },
        b: { value: '{x}', $extensions: { 'studio.tokens': { modify }, synapse: { tailwind: '--color-b' } } },
      }),
    );
    expect(a.modifier).toEqual({ kind: 'alpha', amount: 0.5, space: 'srgb' });
    expect(b).toMatchObject({ key: 'color-b', modifier: { kind: 'mix', amount: '0.2', space: 'lch', color: '{a}' } });
  });

  it('read an untyped object as a group, unless it overrides a token', () => {
    const block = { $value: { gap: '1px' } };
    const source = read({
      'a.json': { card: { ...block, $type: 'component' } },
      'brands/x.json': { card: block, other: block },
    });
    expect(valuesOf(source, { brand: 'x' })).toEqual({ card: { gap: '1px' }, 'other.gap': '1px' });
  });

  it.each([
    [{ a: null }, 'invalid-token'],
    [{ a: { $vaule: '#fff' } }, 'invalid-token'],
    [{ a: { type: 'color' } }, 'invalid-token'],
    [{ _: '#fff' }, 'invalid-name'],
    [{ $blue: '#00f' }, 'ignored-property'],
    [{ a: { value: 1, owner: 'x' }, b: { value: 1, owner: 'y' } }, 'ignored-property'],
    [{ a: { $ref: 'https://example.com/a.json#/a' } }, 'remote-reference'],
  ])('report %j once', (tree, code) => expect(codesOf(one({ ...tree, ok: '#000' }))).toEqual([code]));

  it('are walked from any pointer of a document', () => {
    const document = parseDocument('a.json', Buffer.from('{"set": {"a": "#fff", "b": {"$ref": "#/set/a"}}}'));
    expect(walkTokens(document, { tier: 'core' }, ['set']).definitions).toMatchObject([
      { id: 'a', pointer: ['set', 'a'], tier: 'core' },
      { id: 'b', value: '{a}' },
    ]);
  });
});

describe('shorthand', () => {
  it.each([
    [{ r: 1, g: 0, b: 0 }],
    [{ value: 4, unit: 'px' }],
    [{ fontFamily: 'Inter', fontSize: '1rem' }],
    [{ width: '1px', style: 'solid', color: '#000' }],
    [{ x: 0, y: 1, blur: 2, color: '#000' }],
    [['Inter', 'sans-serif']],
    [[0.4, 0, 0.2, 1]],
  ])('takes %j for one value', (value) => expect(values({ a: value })).toEqual({ a: value }));

  it.each([
    [{ r: '#f00', g: '#0f0', b: '#00f' }, ['a.r', 'a.g', 'a.b']],
    [{ fontFamily: { sans: 'Inter' }, fontSize: { sm: '1rem' } }, ['a.fontFamily.sans', 'a.fontSize.sm']],
    [{ width: '1px', color: '#000' }, ['a.width', 'a.color']],
    [
      ['#fff', '#eee'],
      ['a.0', 'a.1'],
    ],
    [
      ['red', 'blue'],
      ['a.0', 'a.1'],
    ],
    [{ space: [0, 4, 0.5, 8] }, ['a.space.0', 'a.space.1', 'a.space.2', 'a.space.3']],
  ])('takes %j for several', (value, ids) => expect(Object.keys(values({ a: value }))).toEqual(ids));
});

describe('$ref and $extends', () => {
  const accent = { $type: 'color', $root: { $value: '#06c' }, dim: { $value: '#036' } };

  it('turn pointers into references', () => {
    const tree = {
      a: { $ref: '#/x/y~1z/$value' },
      b: { $value: { components: [{ $ref: '#/x/$root/$value/components/0' }] }, $type: 'color' },
      c: { $ref: '#/far' },
    };
    expect(values(tree)).toEqual({ a: '{x.y/z}', b: { components: ['{x.components.0}'] }, c: '{far}' });
  });

  it('inherit across files and along chains, under local tokens', () => {
    const source = read({
      'a.json': { sale: { $ref: '#/promo' }, promo: { $extends: '{accent}', dim: { $value: '#900' } } },
      'b.json': { accent },
    });
    expect(valuesOf(source)).toEqual({
      accent: '#06c',
      'accent.dim': '#036',
      promo: '{accent}',
      'promo.dim': '#900',
      sale: '{promo}',
      'sale.dim': '{promo.dim}',
    });
    expect(tokensOf(source)['promo.dim'].groupType).toBe('color');
  });

  it('inherit what only a brand defines', () => {
    const source = read({
      'a.json': { promo: { $extends: '{accent}' } },
      'brands/x.json': { accent },
      'brands/y.json': { b: 1 },
    });
    expect(valuesOf(source, { brand: 'x' })['promo.dim']).toBe('{accent.dim}');
    expect(source.diagnostics).toMatchObject([{ code: 'invalid-extends', brands: ['y'] }]);
  });

  it.each([
    [{ a: { $extends: '{b}' }, b: { $extends: '{a}' } }, /cycle/],
    [{ a: { x: 1, b: { $extends: '{a}' } } }, /cycle/],
    [{ a: { $extends: '{nowhere}' } }, /does not exist/],
    [{ a: { $extends: '{b}' }, b: 1 }, /is a token/],
  ])('report %j', (tree, message) =>
    expect(one(tree).diagnostics).toMatchObject([{ code: 'invalid-extends', message: expect.stringMatching(message) }]),
  );

  it('stop at the limit when groups multiply', () => {
    const groups = Array.from({ length: 30 }, (_, i) => [
      `g${i + 1}`,
      { a: { $extends: `{g${i}}` }, b: { $extends: `{g${i}}` } },
    ]);
    expect(codesOf(one({ g0: { a: 1 }, ...Object.fromEntries(groups) }))).toEqual(['limit']);
  });
});
