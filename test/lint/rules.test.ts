import { expect, test } from 'vitest';
import { loadSettings } from '../../src/config/load-settings.js';
import { PALETTE } from '../../src/lint/defaults.js';
import { lint } from '../../src/lint/lint.js';
import { loadDesignSystem } from '../../src/tailwind/load.js';
import { createProject, REPOSITORY } from '../support/project.js';

const TOKENS = {
  'tokens/core.json': {
    color: { azure: '#3b82f6', red: { 500: '#ef4444' }, line: '#dddddd' },
    space: { 2: '8px', gutter: '1rem', section: '64px' },
    breakpoint: { tablet: '700px' },
  },
  'tokens/semantic.json': {
    action: { primary: '{color.azure}' },
    color: { surface: '#ffffff', old: { $value: '#fefefe', $deprecated: 'Use color.surface' } },
  },
  'tokens/components.json': {
    component: { button: { $type: 'component', $value: { padding: '{space.section}' } } },
  },
};

async function run(classes, files = {}, { unused = false, ...config } = {}) {
  const { root } = createProject({ 'src/a.html': `<a class="${classes}">`, ...files });
  const result = await lint((await loadSettings({ cwd: root, ...config })).settings, { unused });
  expect(result.diagnostics).toEqual([]);
  return result.findings;
}

async function found(...args) {
  return (await run(...args)).map(({ className, suggestion }) =>
    suggestion ? `${className} → ${suggestion}` : className,
  );
}

test('numeric spacing and the palette are prohibited in every disguise, with no tokens', async () => {
  const bad = 'p-4 md:hover:-mt-0.5 !gap-x-2 m-1! [&:nth-child(2)]:px-3 data-[a=b]:bg-red-500/50 text-sky-50/[.3]';
  const fine = 'p-0 mt-0 p-1px p-px p-[4px] bg-[#123] top-1/2 w-4 bg-white bg-brand-500 step-4 [margin:p-4]';
  expect(await found(`${bad} ${fine}`)).toEqual(bad.split(' '));
});

test("the palette is Tailwind's", async () => {
  const { theme } = await loadDesignSystem('@import "tailwindcss";', REPOSITORY);
  const names = [...theme.entries()].flatMap(([key]) => /^--color-(.*)-500$/.exec(key)?.[1] ?? []);
  expect([...PALETTE].sort()).toEqual(names.sort());
});

test('own tokens pass, and others get the nearest, semantic first, with their variants', async () => {
  expect(await found('p-2 bg-red-500 hover:bg-blue-500/50! -mt-5 gap-14 text-rose-600 bg-gray-50', TOKENS)).toEqual([
    'hover:bg-blue-500/50! → hover:bg-action-primary/50!',
    '-mt-5 → -mt-gutter',
    'gap-14 → gap-section',
    'text-rose-600 → text-red-500',
    'bg-gray-50 → bg-surface',
  ]);
});

test('the advice names the brand in which a token is nearest', async () => {
  const files = {
    ...TOKENS,
    'tokens/brands/a/core.json': { color: { azure: '#00ff00' } },
    'tokens/brands/b/core.json': { color: { surface: '#fafafa' } },
  };
  const [{ hint }] = await run('bg-blue-500', files);
  expect(hint).toBe('The nearest token is bg-action-primary (action.primary, #3b82f6 in b).');
});

test('a prefix and a reset hide nothing', async () => {
  const config = { tailwind: { prefix: 'ui', reset: true } };
  expect(await found('ui:p-2 ui:tablet:p-4 ui:bg-surfce bg-surfce c-buton', TOKENS, config)).toEqual([
    'ui:tablet:p-4 → ui:tablet:p-gutter',
    'ui:bg-surfce → ui:bg-surface',
    'c-buton → c-button',
  ]);
});

test('misspelt tokens, breakpoints and components are mended', async () => {
  expect(await found('md:bg-surfce/50 border-t-lnie tablt:p-guter text-action-primery', TOKENS)).toEqual([
    'md:bg-surfce/50 → md:bg-surface/50',
    'border-t-lnie → border-t-line',
    'tablt:p-guter → tablet:p-gutter',
    'text-action-primery → text-action-primary',
  ]);
});

test("the app's own classes and Tailwind's are not misspellings", async () => {
  const css = '.bg-surfaces { } @theme { --color-lines: red; } @utility p-gutters { padding: 0 }';
  const classes =
    'bg-surfaces text-lines p-gutters text-link btn-surface card__line c-badge table hocus:inline my-selection';
  expect(await found(classes, { ...TOKENS, 'styles/app.css': css })).toEqual([]);
});

test('a deprecated token names its successor', async () => {
  expect(await run('dark:text-old', TOKENS)).toMatchObject([
    { code: 'deprecated-token', token: 'color.old', suggestion: 'dark:text-surface' },
  ]);
});

test('a class that only some brands have names those that lack it', async () => {
  const files = {
    ...TOKENS,
    'tokens/brands/a/core.json': { color: { glow: '#0f0' }, space: { 3: '13px' }, text: { lg: '20px' } },
    'tokens/brands/b/core.json': { color: { azure: '#00f' } },
  };
  expect(await run('bg-glow p-3 text-lg bg-azure', files)).toMatchObject([
    { code: 'brand-only-class', className: 'bg-glow', brands: ['b'] },
    { code: 'brand-only-class', className: 'p-3', brands: ['b'] },
  ]);
  expect(await run('bg-glow p-3', files, { brands: 'a' })).toEqual([]);
});

test('unused tokens are those that no class, variable, alias or used component reaches', async () => {
  const files = {
    ...TOKENS,
    'app.css': 'a { color: var(--color-line); @apply p-2; } /* var(--color-old) */',
    'src/b.ts': 'const s = "var(--space-gutter)"; // var(--color-surface)',
  };
  const findings = await run('tablet:bg-action-primary c-button', files, { unused: true });
  expect(findings.map(({ token }) => token).sort()).toEqual(['color.old', 'color.red.500', 'color.surface']);
  expect(findings[0].location.file).toMatch(/^tokens\//);
});

test('a lint config file beats the synapse config, key by key', async () => {
  const files = {
    ...TOKENS,
    '.design-token-lint.json': { prohibited: ['w-{n}', 'bg-azure'], allowed: ['w-3'], semanticPrefixes: ['surf'] },
    'synapse.config.json': { lint: { prohibited: ['p-{n}'], suggestionSuffix: 'Ask us.' } },
  };
  expect(await run('p-4 w-4 md:w-3 w-2 bg-azure bg-surfce', files)).toMatchObject([
    { className: 'w-4', hint: 'The nearest token is w-gutter (space.gutter, 16px). Ask us.' },
    { className: 'bg-azure', hint: 'Ask us.' },
  ]);
});
