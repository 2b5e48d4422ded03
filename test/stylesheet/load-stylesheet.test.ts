import { describe, expect, test } from 'vitest';
import { loadStylesheet } from '../../src/stylesheet/load-stylesheet.js';
import { createProject } from '../support/project.js';

function load(files) {
  const { root } = createProject(typeof files === 'string' ? { 'app.css': files } : files);
  return loadStylesheet({ file: 'app.css' }, { root });
}

const faults = ({ diagnostics }) =>
  diagnostics.map(({ code, location: at }) => `${code} ${at?.file}:${at?.line}:${at?.column}`);

describe('imports', () => {
  test('follows paths, url(), layers and packages, in the order of the source', () => {
    const sheet = load({
      'app.css': `@import "tailwindcss" prefix(ui); @import url(css/a.css) layer(brand); @import "@acme/ui"; :root { --d: 4 }`,
      'css/a.css': '@import "./b"; :root { --b: 2 }',
      'css/b.css': ':root { --a: 1 }',
      'node_modules/@acme/ui/package.json': { exports: { '.': { style: './ui.css', default: './ui.js' } } },
      'node_modules/@acme/ui/ui.css': ':root { --c: 3 }',
    });
    expect(sheet.variables.map(({ name, layer, location }) => [name, layer, location.file])).toEqual([
      ['--a', 'brand', 'css/b.css'],
      ['--b', 'brand', 'css/a.css'],
      ['--c', '', 'node_modules/@acme/ui/ui.css'],
      ['--d', '', 'app.css'],
    ]);
    expect([sheet.prefix, sheet.tailwind?.location.line, sheet.diagnostics]).toEqual(['ui', 1, []]);
  });

  test('notes a URL, and skips the import that closes a circle', () => {
    const sheet = load({
      'app.css': '@import url("https://fonts.invalid/css?w=400;700"); @import "./a.css";',
      'a.css': '\n@import "./app.css"; :root { --a: 1 }',
    });
    expect(sheet.remote.map(({ url }) => url)).toEqual(['https://fonts.invalid/css?w=400;700']);
    expect(faults(sheet)).toEqual(['circular-import a.css:2:1']);
    expect(sheet.variables).toHaveLength(1);
  });

  test('places every missing import and syntax error', () => {
    const sheet = load({ 'app.css': '@import "./them.css";\n@import "./theme.css";', 'theme.css': '\n:root { --a: 1' });
    expect(faults(sheet)).toEqual(['missing-import app.css:1:1', 'syntax theme.css:2:1']);
    expect(sheet.diagnostics[0].hint).toContain('Did you mean "theme.css"?');
  });

  test('stops at imports that double with every file', () => {
    const files = Array.from({ length: 30 }, (_, i) => [`${i}.css`, `@import "./${i + 1}.css";`.repeat(2)]);
    const sheet = load({ ...Object.fromEntries(files), '30.css': '', 'app.css': '@import "./0.css";' });
    expect(sheet.diagnostics.map(({ code }) => code)).toEqual(['limit']);
  });

  test.each(['utf8', 'utf16le'])('reads %s with a byte-order mark and CRLF', (encoding) => {
    const sheet = load({
      'app.css': Buffer.from('\ufeff@theme inline {\r\n  --font-a: "É  a",\r\n serif;\r\n}', encoding),
    });
    expect(sheet.variables).toMatchObject([
      { value: '"É  a", serif', location: { line: 2, column: 3 }, scopes: [{ kind: '@theme', modes: ['inline'] }] },
    ]);
  });
});

test.each([
  ['@layer base { html, :host { --x: 2 } }', ['root', 'root']],
  ['.dark { --x: 2 }', ['dark']],
  [':root, [data-theme=light] { --x: 2 }', ['root', 'light']],
  [':root { &.ocean { --x: 2 } }', ['ocean']],
  ['.ocean { --a: 2 }', ['ocean']],
  ['[data-density="compact"] { --a: 2 }', ['density-compact']],
  ['.dark .theme-blue { --a: 2 }', ['dark-theme-blue']],
  ['@media (prefers-color-scheme: dark) { :root:not(.light) { --x: 2 } }', ['dark']],
  [':root { @variant dark { --x: 2 } }', ['dark']],
  [':root { @variant night { --x: 2 } } @custom-variant night (&:where([data-theme=night]));', ['night']],
  ['@custom-variant hc { &.contrast { @slot } } :root { @variant hc { --x: 2 } }', ['contrast']],
  ['.btn { --x: 2 }', ['local']],
  ['.card { padding: 0; --a: 2 }', ['local']],
  ['.dark .btn { --a: 2 }', ['local']],
  ['[data-state=open] { --a: 2 }', ['local']],
  [':root:hover, a { --a: 2 }', ['local', 'local']],
  ['@utility dark { --a: 2 }', ['local']],
])('%s has the scopes %j', (css, expected) => {
  const { scopes } = load(`:root { --a: 1 } ${css}`).variables.at(-1);
  expect(scopes.map(({ kind, name }) => name ?? kind)).toEqual(expected);
});

test('gives keyframes, utilities and other rules', () => {
  const sheet = load(
    '@theme { @keyframes pop { to { scale: 1 } } } @utility tall { height: 9px } a { &:hover { top: 0 } }',
  );
  expect(sheet.keyframes).toMatchObject([{ params: 'pop', inTheme: true }]);
  expect(sheet.utilities).toMatchObject([{ params: 'tall' }]);
  expect(sheet.rules.map(({ selectors }) => selectors)).toEqual([['.tall'], ['a:hover']]);
});
