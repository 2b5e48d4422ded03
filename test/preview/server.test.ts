import { request } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { createPreviewHandler } from '../../src/preview/server/handler.js';
import { type PreviewServer, serve } from '../../src/preview/server/serve.js';
import { watchProject } from '../../src/watch/watch-project.js';
import { createProject, type Files } from '../support/project.js';

const APP = 'http://localhost:5173';
const EDIT = { tokens: { '--ink': '#123456' } };

async function start(files: Files = {}) {
  const project = createProject({ 'tokens/a.json': { ink: '#000000', gap: '4px' }, ...files });
  const handler = createPreviewHandler({ allowOrigins: [APP] });
  const watcher = await watchProject({ cwd: project.root }, handler.update, { format: 'tailwind' });
  const { url, close } = (await serve(handler, '127.0.0.1', 0)) as PreviewServer;
  onTestFinished(() => close().then(watcher.close));
  const ask = (method: string, path: string, headers: Record<string, string> = {}, body?: string) =>
    new Promise<{ status?: number; headers: Record<string, unknown>; text: string }>((resolve, reject) => {
      const sent = request(url, { method, path, headers }, async (response) => {
        resolve({ status: response.statusCode, headers: response.headers, text: (await response.toArray()).join('') });
      });
      sent.on('error', reject).end(body);
    });
  const post = (body: unknown, headers: Record<string, string> = { origin: url }) =>
    ask(
      'POST',
      '/apply',
      { 'content-type': 'application/json', ...headers },
      typeof body === 'string' ? body : JSON.stringify(body),
    );
  const get = async (path: string) => JSON.parse((await ask('GET', path)).text);
  return { project, url, port: Number(new URL(url).port), ask, post, get };
}

test('writes on an apply, but not on a dry run, and rebuilds the CSS', async () => {
  const { project, post } = await start();
  const updated = [{ file: 'tokens/a.json', changed: ['--ink'] }];
  expect(JSON.parse((await post({ ...EDIT, dryRun: true })).text)).toMatchObject({ ok: true, updated });
  expect(project.read('tokens/a.json')).toContain('#000000');
  expect(JSON.parse((await post(EDIT, { origin: APP })).text)).toMatchObject({ ok: true, updated });
  await expect.poll(() => project.read('_generated/brands/default/vars.css')).toContain('--ink: #123456');
});

test('loses neither of two applies to one file', async () => {
  const { project, post } = await start();
  await Promise.all([post(EDIT), post({ tokens: { '--gap': '8px' } })]);
  expect(JSON.parse(project.read('tokens/a.json'))).toEqual({ ink: '#123456', gap: '8px' });
});

test('turns down what it should, each with its status, and writes nothing', async () => {
  const { project, url, port, ask, post } = await start();
  const large = { tokens: { '--ink': 'x'.repeat(2 ** 20) } };
  const cases = [
    [400, post('{')],
    [400, post([])],
    [400, post({ tokens: { '--ink': null } })],
    [400, post({ ...EDIT, dryrun: true })],
    [400, post({ ...EDIT, dryRun: 'yes' })],
    [400, post('{ "tokens": { "__proto__": "red" } }')],
    [403, post(EDIT, {})],
    [403, post(EDIT, { origin: 'null' })],
    [403, post(EDIT, { origin: `${APP}0` })],
    [403, post(EDIT, { origin: `http://other.test:${port}`, host: `other.test:${port}` })],
    [403, ask('GET', '/catalog.json', { host: `127.0.0.1.other.test:${port}` })],
    [403, ask('GET', '/catalog.json', { host: 'localhost:1' })],
    [404, ask('GET', '/tokens/a.json')],
    [404, ask('GET', '/brands/..%2Ftokens%2Fa.json')],
    [404, ask('GET', '/brands/%.json')],
    [405, ask('GET', '/apply')],
    [405, ask('POST', '/healthz')],
    [409, post({ ...EDIT, version: 'unknown' })],
    [413, post(large)],
    [413, post(large, { origin: url, 'transfer-encoding': 'chunked' })],
    [415, post(EDIT, { origin: url, 'content-type': 'text/plain' })],
  ] as const;
  const answers = await Promise.all(cases.map(([, answer]) => answer));
  expect(answers.map(({ status }) => status)).toEqual(cases.map(([status]) => status));
  for (const { text } of answers)
    expect(JSON.parse(text)).toEqual({ ok: false, error: expect.not.stringMatching(/\n +at /) });
  expect(project.read('tokens/a.json')).toContain('#000000');
});

