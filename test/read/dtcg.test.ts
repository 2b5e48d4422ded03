import { describe, expect, test } from 'vitest';
import { browserTest } from '../support/browser.js';
import { compileTokens } from '../support/compile.js';
import { expectStyles } from '../support/styles.js';

const token = ($type, $value, more = {}) => ({ $type, $value, ...more });
const px = (value) => ({ value, unit: 'px' });
const ref = (path) => ({ $ref: `#/${path}` });
const BLUE = { colorSpace: 'srgb', components: [0, 0.4, 0.8] };
const BASE = { blue: token('color', BLUE), half: token('number', 0.5), gap: token('dimension', px(4)) };

async function variables(tokens) {
  const result = await compileTokens({ ...BASE, ...tokens }, { format: 'css', dimensionUnit: 'preserve' });
  expect(result.report).toBe('');
  return Object.fromEntries([...result.css().matchAll(/--([\w-]+): (.*);/g)].map(([, name, css]) => [name, css]));
}

describe('DTCG 2025.10', () => {
  browserTest('composites work with references and pointers in their parts', async () => {
    const shadow = { color: '{blue}', offsetX: px(0), offsetY: '{gap}', blur: ref('gap/$value'), spread: px(1) };
    const result = await compileTokens({
      ...BASE,
      quick: token('duration', { value: 0.2, unit: 's' }),
      curve: token('cubicBezier', [0, ref('half/$value'), 1, 2]),
      dash: token('strokeStyle', { dashArray: ['{gap}', px(2)], lineCap: 'round' }),
      face: token('fontFamily', ['Work Sans', 'serif']),
      edge: token('border', { color: ref('blue/$value'), width: '{gap}', style: '{dash}' }),
      fade: token('transition', { duration: '{quick}', delay: { value: 5, unit: 'ms' }, timingFunction: '{curve}' }),
      shadow: {
        $type: 'shadow',
        low: { $value: shadow },
        high: { $value: ['{shadow.low}', { ...shadow, inset: true }] },
      },
      sky: token('gradient', [
        { color: '{blue}', position: -1 },
        { color: BLUE, position: '{half}' },
      ]),
      title: token('typography', {
        fontFamily: '{face}',
        fontSize: px(20),
        fontWeight: 'extra-black',
        letterSpacing: '{gap}',
        lineHeight: '{half}',
      }),
    });
    await expectStyles(result, {
      '[border:var(--edge)]': { 'border-top': '4px dashed #06c' },
      '[transition:var(--fade)]': { transition: '0.2s cubic-bezier(0, 0.5, 1, 2) 5ms' },
      'shadow-high': { 'box-shadow': '0 4px 4px 1px #06c, inset 0 4px 4px 1px #06c' },
      'bg-sky': { 'background-image': 'linear-gradient(#06c 0%, #06c 50%)' },
      'text-title': { font: '950 20px/0.5 "Work Sans", serif', 'letter-spacing': '4px' },
    });
  });

  test('a pointer may name any part of a value', async () => {
    expect(
      await variables({
        wide: token('dimension', { value: ref('gap/$value/value'), unit: 'rem' }),
        amount: { $type: 'number', ...ref('gap/$value/value') },
        tint: token('color', { ...BLUE, components: [ref('blue/$value/components/2'), 0, 0], alpha: '{half}' }),
        'a/b': { 'c~d': token('number', 3) },
        escaped: ref('a~1b/c~0d'),
      }),
    ).toMatchObject({ wide: '4rem', amount: '4', tint: '#cc000080', escaped: 'var(--a-b-c-d)' });
  });

  test('$extends inherits tokens, $root and the type, and local tokens win', async () => {
    expect(
      await variables({
        pause: { $type: 'duration', $root: { $value: 100 }, long: { $value: 400 }, same: { $value: '{pause.$root}' } },
        calm: { $extends: '{pause}', long: { $value: 900 } },
      }),
    ).toMatchObject({ pause: '100ms', 'pause-same': 'var(--pause)', calm: 'var(--pause)', 'calm-long': '900ms' });
  });

  test('only a live token that uses a deprecated one is warned about', async () => {
    const { diagnostics } = await compileTokens({
      old: { $deprecated: 'Use new.', a: token('number', 1), b: token('number', '{old.a}') },
      kept: { $deprecated: true, c: token('number', 2, { $deprecated: false }) },
      user: { $value: '{old.a}' },
      other: { $value: '{kept.c}' },
    });
    expect(diagnostics).toMatchObject([{ code: 'deprecated-reference', token: 'user', hint: 'Use new.' }]);
  });

  test('what departs from the format is read where its meaning is plain', async () => {
    expect(
      await variables({
        fluid: token('dimension', { value: 5, unit: 'vw' }),
        free: token('number', 'auto'),
        custom: token('custom-string', 'a b'),
        veil: token('color', '{blue}', { alpha: 0.5 }),
        line: { ...token('color', '#111'), bold: { $value: '#222' } },
        '--ink': token('color', '#333'),
        wash: token('gradient', 'linear-gradient(to right in oklch, {blue} 0 10%, 40%, transparent)'),
      }),
    ).toMatchObject({
      fluid: '5vw',
      free: 'auto',
      custom: 'a b',
      veil: 'color-mix(in srgb, var(--blue) 50%, transparent)',
      line: '#111111',
      'line-bold': '#222222',
      ink: '#333333',
      wash: 'linear-gradient(to right in oklch, var(--blue) 0 10%, 40%, transparent)',
    });
  });

  test.each([
    ['dimension', { value: 1, unit: 'foo' }],
    ['duration', px(1)],
    ['fontWeight', 1001],
    ['fontFamily', []],
    ['cubicBezier', [2, 0, 1, 1]],
    ['strokeStyle', { dashArray: ['red'], lineCap: 'round' }],
    ['border', { color: '{half}', width: px(1), style: 'solid' }],
    ['border', { color: BLUE, width: px(-1), style: 'solid' }],
    ['shadow', { color: BLUE, offsetX: px(0), offsetY: px(0), blur: px(-2), spread: px(0) }],
    ['gradient', []],
    ['gradient', 'linear-gradient(90deg, #12345, red)'],
    ['typography', { fontSize: 'red' }],
  ])('a %s of %j is an error', async (type, value) => {
    const { diagnostics } = await compileTokens({ ...BASE, bad: token(type, value) });
    expect(diagnostics).toMatchObject([{ severity: 'error', code: 'invalid-value', token: 'bad' }]);
  });
});
