import { transformColorModifiers } from '@tokens-studio/sd-transforms';
import { rgb } from 'culori';
import { expect, test } from 'vitest';
import { browserTest } from '../../support/browser.js';
import { compileTokens } from '../../support/compile.js';
import { expectStyles } from '../../support/styles.js';

const modified = (value, modify) => ({ value, type: 'color', $extensions: { 'studio.tokens': { modify } } });
const channels = (color) => {
  const { r, g, b, alpha = 1 } = rgb(color);
  return [r, g, b, alpha].map((channel) => channel * 255);
};

const COLORS = ['#3366cc', '#ff0000', '#ffee00', '#00d639', '#808080', '#000000', '#ffffff', '#10203080'];
const CASES = ['alpha', 'lighten', 'darken', 'mix'].flatMap((type) =>
  ['srgb', 'p3', 'hsl', 'lch'].map((space) => [type, space]),
);

test.each(CASES)('%s in %s gives what sd-transforms gives', async (type, space) => {
  const tokens = COLORS.flatMap((value) =>
    ['0.1', '0.5', '0.85'].flatMap((amount) =>
      (type === 'mix' ? ['#cc3300', '#ffffff', '#000000', '#0000ff40'] : [undefined]).map((color) =>
        modified(value, { type, space, value: amount, color, format: 'hex' }),
      ),
    ),
  );
  const css = (await compileTokens({ c: { ...tokens } }, { format: 'css' })).css();
  const differences = tokens.flatMap((token, i) => {
    const [ours, theirs] = [css.match(`--c-${i}: (.*);`)[1], transformColorModifiers(token)];
    // Mixing two greys in hsl leaves sd-transforms with no hue, and so with no colour.
    if (theirs.includes('NaN')) return rgb(ours) ? [] : ours;
    const wanted = channels(theirs);
    const isSame = channels(ours).every((channel, at) => Math.abs(channel - wanted[at]) <= 1.01);
    const { value, color } = token.$extensions['studio.tokens'].modify;
    return isSame ? [] : `${token.value} ${value} ${color}: ${ours} ${theirs}`;
  });
  expect(differences).toEqual([]);
});

browserTest('a modifier follows the theme of its colour and of its amount', async () => {
  const result = await compileTokens({
    ink: { $type: 'color', _: { $value: '#000000' }, dark: { $value: '#ffffff80' } },
    amount: { $type: 'number', _: { $value: 0.25 }, dark: { $value: 0.1 } },
    faint: modified('{ink}', { type: 'alpha', value: '{amount} * 2', space: 'lch' }),
    pale: modified('{ink}', { type: 'lighten', value: '{amount}', space: 'srgb' }),
  });
  await expectStyles(result, {
    'bg-faint text-pale': { 'background-color': '#00000080', color: '#404040' },
    'dark > bg-faint text-pale': { 'background-color': '#ffffff33', color: '#ffffff80' },
  });
});