test('echoes only an allowed origin', async () => {
  const { ask } = await start();
  for (const [method, path] of [
    ['OPTIONS', '/apply'],
    ['GET', '/brands/default.json'],
  ] as const) {
    const echo = async (origin: string) => (await ask(method, path, { origin })).headers['access-control-allow-origin'];
    expect([await echo(APP), await echo('http://other.test')]).toEqual([APP, undefined]);
  }
});

test('reports its health, and serves a page that cannot be framed or cached', async () => {
  const { project, port, ask, get } = await start();
  expect(await get('/healthz')).toEqual({ ok: true, writeRoot: project.path('tokens'), port });
  expect((await ask('GET', '/', { host: `localhost:${port}` })).headers).toMatchObject({
    'content-type': 'text/html; charset=utf-8',
    'cache-control': 'no-store',
    'x-content-type-options': 'nosniff',
    'content-security-policy': expect.stringContaining("frame-ancestors 'none'"),
  });
});

test('refuses an edit only if its own file has changed since the version that the page has', async () => {
  const { project, post, get } = await start({ 'tokens/b.json': { b: '1px' } });
  const { version } = await get('/catalog.json');
  project.write({ 'tokens/b.json': { b: '2px' } });
  expect((await post({ tokens: { '--b': '3px' }, version })).status).toBe(409);
  expect((await post({ ...EDIT, version })).status).toBe(200);
});

test('announces a faulty build, and keeps the last good tokens', async () => {
  const { project, url, get } = await start();
  const events = (await fetch(`${url}/events`)).body?.pipeThrough(new TextDecoderStream()).getReader();
  await events?.read();
  project.write({ 'tokens/a.json': '{ "ink": ' });
  const message = (await events?.read())?.value;
  const catalog = await get('/catalog.json');
  expect(message).toMatch(/^data: \{"version":".+"\}\n\n/);
  expect(catalog).toMatchObject({ ok: false, brands: [{ name: 'default' }], diagnostics: [{ code: 'syntax' }] });
  expect((await get('/brands/default.json')).tokens).toHaveLength(2);
});

test('holds edits to the locks and bounds of the config', async () => {
  const { post } = await start({ 'synapse.config.json': { panel: { lock: ['ink'], bounds: { gap: { max: 16 } } } } });
  expect(await post(EDIT)).toMatchObject({ status: 400, text: expect.stringContaining('ink is locked') });
  expect(await post({ tokens: { '--gap': '2rem' } })).toMatchObject({
    status: 400,
    text: expect.stringContaining('panel.bounds'),
  });
  expect((await post({ tokens: { '--gap': '1rem' } })).status).toBe(200);
});

test('edits for several themes are written together, or not at all', async () => {
  const { project, post } = await start({ 'tokens/themes/dark.json': { ink: '#ffffff' } });
  const withDark = (ink: string) => post({ ...EDIT, more: [{ theme: 'dark', tokens: { '--ink': ink } }] });
  const inks = () => ['a', 'themes/dark'].map((name) => JSON.parse(project.read(`tokens/${name}.json`)).ink);
  expect([(await withDark('{nowhere}')).status, ...inks()]).toEqual([400, '#000000', '#ffffff']);
  expect([(await withDark('#eeeeee')).status, ...inks()]).toEqual([200, '#123456', '#eeeeee']);
});
