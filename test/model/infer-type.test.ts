import { expect, test } from 'vitest';
import { variableName } from '../../src/values/names.js';
import { compileFiles, compileTokens } from '../support/compile.js';

async function declared(id: string, token: object, file = 'tokens') {
  const path = id.split('.');
  const tokens = path.reduceRight((inner, key) => ({ [key]: inner }), token);
  const css = (await compileFiles({ [`tokens/${file}.json`]: tokens }, { dimensionUnit: 'preserve' })).css();
  const variable = `--${variableName(path)}`;
  const value = [...css.matchAll(new RegExp(`${variable}: ([^;]*);`, 'g'))].at(-1)?.[1];
  return { value, key: new RegExp(`(--[\\w-]+): var\\(${variable}\\)`).exec(css)?.[1] };
}

test.each([
  ['md.sys.shape.corner.small', 8, '8px'],
  ['md.sys.typescale.body-large.tracking', 0.5, '0.5px'],
  ['md.sys.state.hover.state-layer-opacity', 0.08, '8%'],
  ['md.sys.elevation.level1', 1, '1'],
  ['lineHeights.short', 1.375, '1.375'],
  ['lineHeights.3', 12, '12px'],
  ['typography.body.lh', 1.5, '1.5'],
  ['size.font.small', 0.75, '0.75rem'],
  ['size.font.xl', 24, '24px'],
  ['motion.duration.fast', 150, '150ms'],
  ['motion.duration.fast', 0.2, '0.2s'],
  ['transition.fast', 150, '150ms'],
  ['font.bold', 700, '700'],
  ['font.normal', 'Regular', '400'],
  ['Heading.Font Style', 'Semi Bold', '600'],
  ['font.style.normal', 'normal', 'normal'],
  ['Stroke.Thin', 1, '1px'],
  ['border.opacity', 0.5, '50%'],
  ['shape.small', 8, '8px'],
  ['shadow.sm.spread', 1, '1px'],
  ['text.decoration.thickness', 2, '2px'],
  ['text.max-lines', 2, '2'],
  ['typography.heading.level', 1, '1'],
  ['size.icon.rotation', 45, '45'],
  ['gradient.stop.offset', 0.5, '0.5'],
  ['corner.smoothing', 60, '60'],
  ['font.width.condensed', 75, '75'],
  ['Grid.Columns', 12, '12'],
])('%s: %s is %s', async (id, $value, css) => {
  expect((await declared(id, { $value })).value).toBe(css);
});

test.each([
  ['Body Large.Size', 16, /^--text-/],
  ['Label.Icon.Size', 16, /^--spacing-/],
  ['Heading.Font', 'Inter', /^--font-/],
  ['breakpoint.md.gutter', 16, /^--spacing-/],
])('%s: %s gets a key like %s', async (id, $value, key) => {
  expect((await declared(id, { $value })).key).toMatch(key);
});

test('the name of the file tells what a path does not', async () => {
  expect((await declared('Tiny', { $value: 8 }, 'Spacing')).value).toBe('8px');
  expect((await declared('Grid.Columns', { $value: 8 }, 'Spacing')).value).toBe('8');
});

test('a scope beats the path, unless it only says that the number is a length', async () => {
  const scoped = ($value: number, ...scopes: string[]) => ({ $value, $extensions: { 'com.figma.scopes': scopes } });
  expect((await declared('size.sm', scoped(14, 'FONT_SIZE'))).key).toMatch(/^--text-/);
  expect((await declared('card.scale', scoped(4, 'GAP'))).value).toBe('4px');
  expect((await declared('cornerRadius.sm', scoped(4, 'CORNER_RADIUS', 'GAP'))).key).toBe('--radius-sm');
  expect((await declared('unit', scoped(4, 'OPACITY', 'GAP'))).value).toBe('4');
});

test('the channels of a colour are not taken for lengths', async () => {
  const result = await compileTokens({
    brand: '210 40% 98%',
    padding: { card: '8 16px' },
    color: { ink: 'hsl({brand})' },
  });
  expect(result.css()).toContain('--brand: 210 40% 98%;');
  expect(result.css()).toContain('--padding-card: 8px 16px;');
});

test('a font size with a line height beside it is still a size', async () => {
  const result = await compileTokens({
    fontSize: { xs: ['12px', { lineHeight: '16px' }] },
    label: { $type: 'dimension', $value: '{fontSize.xs}' },
  });
  expect(result.css()).toContain('--font-size-xs: 12px;');
  expect(result.css()).toContain('--label: var(--font-size-xs);');
});

test('CSS functions keep their type over several lines, and with exponents or variables in them', async () => {
  const result = await compileTokens({
    ease: { hop: 'linear(\n  0, 0.5 20%,\n  1\n)' },
    radius: { fluid: 'clamp(0px, 1vw * 1e5, var(--r-2xl))' },
  });
  expect([...result.brands[0].theme.keys.keys()]).toEqual(['ease-hop', 'radius-fluid']);
});
