import { expect, test } from 'vitest';
import { browserTest } from '../support/browser.js';
import { compileFiles, compileTokens } from '../support/compile.js';
import { expectStyles } from '../support/styles.js';
import { appCss } from '../support/tailwind.js';

const of = ($type, $value) => ({ $type, $value });

const TOKENS = {
  color: { brand: { primary: '#123456' } },
  brand: { blue: '#0000fe' },
  text: { muted: '#777777', sm: '13px', base: '#222222' },
  semantic: { action: { primary: '{brand.blue}' } },
  space: { 4: '18px' },
  spacing: { '0.5': '3px' },
  size: { icon: '21px' },
  radius: { md: '7px', DEFAULT: '5px' },
  borderRadius: { lg: '11px' },
  font: { family: { sans: ['Open Sans', 'sans-serif'] }, weight: { bold: 650 }, size: { lg: '19px' } },
  fontSize: { '2xl': '27px' },
  lineHeight: { snug: 1.25 },
  letterSpacing: { wide: '2px' },
  typography: {
    title: of('typography', { fontFamily: 'Georgia', fontSize: '30px', fontWeight: 600, lineHeight: 1.2 }),
  },
  shadow: { md: '0 2px 4px #ff0000' },
  insetShadow: { well: of('shadow', '0 1px 3px #00ff00') },
  dropShadow: { lift: of('shadow', '0 1px 3px 2px #00ff00') },
  textShadow: { glow: of('shadow', '0 1px 3px #00ff00') },
  animation: { duration: { fast: '120ms' }, easing: { spring: [0.3, 1.5, 0.6, 1] }, delay: { late: '1s' } },
  keyframes: { fadeIn: of('keyframes', { from: { opacity: 0 }, to: { opacity: 1 } }) },
  zIndex: { modal: 400 },
  layout: { 'z-index': { toast: 500 } },
  opacity: { dim: 0.4 },
  borderWidth: { thick: '3px' },
  breakpoint: { tablet: '700px', wall: '1900px' },
  container: { page: '900px' },
  aspect: { photo: '4 / 3' },
  blur: { soft: '6px' },
  perspective: { deep: '800px' },
  gradient: {
    hero: of('gradient', [
      { color: '{brand.blue}', position: 0 },
      { color: '#ffffff', position: 1 },
    ]),
  },
  border: { focus: of('border', { width: '{borderWidth.thick}', style: '{stroke.dots}', color: '{brand.blue}' }) },
  stroke: { dots: of('strokeStyle', 'dotted') },
  transition: { fade: of('transition', { duration: '{animation.duration.fast}', timingFunction: [0, 0, 1, 1] }) },
  ratio: { golden: of('number', 1.618) },
};

const CLASSES = {
  'bg-brand-primary text-text-muted': { 'background-color': '#123456', color: '#777' },
  'bg-brand-blue/50': { 'background-color': '#0000fe80' },
  'bg-action-primary': { 'background-color': '#0000fe' },
  'p-4 m-0.5 w-size-icon gap-2': { 'padding-top': '18px', 'margin-top': '3px', width: '21px', 'row-gap': '8px' },
  '-mt-4': { 'margin-top': '-18px' },
  'rounded-md': { 'border-top-left-radius': '7px' },
  'rounded-lg': { 'border-top-left-radius': '11px' },
  rounded: { 'border-top-left-radius': '5px' },
  'font-sans font-bold': { 'font-family': '"Open Sans", sans-serif', 'font-weight': '650' },
  'text-sm': { 'font-size': '13px' },
  'text-lg': { 'font-size': '19px' },
  'text-2xl': { 'font-size': '27px' },
  'text-sm/6 text-text-base': { 'line-height': '24px', color: '#222' },
  'text-base leading-snug tracking-wide': { 'font-size': '16px', 'line-height': '20px', 'letter-spacing': '2px' },
  'text-title': { 'font-family': 'Georgia', 'font-size': '30px', 'font-weight': '600', 'line-height': '36px' },
  'shadow-md': { 'box-shadow': '0 2px 4px red' },
  'inset-shadow-well': { 'box-shadow': 'inset 0 1px 3px lime, 0 0 #0000, 0 0 #0000, 0 0 #0000' },
  'drop-shadow-lift text-shadow-glow': { filter: 'drop-shadow(0 1px 3px lime)', 'text-shadow': '0 1px 3px lime' },
  'duration-fast ease-spring delay-late': {
    'transition-duration': '120ms',
    'transition-timing-function': 'cubic-bezier(0.3, 1.5, 0.6, 1)',
    'transition-delay': '1s',
  },
  'animate-fade-in': { 'animation-name': 'fade-in' },
  'z-modal': { 'z-index': '400' },
  'z-toast': { 'z-index': '500' },
  'opacity-dim bg-black/dim': { opacity: '0.4', 'background-color': '#0006' },
  'border-thick': { 'border-top-width': '3px' },
  'sm:grid tablet:flex wall:hidden': { display: 'flex' },
  'tablet:flex md:grid': { display: 'grid' },
  'max-w-page aspect-photo': { 'max-width': '900px', 'aspect-ratio': '4 / 3' },
  'blur-soft perspective-deep': { filter: 'blur(6px)', perspective: '800px' },
  'bg-hero': { 'background-image': 'linear-gradient(#0000fe 0%, #fff 100%)' },
};

const VARIABLES = {
  '--semantic-action-primary': '#0000fe',
  '--font-size-2xl': '27px',
  '--spacing-0_5': '3px',
  '--radius': '5px',
  '--breakpoint-tablet': '700px',
  '--shadow-md': '0px 2px 4px #f00',
  '--border-focus': '3px dotted #0000fe',
  '--transition-fade': '120ms cubic-bezier(0, 0, 1, 1)',
  '--ratio-golden': '1.618',
  '--keyframes-fade-in': 'fade-in',
};

