import { describe, expect, test } from 'vitest';
import { browserTest } from '../../support/browser.js';
import { compileFiles, compileTokens } from '../../support/compile.js';
import { expectStyles } from '../../support/styles.js';

const color = (value) => ({ value, type: 'color' });
const page = (value) => ({ page: color(value) });
const bg = (value) => ({ 'background-color': value });
const theme = (name, selectedTokenSets, group?) => ({ name, group, selectedTokenSets });
const order = (...tokenSetOrder) => ({ tokenSetOrder });

describe('$themes', () => {
  browserTest('groups are axes that combine, and the group named brand gives brands', async () => {
    const result = await compileFiles(
      {
        'tokens/brand/fire.json': { hue: color('#f00') },
        'tokens/brand/sea.json': { hue: color('#00f') },
        'tokens/mode/dark.json': page('{hue}'),
        'tokens/mode/light.json': page('#fff'),
        'tokens/roomy.json': { row: { $value: '16', $type: 'spacing' } },
        'tokens/tight.json': { row: { $value: '4', $type: 'spacing' } },
        'tokens/$themes.json': [
          theme('Fire', { 'brand/fire': 'enabled' }, 'Brand'),
          theme('Deep Sea', { 'brand/sea': 'enabled' }, 'Brand'),
          theme('Dark', { 'mode/dark': 'enabled', 'mode/light': 'disabled' }, 'Color scheme'),
          theme('Light', { 'mode/light': 'enabled' }, 'Color scheme'),
          theme('Roomy', { roomy: 'enabled' }, 'Density'),
          theme('Tight', { tight: 'enabled' }, 'Density'),
        ],
      },
      { brands: ['deep-sea'] },
    );
    expect(result.report).toBe('');
    await expectStyles(result, {
      'bg-page p-row': { ...bg('#fff'), padding: '16px' },
      'color-scheme=dark > density=tight > bg-page p-row': { ...bg('#00f'), padding: '4px' },
      'dark > bg-page': bg('#00f'),
      'dark > color-scheme=light > bg-page': bg('#fff'),
    });
  });

  browserTest('an enabled set beats a source set that comes later', async () => {
    const result = await compileTokens({
      day: page('#fff'),
      night: page('#000'),
      $themes: [theme('Day', { day: 'enabled', night: 'source' }), theme('Night', { day: 'source', night: 'enabled' })],
      $metadata: order('night', 'day'),
    });
    await expectStyles(result, { 'bg-page': bg('#fff'), 'night > bg-page': bg('#000') });
  });

  browserTest("a group that lists another's light set does not hide its dark one", async () => {
    const result = await compileTokens({
      dark: page('#000'),
      light: page('#fff'),
      parts: { card: color('{page}') },
      $themes: [
        theme('Light', { light: 'enabled' }, 'Mode'),
        theme('Dark', { dark: 'enabled' }, 'Mode'),
        theme('All', { light: 'enabled', parts: 'enabled' }, 'Parts'),
      ],
      $metadata: order('dark', 'light', 'parts'),
    });
    await expectStyles(result, { 'bg-card': bg('#fff'), 'mode=dark > bg-card': bg('#000') });
  });

  browserTest('a set that is only ever a source has variables and no utilities', async () => {
    const result = await compileTokens({
      base: { ink: color('#123456') },
      app: page('{ink}'),
      $themes: [theme('Only', { base: 'source', app: 'enabled' })],
    });
    await expectStyles(result, { 'bg-page': bg('#123456'), 'bg-ink': { ...bg('transparent'), '--ink': '#123456' } });
  });

  test('unused sets and missing sets get one warning each', async () => {
    const { report, codes, css } = await compileTokens({
      app: page('#fff'),
      draft: { a: color('{nothing}') },
      old: { b: color('#111') },
      $themes: [theme('A', { app: 'enabled', gone: 'source', lost: 'enabled', removed: 'disabled' })],
    });
    expect(codes.sort()).toEqual(['ignored-file', 'invalid-themes']);
    expect(report).toContain('No theme uses 2 sets, whose tokens are left out: draft, old');
    expect(report).toContain('2 sets that the export does not have: gone, lost');
    expect(css()).not.toContain('--b:');
  });

  test.each([
    ['text', '$themes is not a list'],
    [[null], 'has no name'],
    [[{ name: 'A' }], 'has no "selectedTokenSets"'],
    [[theme('?', { app: 'enabled' })], 'needs a letter or a digit in "?"'],
    [[theme('A', { app: 'on' })], 'gives the set "app" the status "on"'],
    [[theme('A b', { app: 'enabled' }), theme('a-b', { app: 'enabled' })], 'also theme="a-b"'],
  ])('%j is reported with its place', async (themes, message) => {
    const { report } = await compileFiles({
      'tokens/app.json': page('#fff'),
      'tokens/$themes.json': JSON.stringify(themes),
    });
    expect(report).toContain(message);
    expect(report).toContain('tokens/$themes.json:1');
  });

  test('an export in a subfolder is found, and a file beside it overrides it', async () => {
    const { report, css } = await compileFiles({
      'tokens/figma/app.json': { ...page('#fff'), ink: color('#111111') },
      'tokens/figma/$themes.json': [theme('A', { app: 'enabled' })],
      'tokens/extra.json': page('{ink}'),
    });
    expect(report).toBe('');
    expect(css()).toContain('--page: var(--ink);');
  });
});

