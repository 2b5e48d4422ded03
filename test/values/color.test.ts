import { describe, expect, test } from 'vitest';
import { browserTest, openPage } from '../support/browser.js';
import { compileTokens } from '../support/compile.js';
import { appCss } from '../support/tailwind.js';

const color = (colorSpace, components, more = {}) => ({ $type: 'color', $value: { colorSpace, components, ...more } });
const written = async (token, colorFormat = 'preserve') =>
  /--ink: (.*);/.exec((await compileTokens({ ink: token }, { format: 'css', colorFormat })).css())?.[1];

/** All inside sRGB, where every format can hold them. */
const SPACES = [
  ['srgb', [0.2, 'none', 0.6], 'color(srgb 0.2 none 0.6)'],
  ['srgb-linear', ['none', 0.2, 0.6], 'color(srgb-linear none 0.2 0.6)'],
  ['display-p3', [0.3, 0.4, 0.5], 'color(display-p3 0.3 0.4 0.5)'],
  ['a98-rgb', [0.4, 'none', 0.5], 'color(a98-rgb 0.4 none 0.5)'],
  ['prophoto-rgb', [0.4, 0.4, 0.5], 'color(prophoto-rgb 0.4 0.4 0.5)'],
  ['rec2020', ['none', 'none', 'none'], 'color(rec2020 none none none)'],
  ['xyz-d65', [0.2, 0.2, 0.3], 'color(xyz-d65 0.2 0.2 0.3)'],
  ['xyz-d50', [0.2, 0.2, 0.1], 'color(xyz-d50 0.2 0.2 0.1)'],
  ['hsl', ['none', 50, 40], 'hsl(none 50% 40%)'],
  ['hwb', [120, 'none', 20], 'hwb(120 none 20%)'],
  ['lab', [50, 'none', 20], 'lab(50 none 20)'],
  ['lch', [50, 30, 'none'], 'lch(50 30 none)'],
  ['oklab', [0.6, 0.05, 'none'], 'oklab(0.6 0.05 none)'],
  ['oklch', [0.6, 'none', 200], 'oklch(0.6 none 200)'],
];

describe('object colours', () => {
  for (const colorFormat of ['hex', 'rgb', 'hsl', 'oklch', 'preserve']) {
    browserTest(`of all 14 spaces draw as CSS would draw them, as ${colorFormat}`, async () => {
      const tokens = Object.fromEntries(SPACES.map(([space, components]) => [space, color(space, components)]));
      const result = await compileTokens({ color: tokens }, { colorFormat });
      expect(result.report).toBe('');
      const classes = SPACES.map(([space]) => `bg-${space}`);
      const body = SPACES.map(([space, , css]) => `<p class="bg-${space}" style="color: ${css}"></p>`).join('');
      const page = await openPage(await appCss(result, classes), body);
      const wrong = await page.evaluate(() => {
        const pixel = (fill) => {
          const context = new OffscreenCanvas(1, 1).getContext('2d');
          context.fillStyle = fill;
          context.fillRect(0, 0, 1, 1);
          return [...context.getImageData(0, 0, 1, 1).data];
        };
        return [...document.querySelectorAll('p')].flatMap((element) => {
          const { color, backgroundColor } = getComputedStyle(element);
          const [wanted, got] = [pixel(color), pixel(backgroundColor)];
          return wanted.every((n, i) => Math.abs(n - got[i]) <= 2) ? [] : [[element.className, wanted, got]];
        });
      });
      expect(wrong).toEqual([]);
    });
  }

  test.each(SPACES)('keep "none" in %s', async (space) => {
    const [ownFunction, name] = [!/rgb|p3|rec|xyz/.test(space), space];
    const css = await written(color(space, ['none', 'none', 'none'], { alpha: 0.5 }));
    expect(css).toBe(ownFunction ? `${name}(none none none / 0.5)` : `color(${name} none none none / 0.5)`);
  });

  test.each([
    ['a missing alpha as transparent', color('srgb', [1, 0, 0], { alpha: 'none' }), 'hex', '#ff000000'],
    ['an alpha that rounds to opaque', color('srgb', [1, 0, 0], { alpha: 0.999 }), 'hex', '#ff0000'],
    ['white without a hue', color('oklch', [1, 0, 'none']), 'hsl', 'hsl(0 0% 100%)'],
    ['channels from 0 to 255', color('srgb', [255, 51, 0]), 'hex', '#ff3300'],
    ['percentages', color('oklch', ['70%', 0.1, '0.5turn'], { alpha: '50%' }), 'preserve', 'oklch(0.7 0.1 180 / 0.5)'],
    ['components over hex', color('srgb', [1, 0, 0], { hex: '#00ff00' }), 'hex', '#ff0000'],
    ['hex where the space is unknown', color('cmyk', [0, 0, 0], { hex: '#00ff00' }), 'hex', '#00ff00'],
  ])('give %s', async (_, token, format, css) => {
    expect(await written(token, format)).toBe(css);
  });

  test.each([
    [color('oklch', [70, 0.1, 20]), '70 is out of range for the lightness of a colour in oklch'],
    [color('srgb', [0, 0, 900]), '900 is out of range for the blue'],
    [color('srgb', [1, 0, 0], { alpha: 2 }), '2 is out of range for the alpha'],
    [color('srgb', ['1px', 0, 0]), '"1px" is not a colour component'],
    [color('srgb', [1, 0]), 'needs three components'],
    [color('cmyk', [0, 0, 0]), '"cmyk" is not a colour space'],
  ])('are refused where a browser would draw another colour: %#', async (token, message) => {
    const { codes, report } = await compileTokens({ ink: token });
    expect(codes).toEqual(['invalid-value']);
    expect(report).toContain(message);
  });
});
