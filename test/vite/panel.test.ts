import { request } from 'node:http';
import { expect, test } from 'vitest';
import { synapse } from '../../src/vite/index.js';
import { createProject } from '../support/project.js';
import { serve } from './support.js';

async function start(options = {}, config = {}) {
  const project = createProject({ 'tokens/core.json': { red: '#ff0000' }, 'index.html': '<!doctype html><p>App' });
  const { url } = await serve({ root: project.root, configFile: false, plugins: [synapse(options)], ...config });
  return { project, url, origin: new URL(url).origin };
}

function apply(origin: string, headers: object) {
  const options = { method: 'POST', headers: { 'content-type': 'application/json', ...headers } };
  return new Promise((resolve) => {
    request(`${origin}/__synapse/apply`, options, (answer) => resolve(answer.resume().statusCode)).end(
      '{"tokens":{"--red":"#00ff00"}}',
    );
  });
}

test("the panel's script is added, whatever the app's base", async () => {
  const { url, origin } = await start({}, { base: '/app/' });
  expect(await (await fetch(url)).text()).toContain('src="/__synapse/panel.js"');
  expect(await (await fetch(`${origin}/__synapse/panel.js`)).text()).toContain('synapse-panel');
  expect((await fetch(`${origin}/__synapse`)).url).toBe(`${origin}/__synapse/`);
});

test('only its own origin and host may write, or read the tokens, though Vite allows any local origin', async () => {
  const { project, origin } = await start();
  const other = 'http://localhost:1';
  for (const headers of [{}, { origin: other }, { origin, host: 'other.localhost' }])
    expect(await apply(origin, headers)).toBe(403);
  const read = await fetch(`${origin}/__synapse/catalog.json`, { headers: { origin: other } });
  expect(read.headers.get('access-control-allow-origin')).toBeNull();
  expect(project.read('tokens/core.json')).toContain('#ff0000');
  expect(await apply(origin, { origin })).toBe(200);
  expect(project.read('tokens/core.json')).toContain('#00ff00');
});

test('panel: false adds no script and no route', async () => {
  const { url, origin } = await start({ panel: false });
  expect(await (await fetch(url)).text()).not.toContain('__synapse');
  expect(await apply(origin, { origin })).toBe(404);
});
