import { expect, test } from 'vitest';
import { browserTest } from '../../support/browser.js';
import { compileTokens } from '../../support/compile.js';
import { expectStyles } from '../../support/styles.js';

const token = (type, value) => ({ type, value });

test.each([
  ['sizing', '$size.base * 2', 'calc(var(--size-base) * 2)'],
  ['color', 'rgba($ink, 50%)', 'color-mix(in srgb, var(--ink) 50%, transparent)'],
  ['text', 'Costs $5 or $other', '"Costs $5 or $other"'],
  ['asset', 'https://example.com/a b.png', 'url("https://example.com/a b.png")'],
  ['textCase', 'UPPER', 'uppercase'],
  ['textDecoration', 'STRIKETHROUGH', 'line-through'],
  ['lineHeights', 'AUTO', 'normal'],
  ['lineHeights', '150%', '1.5'],
  ['lineHeights', '24', '24px'],
  ['letterSpacing', '-2%', '-0.02em'],
  ['opacity', '0.4', '40%'],
  ['fontWeights', 'Extra Bold', '800'],
  ['fontWeights', 'Extrafett', '900'],
  ['fontWeights', '55 Roman', '400'],
  ['fontFamilies', 'IBM Plex Sans', '"IBM Plex Sans"'],
  ['borderRadius', '50%', '50%'],
  ['borderWidth', '1 2', '1px 2px'],
  ['border', { color: '{ink}', width: '1', style: '' }, '1px solid var(--ink)'],
  ['other', '12px', '12px'],
  ['boolean', 'true', 'true'],
])('the %s %j is %s', async (type, value, css) => {
  const result = await compileTokens({
    5: token('sizing', '5'),
    size: { base: token('sizing', '4') },
    ink: token('color', '#111'),
    it: token(type, value),
  });
  expect(result.css()).toContain(`--it: ${css};`);
});

browserTest('shadows keep x, y and their kind in both formats', async () => {
  const layer = { x: '1', y: 2, blur: '3', spread: '', color: '#000' };
  const result = await compileTokens({
    old: token('boxShadow', { ...layer, type: 'dropShadow' }),
    both: {
      $type: 'boxShadow',
      $value: [
        { ...layer, $type: 'dropShadow' },
        { ...layer, $type: 'innerShadow' },
      ],
    },
  });
  expect(result.report).toBe('');
  await expectStyles(result, {
    'shadow-old': { 'box-shadow': '1px 2px 3px #000' },
    'shadow-both': { 'box-shadow': '1px 2px 3px #000, inset 1px 2px 3px #000' },
  });
});

browserTest("a text style in Figma's words applies whole", async () => {
  const result = await compileTokens({
    slanted: token('fontWeights', 'Bold Italic'),
    caps: token('textCase', 'small_caps'),
    lead: token('typography', {
      fontFamily: 'Inter',
      fontWeight: '{slanted}',
      fontSize: '20',
      lineHeight: '150%',
      letterSpacing: '5%',
      paragraphSpacing: '0',
      textCase: '{caps}',
      textDecoration: 'UNDERLINE',
    }),
  });
  await expectStyles(result, {
    'text-lead': {
      font: 'italic small-caps 700 20px/30px Inter',
      'letter-spacing': '1px',
      'text-decoration-line': 'underline',
    },
  });
});

browserTest('a composition becomes CSS properties', async () => {
  const result = await compileTokens({
    ink: token('color', '#123456'),
    unit: token('dimension', '4'),
    card: token('composition', {
      horizontalPadding: '{unit} * 4',
      spacing: '{unit}',
      fill: '{ink}',
      sizing: '100',
      border: '{ink}',
      borderWidthTop: '2',
      borderRadiusTopLeft: '{unit}',
      fontSizes: '20',
      fontWeights: 'Semi Bold',
      lineHeights: '150%',
      letterSpacing: '5%',
      textCase: 'UPPER',
      opacity: '50%',
      backgroundBlur: '{unit}',
      rotation: '90',
    }),
  });
  expect(result.report).toBe('');
  await expectStyles(result, {
    card: {
      padding: '4px 16px',
      gap: '4px',
      'background-color': '#123456',
      width: '100px',
      height: '100px',
      'border-top': '2px solid #123456',
      'border-top-left-radius': '4px',
      'font-weight': '600',
      'line-height': '30px',
      'letter-spacing': '1px',
      'text-transform': 'uppercase',
      opacity: '0.5',
      'backdrop-filter': 'blur(4px)',
      rotate: '-90deg',
    },
  });
});

test("fill stays SVG's property where nothing comes from Tokens Studio", async () => {
  expect((await compileTokens({ icon: token('composition', { fill: 'red' }) })).css()).toMatch(
    /fill: (?:red|#ff0000);/,
  );
});

test('a misspelt part of a text style is named with what it may have meant', async () => {
  const { report } = await compileTokens({ lead: token('typography', { fontSize: '20', txtCase: 'UPPER' }) });
  expect(report).toContain('Did you mean "textCase"?');
});
