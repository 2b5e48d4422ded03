import { describe, expect, test } from 'vitest';
import { browserTest } from '../support/browser.js';
import { compileFiles } from '../support/compile.js';
import { expectStyles } from '../support/styles.js';
import { codesOf, read, tokensOf, valuesOf } from './support.js';

const ref = ($ref, more = {}) => ({ $ref, ...more });
const BG = 'background-color';

/** A resolver of one set and then these modifiers, each given as its contexts. */
function resolver(sources, modifiers = {}) {
  return {
    version: '2025.10',
    sets: { base: { sources } },
    modifiers: Object.fromEntries(Object.entries(modifiers).map(([name, contexts]) => [name, { contexts }])),
    resolutionOrder: [ref('#/sets/base'), ...Object.keys(modifiers).map((name) => ref(`#/modifiers/${name}`))],
  };
}
const build = (document, config?) => compileFiles({ 'tokens/a.resolver.json': document }, config);
const readOne = (document, config?) => read({ 'a.resolver.json': document }, config);

const THREE_AXES = resolver([{ color: { page: '#fff', card: '{color.page}' }, spacing: { row: '16px' } }], {
  theme: { light: [], dark: [{ color: { page: '#222' } }] },
  contrast: { normal: [], high: [{ color: { page: '#00f' } }] },
  density: { roomy: [], tight: [{ spacing: { row: '4px' } }] },
});

describe("a resolver's axes", () => {
  browserTest('nest and combine in any order, and the later modifier wins a token', async () => {
    const marks = ['light', 'dark', 'contrast=normal', 'contrast=high', 'density=tight'];
    const paths = marks.flatMap((a) => [[a], ...marks.flatMap((b) => [[a, b], ...marks.map((c) => [a, b, c])])]);
    const styles = paths.map((path) => {
      const isHigh = path.findLast((mark) => mark.startsWith('contrast')) === 'contrast=high';
      const isDark = path.findLast((mark) => !mark.includes('=')) === 'dark';
      const padding = path.includes('density=tight') ? '4px' : '16px';
      const wanted = { [BG]: isHigh ? '#00f' : isDark ? '#222' : '#fff', 'padding-top': padding };
      return [`${path.join(' > ')} > bg-card p-row`, wanted];
    });
    await expectStyles(await build(THREE_AXES), {
      ...Object.fromEntries(styles),
      'html dark contrast=high > bg-card': { [BG]: '#00f' },
      'html dark contrast=high > contrast=normal > bg-card': { [BG]: '#222' },
    });
  });

  browserTest('take their default and selectors from the config, and answer to their own spelling', async () => {
    const document = resolver([], { colorScheme: { day: [{ ink: '#111' }], darkDimmed: [{ ink: '#eee' }] } });
    await expectStyles(await build(document), {
      'bg-ink': { [BG]: '#111' },
      'color-scheme=dark-dimmed > bg-ink': { [BG]: '#eee' },
      'colorScheme=darkDimmed > bg-ink': { [BG]: '#eee' },
    });
    const axes = { colorScheme: { default: 'darkDimmed', selector: '.is-{context}' } };
    await expectStyles(await build(document, { axes }), {
      'bg-ink': { [BG]: '#eee' },
      '.is-day > bg-ink': { [BG]: '#111' },
      'color-scheme=day > bg-ink': { [BG]: '#eee' },
    });
  });

  test('add their differences to the output, not their product', async () => {
    const sizeWith = async (count) => {
      const modifiers = Array.from({ length: count }, (_, i) => [
        `axis${i}`,
        { a: [], b: [{ [`own${i}`]: '1px', shared: `${i}px` }], c: [{ [`own${i}`]: '2px' }] },
      ]);
      const base = Object.fromEntries(modifiers.map((_, i) => [`own${i}`, '0px']));
      return (await build(resolver([{ ...base, shared: '99px' }], Object.fromEntries(modifiers)))).css().length;
    };
    expect(await sizeWith(12)).toBeLessThan((await sizeWith(6)) * 2.2);
  });

  test('start at the default, else at the context that is written first', () => {
    const text = JSON.stringify(resolver([{ a: 1 }], { zoom: { x: [], y: [] } }));
    expect(readOne(text.replace('"x"', '"100"').replace('"y"', '"50"')).axes[0].default).toBe('100');
    expect(readOne(text.replace('"contexts"', '"default":"Y","contexts"')).axes[0].default).toBe('y');
  });

  test('always apply if they have one context', () => {
    const source = readOne(resolver([{ a: 1 }], { only: { one: [{ a: 2 }] } }));
    expect([source.axes, valuesOf(source)]).toEqual([[], { a: 2 }]);
  });

  test.each([
    [{ brandAxis: 'theem' }, 'invalid-config'],
    [{ defaultTheme: 'dusk' }, 'invalid-config'],
    [{ axes: { density: { default: 'airy' } } }, 'invalid-config'],
    [{ themes: { dark: { source: 'dark.json' } } }, 'unused-config'],
  ])('report the config %j', (config, code) => {
    expect(codesOf(readOne(THREE_AXES, config))).toEqual([code]);
  });
});

