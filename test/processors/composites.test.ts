import { expect, test } from 'vitest';
import { browserTest } from '../support/browser.js';
import { compileTokens } from '../support/compile.js';
import { expectStyles } from '../support/styles.js';
import { appCss } from '../support/tailwind.js';

const of = ($type, $value) => ({ $type, $value });
const themed = ($type, light, dark) => ({ $type, _: { $value: light }, dark: { $value: dark } });

browserTest('a shadow follows themes and takes a colour class', async () => {
  const result = await compileTokens({
    color: { shade: { _: '#00000080', dark: '#ffffff80' }, hot: '#ff0000' },
    space: { 1: '4px' },
    shadow: {
      $type: 'shadow',
      linked: { $value: { offsetX: 0, offsetY: '{space.1}', blur: '{space.1} * 2', color: '{color.shade}' } },
      tinted: themed('shadow', '0 1px 2px #000000', '0 1px 2px #0000ff'),
      moved: themed('shadow', '0 1px 2px #000000', '0 8px 9px {color.shade}'),
      flat: themed('shadow', '0 1px 2px #000000', 'none'),
      both: { $value: ['{shadow.tinted}', '{shadow.linked}'] },
    },
    textShadow: { pop: themed('shadow', '0 1px 2px 1px #000000', '0 3px 4px 1px #0000ff') },
  });
  const shadow = (css) => ({ 'box-shadow': css });
  await expectStyles(result, {
    'dark > shadow-linked': shadow('0 4px 8px #ffffff80'),
    'dark > shadow-linked shadow-hot': shadow('0 4px 8px red'),
    'dark > shadow-tinted': shadow('0 1px 2px blue'),
    'dark > light > shadow-tinted': shadow('0 1px 2px black'),
    'dark > shadow-tinted shadow-hot': shadow('0 1px 2px red'),
    'dark > shadow-moved': shadow('0 8px 9px #ffffff80'),
    'dark > shadow-flat ring-2 ring-hot': shadow('0 0 0 2px red, 0 0 #0000'),
    'dark > shadow-both': shadow('0 1px 2px blue, 0 4px 8px #ffffff80'),
    'shadow-both shadow-hot': shadow('0 1px 2px red, 0 4px 8px red'),
    'dark > text-shadow-pop': { 'text-shadow': '0 3px 4px blue' },
  });
});

browserTest('a text style applies whole, follows themes, and gives way to single utilities', async () => {
  const style = {
    fontFamily: 'Georgia',
    fontSize: '{fontSize.big}',
    fontWeight: 300,
    lineHeight: 2,
    letterSpacing: '1px',
  };
  const result = await compileTokens({
    fontSize: { big: { _: '30px', compact: '20px' } },
    fontFamily: { code: 'Courier' },
    text: { hero: of('typography', { ...style, textCase: 'uppercase' }) },
    typography: { same: '{text.hero}', short: of('typography', '300 12px/2 Verdana') },
  });
  const overridden = { 'font-weight': '700', 'line-height': '32px', 'font-family': 'Courier' };
  await expectStyles(result, {
    'text-hero': { 'font-size': '30px', 'letter-spacing': '1px', 'text-transform': 'uppercase' },
    'compact > text-same': {
      'font-size': '20px',
      'line-height': '40px',
      'font-family': 'Georgia',
      'font-weight': '300',
    },
    'text-hero font-bold leading-8 font-code normal-case': { ...overridden, 'text-transform': 'none' },
    'text-short': { 'font-size': '12px', 'font-family': 'Verdana' },
    'text-short font-bold leading-8 font-code': overridden,
  });
});