for (const config of [{}, { structure: 'single', minify: true }, { structure: 'detailed', minify: true }] as const) {
  browserTest(`every kind of token has its class and its variable with ${JSON.stringify(config)}`, async () => {
    const result = await compileTokens(TOKENS, config);
    expect(result.report).toBe('');
    await expectStyles(result, { ...CLASSES, '*': VARIABLES });
  });
  browserTest(`css format has every variable and nothing of Tailwind with ${JSON.stringify(config)}`, async () => {
    const result = await compileTokens(TOKENS, { ...config, format: 'css' });
    expect(result.files.map(({ content }) => content).join()).not.toMatch(/@theme|@utility|@custom-variant/);
    await expectStyles(result, { '*': VARIABLES });
  });
}

browserTest('every class works under a prefix', async () => {
  const prefixed = Object.entries(CLASSES).map(([key, styles]) => [key.replace(/\S+/g, 'ui:$&'), styles]);
  const result = await compileTokens(TOKENS, { tailwind: { prefix: 'ui' } });
  await expectStyles(result, { ...Object.fromEntries(prefixed), '*': VARIABLES }, { importOptions: 'prefix(ui)' });
});

browserTest('themes, utilities and variants work under a prefix', async () => {
  const tokens = {
    color: { card: { _: '#ffffff', dark: '#111111' } },
    shadow: { card: '0 1px 2px {color.card}' },
    utilities: { boxed: of('utility', { color: '{color.card}' }) },
  };
  await expectStyles(
    await compileTokens(tokens, { tailwind: { prefix: 'ui' } }),
    {
      'dark > ui:bg-card/50 ui:boxed ui:dark:flex': { 'background-color': '#11111180', color: '#111', display: 'flex' },
      'dark > ui:shadow-card': { 'box-shadow': '0 1px 2px #111', '--ui-color-card': '#111' },
      'dark > light > ui:bg-card': { 'background-color': '#fff' },
    },
    { importOptions: 'prefix(ui)' },
  );
});

browserTest('the higher tier has a key that two want, and both keep their variables', async () => {
  const result = await compileFiles({
    'tokens/core.json': { color: { primary: '#0000ff' } },
    'tokens/semantic.json': { semantic: { color: { primary: { _: '{color.primary}', dark: '#ff0000' } } } },
  });
  expect(result.report).toBe('');
  await expectStyles(result, {
    'bg-primary/50': { 'background-color': '#0000ff80' },
    'dark > bg-primary': { 'background-color': 'red', '--color-primary': '#00f' },
  });
});

const KEYED = { palette: { red: { 1: '#ff0000' } }, gap: { '0.5': '2px' }, action: { main: '#0000ff' } };

test.each([
  [{ 'action.main': 'color-primary' }, ['color-palette-red-1', 'spacing-gap-0_5', 'color-primary']],
  [{ 'palette.**': false, 'gap.*': 'spacing-*' }, ['spacing-0_5', 'color-action-main']],
  [{ '**': false, 'palette.**': 'color-*' }, ['color-red-1']],
  [{ '**': false, '*.*.1': 'color-*-*', 'action.main': '--text-color-link' }, ['color-palette-red', 'text-color-link']],
])('tailwind.keys %j gives %j', async (keys, expected) => {
  const result = await compileTokens(KEYED, { tailwind: { keys } });
  expect(result.report).toBe('');
  expect([...result.brands[0].theme.keys.keys()]).toEqual(expected);
});

test('a token chooses its own key, and the config beats it', async () => {
  const asking = (tailwind) => ({ $value: '#ff0000', $extensions: { synapse: { tailwind } } });
  const tokens = { a: asking('color-one'), b: asking(false), c: asking('color-two') };
  const result = await compileTokens(tokens, { tailwind: { keys: { c: 'color-three' } } });
  expect([...result.brands[0].theme.keys.keys()]).toEqual(['color-one', 'color-three']);
});

test.each([
  [true, ['bg-brand', 'p-md']],
  [['color'], ['bg-brand', 'font-bold', 'max-w-md', 'p-3', 'p-md']],
  [
    ['font', 'container'],
    ['bg-brand', 'bg-red-500', 'font-bold', 'p-3', 'p-md'],
  ],
])('tailwind.reset %j leaves %j', async (reset, expected) => {
  const classes = ['bg-brand', 'bg-red-500', 'font-bold', 'max-w-md', 'p-3', 'p-md'];
  const result = await compileTokens({ color: { brand: '#ff0000' }, spacing: { md: '8px' } }, { tailwind: { reset } });
  const css = await appCss(result, classes);
  // Without its container size, `max-w-md` is the spacing.
  const own = css.replace(/\.max-w-md \{\s*max-width: var\(--spacing-md/, '');
  expect(classes.filter((name) => own.includes(`.${name} {`))).toEqual(expected);
});

browserTest("after a reset the page has the design system's font, and transitions still take time", async () => {
  const result = await compileTokens({ fontFamily: { sans: 'Verdana' } }, { tailwind: { reset: true } });
  await expectStyles(result, { transition: { 'font-family': 'Verdana', 'transition-duration': '150ms' } });
});

test.each([
  ['#ff0000', 'primary', 'color-primary'],
  ['1s', 'duration-slow', 'transition-duration-slow'],
  [of('fontSize', '12px'), 'font-size-small', 'text-small'],
])('asking for a key in no namespace warns: %j as %s', async (a, key, suggestion) => {
  const { diagnostics } = await compileTokens({ a }, { tailwind: { keys: { a: key } } });
  expect(diagnostics).toMatchObject([{ code: 'class-name', hint: expect.stringContaining(`"${suggestion}"`) }]);
});
