import { expect, test } from 'vitest';
import { compileFiles, compileTokens } from '../support/compile.js';

const of = ($type, $value) => ({ $type, $value });

test.each([
  ['hex', /^#ff000080$/],
  ['rgb', /^rgba?\(255,? 0,? 0(?:,| \/) 0\.5\)$/],
  ['hsl', /^hsla?\(0,? 100%,? 50%(?:,| \/) 0\.5\)$/],
  ['oklch', /^oklch\(\S+ 0\.25\d* 29\.\d+ \/ 0\.5\)$/],
  ['preserve', /^rgba\(255, 0, 0, 0\.5\)$/],
] as const)('%s keeps alpha, alone and inside composites', async (colorFormat, pattern) => {
  const color = 'rgba(255, 0, 0, 0.5)';
  const tokens = {
    a: color,
    shadow: of('shadow', { offsetX: 0, offsetY: 1, color }),
    border: of('border', `1px solid ${color}`),
    gradient: `linear-gradient(${color}, transparent)`,
    card: of('component', { background: color }),
  };
  const css = (await compileTokens(tokens, { colorFormat, format: 'css' })).css();
  const written = /--a: (.*);/.exec(css)[1];
  expect(written).toMatch(pattern);
  expect(css.split(written).length - 1).toBe(5);
});

test.each([
  ['hex', ['out-of-gamut']],
  ['hsl', ['out-of-gamut']],
  ['oklch', []],
  ['preserve', []],
] as const)('wide colours in several brands under %s give %j', async (colorFormat, codes) => {
  const files = {
    'tokens/base.json': { a: 'oklch(0.7 0.35 150)' },
    'tokens/brands/x/t.json': { b: 'color(display-p3 1 0 0)' },
    'tokens/brands/y/t.json': { b: '0 0 1px color(display-p3 0 1 0)' },
  };
  const result = await compileFiles(files, { colorFormat });
  expect(result.codes).toEqual(codes);
  expect(/oklch or preserve/.test(result.report)).toBe(codes.length > 0);
});

test.each([
  [{ dimensionUnit: 'rem' }, '8px 16px', '0.5rem 1rem'],
  [{ dimensionUnit: 'rem', baseFontSize: 10 }, 'calc(100% - 15px)', 'calc(100% - 1.5rem)'],
  [{ dimensionUnit: 'em' }, '1.5rem', '1.5em'],
  [{}, 'clamp(1rem, 2vw, 3em)', 'clamp(16px, 2vw, 3em)'],
  [{ dimensionUnit: 'preserve' }, '1rem 2px', '1rem 2px'],
  [{}, of('border', { width: '0.125rem', style: 'solid', color: '#000' }), '2px solid #000000'],
  [{}, of('shadow', { offsetX: '0rem', offsetY: '0.25rem', blur: '1em', color: '#000' }), '0px 4px 1em #000000'],
  [{}, of('typography', { fontSize: '2rem', lineHeight: '3rem', fontFamily: 'Inter' }), '32px/48px Inter'],
  [{ dimensionUnit: 'rem' }, of('string', 'url("a-16px.png")'), 'url("a-16px.png")'],
] as const)('with %j, %j is %s', async (config, a, css) => {
  expect((await compileTokens({ a }, config)).css()).toContain(`--a: ${css};`);
});

test('a name that looks like a length or a colour is left alone', async () => {
  const tokens = { size: { '16px': '16px' }, red: '#f00', edge: '{size.16px} solid {red}' };
  expect((await compileTokens(tokens, { dimensionUnit: 'rem' })).css()).toContain('var(--size-16px) solid var(--red)');
});

test.each(['px', 'em', 'preserve'] as const)(
  'breakpoints and containers are keys in rem under %s',
  async (dimensionUnit) => {
    const tokens = { size: { a: '800px' }, breakpoint: { tablet: '{size.a}' }, container: { page: '960px' } };
    const css = (await compileTokens(tokens, { dimensionUnit })).css('brands/default/theme.css');
    expect(css).toMatch(/--breakpoint-tablet: 50rem;\s+--container-page: 60rem;/);
  },
);