describe("a resolver's brands", () => {
  const files = {
    'a.resolver.json': resolver([{ link: '{hue}' }], { brand: { fire: [{ hue: '#f00' }], sea: [ref('sea.json')] } }),
    'sea.json': '{ broken',
  };

  test('come from the brand modifier, and those not asked for are not read', () => {
    const source = read(files, { brands: ['fire'] });
    expect(source).toMatchObject({ brands: ['fire'], allBrands: ['fire', 'sea'], axes: [], diagnostics: [] });
    expect(valuesOf(source, { brand: 'fire' })).toEqual({ link: '{hue}', hue: '#f00' });
  });

  test('may be any axis that the config names, which a plain folder does not have', () => {
    expect(readOne(THREE_AXES, { brandAxis: 'Density' }).brands).toEqual(['roomy', 'tight']);
    expect(codesOf(read({ 'a.json': { ink: '#111' } }, { brandAxis: 'density' }))).toEqual(['unused-config']);
  });

  test('add to the groups that shared groups extend', () => {
    const shared = [{ ghost: { $extends: '{button}' } }, { button: { bg: '#111' } }];
    const source = readOne(resolver(shared, { brand: { fire: [{ button: { glow: '#f00' } }], sea: [] } }));
    expect(source.diagnostics).toEqual([]);
    expect(valuesOf(source, { brand: 'fire' })).toMatchObject({ 'ghost.glow': '{button.glow}' });
    expect(valuesOf(source, { brand: 'sea' })).toEqual({ 'ghost.bg': '{button.bg}', 'button.bg': '#111' });
  });
});

describe("a resolver's sources", () => {
  test('are files anywhere, fragments, sets, $defs and inline items, the last winning', () => {
    const source = read({
      'a.resolver.yaml': {
        version: '2025.10',
        $defs: { more: { c: '3px' } },
        sets: { base: { sources: [ref('../shared/core/a%20b.json'), ref('parts.json#/inner')] } },
        resolutionOrder: [
          { type: 'set', name: 'all', sources: [ref('#/sets/base'), ref('#/$defs/more'), { a: '9px' }] },
        ],
      },
      '../shared/core/a b.json': { a: '1px', z: '1px' },
      'parts.json': { inner: { b: '2px' }, other: { x: '0px' } },
    });
    expect(source.diagnostics).toEqual([]);
    expect(valuesOf(source)).toEqual({ a: '9px', z: '1px', b: '2px', c: '3px' });
    expect(tokensOf(source).z.tier).toBe('core');
  });

  test('have their keys replaced whole by those beside the $ref', () => {
    const document = resolver([ref('a.json', { gap: { s: '2px' } })], { theme: { light: [], dark: [] } });
    document.resolutionOrder[1] = ref('#/modifiers/theme', { default: 'dark' });
    const source = read({ 'resolver.json': document, 'a.json': { gap: { s: '1px', l: '8px' }, ink: '#111' } });
    expect(valuesOf(source)).toEqual({ 'gap.s': '2px', ink: '#111' });
    expect(source.axes[0].default).toBe('dark');
  });

  test('act as one file for $extends and for a $ref that overrides a token', () => {
    const first = { a: { x: '1px', y: '2px' }, b: { x: '3px' }, c: '4px' };
    const source = readOne(resolver([first, { b: { $extends: '{a}' }, c: ref('#/a/y') }]));
    expect(valuesOf(source)).toMatchObject({ 'b.x': '3px', 'b.y': '{a.y}', c: '{a.y}' });
  });

  test("take a group's $type from another source", async () => {
    const result = await build(resolver([{ beat: { $type: 'duration' } }, { beat: { long: { $value: 400 } } }]));
    expect(result.css()).toContain('--beat-long: 400ms;');
  });

  test('keep "_" as the value of its group, beside ordinary tokens', () => {
    expect(valuesOf(readOne(resolver([{ ink: { _: '#111', dark: '#000' } }])))).toEqual({
      ink: '#111',
      'ink.dark': '#000',
    });
  });

  test('do not multiply where sets repeat each other', () => {
    const document = resolver([ref('#/sets/s0')]);
    for (let i = 0; i < 60; i++) document.sets[`s${i}`] = { sources: [1, 2].map(() => ref(`#/sets/s${i + 1}`)) };
    document.sets.s60 = { sources: [{ ink: '#111' }] };
    expect(readOne(document).layers).toHaveLength(1);
  });

  test('leave unused files to one warning', () => {
    const { diagnostics } = read({ 'a.resolver.json': resolver([{ a: 1 }]), 'b.json': {}, 'c.json': {} });
    expect(diagnostics).toMatchObject([{ code: 'ignored-file', message: expect.stringMatching(/b\.json, .*c\.json/) }]);
  });
});

