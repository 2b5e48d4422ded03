import { build } from 'vite';
import { expect, test } from 'vitest';
import { synapse } from '../../src/vite/index.js';
import { createProject } from '../support/project.js';
import { SLOW, serve } from './support.js';

const ink = (color: string) => `@theme { --color-ink: ${color}; }`;

test('types a stylesheet with no tokens, and follows its imports through a fault', async () => {
  const project = createProject({ 'app.css': '@import "@/ink.css";', 'src/ink.css': ink('#123456') });
  const { log } = await serve({
    root: project.root,
    resolve: { alias: { '@': project.path('src') } },
    plugins: [synapse({ input: 'app.css', outputDir: 'src/theme' })],
  });
  const theme = () => project.read('src/theme/theme.ts');
  expect(theme()).toContain('#123456');
  expect(log()).not.toContain('tokens');

  project.write({ 'src/ink.css': '@import "./later.css";' });
  await expect.poll(log, SLOW).toContain('"./later.css" was not found');
  expect(theme()).toContain('#123456');
  project.write({ 'src/later.css': ink('#654321') });
  await expect.poll(theme, SLOW).toContain('#654321');
});

function bundle(project, options) {
  project.write({ 'index.html': '<script type="module" src="/main.js"></script>' });
  project.write({
    'main.js': 'import { defaultTheme } from "./_generated/theme.ts"; console.log(defaultTheme.colors.ink)',
  });
  return build({ root: project.root, logLevel: 'silent', build: { write: false }, plugins: [synapse(options)] });
}

test('vite build makes the tokens, then the types of a stylesheet that imports them', async () => {
  const project = createProject({
    'tokens/core.json': { color: { ink: '#123456' } },
    'app.css': '@import "./_generated/brands/default/theme.css";',
  });
  expect((await bundle(project, { input: 'app.css' })).output[0].code).toContain('#123456');
});

test('vite build fails with the place of a fault in the stylesheet', async () => {
  await expect(bundle(createProject({ 'app.css': '\n@theme {' }), { input: 'app.css' })).rejects.toThrow('app.css:2:1');
});