const CLASSES = {
  color: { ink: { _: '#111111', dark: '#eeeeee' }, link: { _: '#0000ff', dark: 'inherit' } },
  breakpoint: { wide: '900px' },
  typography: { label: of('typography', { fontFamily: 'Georgia', fontSize: '14px', letterSpacing: '1px' }) },
  component: {
    button: {
      primary: of('component', {
        color: '{color.ink}',
        padding: '8px 16px',
        font: '{typography.label}',
        WebkitLineClamp: 2,
        '&:empty': { '@media (min-width: {breakpoint.wide})': { marginTop: 4 } },
      }),
    },
    card: themed('component', { opacity: 0.5, color: 'red', order: 2 }, { opacity: 1, color: 'inherit', zIndex: 3 }),
  },
  utilities: { 'flex-center': of('composition', { display: 'flex', alignItems: 'center' }) },
};

for (const format of ['tailwind', 'css'] as const) {
  browserTest(`component and utility classes work and follow themes in ${format} format`, async () => {
    await expectStyles(await compileTokens(CLASSES, { format, minify: format === 'css' }), {
      'dark > c-button-primary': {
        color: '#eee',
        'padding-left': '16px',
        'margin-top': '4px',
        'letter-spacing': '1px',
      },
      'c-button-primary p-1': { 'padding-left': '4px', '-webkit-line-clamp': '2' },
      'flex-center': { display: 'flex', 'align-items': 'center' },
      'dark > c-card': { opacity: '1', color: 'black', order: '0', 'z-index': '3' },
      'dark > light > c-card': { opacity: '0.5', color: 'red', order: '2', 'z-index': 'auto' },
    });
  });
}

browserTest('a theme can set a token to inherit', async () => {
  await expectStyles(await compileTokens(CLASSES), {
    'dark > text-link': { color: 'black' },
    'dark > light > text-link md:flex-center': { color: 'blue', display: 'flex' },
  });
});

test.each([
  [{ '&::before': { content: '' } }, '&::before{content:"";}'],
  [{ after: { content: '→' } }, '&::after{content:"→";}'],
  [{ after: { content: 'attr(title) "16px"' } }, '&::after{content:attr(title) "16px";}'],
  [{ ':hover, &:focus': { '--gapSize': 2 } }, '&:hover, &:focus{--gapSize:2;}'],
  [{ svg: { width: 16, color: 'currentColor' } }, '& svg{width:16px;color:currentColor;}'],
  [{ display: 'none !important' }, 'display:none!important;'],
])('the class %j is %s', async (body, css) => {
  expect((await compileTokens({ a: of('component', body) }, { minify: true })).css()).toContain(`.c-a{${css}}`);
});

test.each([
  { '&-large': { color: 'red' } },
  { '@import "x"': {} },
  { color: 'red; } body { color: blue' },
  { 'a b': 1 },
])('the class %j is refused', async (body) => {
  expect((await compileTokens({ a: of('component', body) })).ok).toBe(false);
});

test("no utility's name, empty body or description fails the app's build", async () => {
  const body = { display: 'grid' };
  const result = await compileTokens({
    utilities: {
      $type: 'utility',
      Upper: { $value: body },
      '2col': { $value: body },
      empty: { $value: { '&:hover': {} } },
    },
    color: { a: { $value: '#f00', $description: "ends */ body { color: red } /* it's \\" } },
  });
  expect(result.codes.sort()).toEqual(['class-name', 'empty-class']);
  const css = await appCss(result, ['upper', 'u-2col', 'bg-a']);
  expect(css).toMatch(/\.u-2col \{[\s\S]*\.upper \{[\s\S]*\.bg-a \{/);
  expect(css).not.toContain('body { color');
});

browserTest('keyframes follow themes, and an animation token gives them their timing', async () => {
  const hold = { color: '{color.ink}' };
  const result = await compileTokens({
    color: CLASSES.color,
    keyframes: { glow: of('keyframes', { '0%, 100%': hold }), tint: of('keyframes', { from: hold, to: hold }) },
    animation: { glow: of('animation', '{keyframes.glow} 9s infinite') },
  });
  expect(result.report).toBe('');
  await expectStyles(result, {
    'dark > animate-glow': { color: '#eee', 'animation-duration': '9s' },
    'animate-tint duration-700': { color: '#111', 'animation-duration': '0.7s' },
  });
});