describe('a faulty resolver', () => {
  test('has all its faults reported in one run, each at its line', () => {
    const { diagnostics } = readOne(
      [
        '{ "version": "1",',
        '"sets": { "loop": { "sources": [{ "$ref": "#/sets/back" }] },',
        '  "back": { "sources": [{ "$ref": "#/sets/loop" }] },',
        '  "bad": { "sources": [{ "$ref": "https://tokens.invalid/a.json" },',
        '    { "$ref": "gone.json" },',
        '    { "$ref": "#/modifiers/theme" },',
        '    { "$ref": "#/resolutionOrder/0" },',
        '    { "$ref": "#/sets/bad" },',
        '    42] } },',
        '"modifiers": { "theme": { "default": "dusk", "contexts": { "day": [],',
        '    "Day": [] } },',
        '  "none": { "contexts": {} } },',
        '"resolutionOrder": [{ "$ref": "#/sets/loop" }, { "$ref": "#/sets/bad" }, { "$ref": "#/modifiers/theme" },',
        '  { "$ref": "#/modifiers/none" }, { "$ref": "#/sets/lop" },',
        '  { "name": "x", "sources": [] },',
        '  { "type": "set", "sources": [] },',
        '  { "type": "set", "name": "x", "sources": [] }] }',
      ].join('\n'),
    );
    const byLine = diagnostics.map(({ location, message }) => [location.line, message]).sort(([a], [b]) => a - b);
    expect(byLine).toEqual(
      Object.entries({
        1: 'the version "1"',
        3: 'includes itself in a cycle',
        4: 'remote files are never fetched',
        5: 'tokens/gone.json, which does not exist',
        6: 'points at a modifier',
        7: 'points into "resolutionOrder"',
        8: 'points at what holds it',
        9: '42 is not a source',
        10: 'The default "dusk"',
        11: 'would both be "day"',
        12: 'has no contexts',
        14: '"#/sets/lop" points at nothing',
        15: 'needs the "type"',
        16: 'needs a "name"',
        17: 'are named "x"',
      }).map(([line, text]) => [Number(line), expect.stringContaining(text)]),
    );
  });

  test.each(['', '[]', 'null', '{"version": "2025.10", "resolutionOrder": [null, 1, [], {}]}'])(
    '%j is refused',
    (text) => {
      expect(new Set(codesOf(readOne(text)))).toEqual(new Set(['invalid-resolver']));
    },
  );

  test('is one of several, of which the user must pick one', () => {
    const files = { 'a.resolver.json': resolver([{ a: 1 }]), 'b.resolver.json': resolver([{ b: 1 }]) };
    expect(read(files).diagnostics).toMatchObject([
      { code: 'invalid-usage', hint: expect.stringContaining('--tokens') },
    ]);
    expect(valuesOf(read(files, { tokens: 'tokens/b.resolver.json' }))).toEqual({ b: 1 });
  });
});