describe('without $themes', () => {
  test('later sets win, also where $metadata is stale, and settings files are skipped', async () => {
    const { codes, css } = await compileFiles({
      'tokens/a.json': page('#aaaaaa'),
      'tokens/moved/z.json': { ...page('#ffffff'), ink: color('#111111') },
      'tokens/settings.json': { editor: 'vim' },
      'tokens/$tool.json': { version: 1 },
      'tokens/$metadata.json': order('gone', 'z', 'a'),
    });
    expect(codes).toEqual(['ignored-file']);
    expect(css()).toContain('--page: #aaaaaa;');
  });

  browserTest('sets named light and dark are themes', async () => {
    const result = await compileTokens({
      base: { ink: color('#111') },
      'Mode/Dark': page('{ink}'),
      'Mode/Light': page('#fff'),
      'dark blue': { navy: color('#004') },
    });
    expect(result.report).toBe('');
    await expectStyles(result, { 'bg-page': bg('#fff'), 'dark > bg-page': bg('#111'), 'bg-navy': bg('#004') });
  });

  browserTest('a dark set with no light one changes the other sets', async () => {
    const result = await compileTokens({
      dark: page('#000'),
      global: page('#fff'),
      $metadata: order('dark', 'global'),
    });
    await expectStyles(result, { 'dark > bg-page': bg('#000'), 'dark > light > bg-page': bg('#fff') });
  });

  browserTest('a set that is wholly replaced is warned of, until the config makes a theme', async () => {
    const tokens = { calm: page('#fff'), loud: page('#f00'), $metadata: order('calm', 'loud') };
    expect((await compileTokens(tokens)).report).toContain('Later sets replace every token of 1 set: calm');
    const result = await compileTokens(tokens, { themes: { loud: { source: 'loud' } } });
    expect(result.report).toBe('');
    await expectStyles(result, { 'bg-page': bg('#fff'), 'loud > bg-page': bg('#f00') });
  });
});

describe('what is not an export', () => {
  test.each([
    ['references that hold the top key', { base: { ink: color('#111') }, app: page('{base.ink}') }, '--base-ink:'],
    ['no references', { light: page('#fff'), dark: page('#000') }, '--dark-page:'],
    ['a leftover $themes', { base: { ink: color('#111'), fg: color('{base.ink}') }, $themes: [] }, '--base-fg:'],
  ])('a file with %s keeps its top keys', async (_, tokens, variable) => {
    expect((await compileTokens(tokens)).css()).toContain(variable);
  });

  test('one reference that forgets "color" is a broken reference', async () => {
    const { codes } = await compileTokens({ color: { ink: color('#111') }, text: { body: color('{ink}') } });
    expect(codes).toEqual(['broken-reference']);
  });

  test('a brands folder outweighs a stray $metadata.json', async () => {
    const { brands } = await compileFiles({
      'tokens/brands/a/x.json': page('#fff'),
      'tokens/$metadata.json': order('x'),
    });
    expect(brands.map(({ name }) => name)).toEqual(['a']);
  });

  browserTest('light and dark files in a plain folder are themes, in brands too', async () => {
    const result = await compileFiles({
      'tokens/colors.light.json': page('#fff'),
      'tokens/colors.dark.json': page('#000'),
      'tokens/light-blue.json': { sky: color('#ccf') },
      'tokens/dark-blue.json': { navy: color('#004') },
      'tokens/brands/a/colors.dark.json': page('{navy}'),
    });
    expect(result.report).toBe('');
    await expectStyles(result, { 'bg-page': bg('#fff'), 'dark > bg-page': bg('#004'), 'bg-navy': bg('#004') });
  });
});
