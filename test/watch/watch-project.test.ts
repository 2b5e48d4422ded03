import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { renameSync, symlinkSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { compile } from '../../src/index.js';
import { type WatchEvent, watchProject } from '../../src/watch/watch-project.js';
import { CLI } from '../support/cli.js';
import { createProject, type Files, type Project } from '../support/project.js';

const BRANDS = {
  'tokens/core/color.json': { color: { accent: '#111111', page: { _: '#ffffff', dark: '#000000' } } },
  'tokens/components/button.json': { button: { bg: '{color.accent}' } },
  'tokens/brands/sea/color.json': { color: { accent: '#0000aa' } },
  'tokens/brands/sun/color.json': { color: { accent: '#ffaa00' } },
};

const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 15_000, interval: 20 });

async function watched(files: Files, prepare?: (project: Project) => void) {
  const project = createProject(files);
  prepare?.(project);
  const events: WatchEvent[] = [];
  const options = { cwd: project.root, format: 'tailwind' } as const;
  const watcher = await watchProject(options, (event) => events.push(event));
  onTestFinished(() => watcher.close());
  const onDisk = () =>
    Object.fromEntries(project.list('_generated').map((path) => [path, project.read(`_generated/${path}`)]));
  return {
    ...project,
    last: () => events.at(-1).result,
    holds: (brand: string, text: string) =>
      eventually(() => expect(project.read(`_generated/brands/${brand}/vars.css`)).toContain(text)),
    async matchesColdBuild() {
      const { files: cold, diagnostics } = await compile(options);
      await eventually(() => {
        expect(onDisk()).toEqual(Object.fromEntries(cold.map(({ path, content }) => [path, content])));
        expect(events.at(-1).result.diagnostics).toEqual(diagnostics);
      });
    },
  };
}

test('after any edit the output is that of a cold build', async () => {
  const project = await watched(BRANDS);
  const edits = [
    () => project.write({ 'tokens/brands/sea/color.json': { color: { accent: '#0000bb' } } }),
    () => project.write({ 'tokens/brands/sea/themes/dim.json': { color: { accent: '#000011' } } }),
    () => project.write({ 'tokens/brands/sun/more.json': { color: { page: { dark: '#221100' }, odd: 'bleu' } } }),
    () => project.write({ 'tokens/brands/moss/color.json': { color: { accent: '#00aa00' } } }),
    () => project.write({ 'tokens/core/color.json': { color: { accent: '#222222', page: { _: '#fafafa' } } } }),
    () => renameSync(project.path('tokens/brands/sun'), project.path('tokens/brands/dawn')),
    () => renameSync(project.path('tokens/components'), project.path('tokens/semantic')),
    () => project.write({ 'tokens/semantic/button.json': { button: { bg: '{color.page}' } } }),
    () => project.remove('tokens/brands/sea'),
  ];
  for (const edit of edits) {
    edit();
    await project.matchesColdBuild();
  }
});

test("a fault keeps the last output, and its fix also writes another brand's edit", async () => {
  const project = await watched(BRANDS);
  project.write({ 'tokens/brands/sea/color.json': '{ "color": ' });
  await eventually(() => expect(project.last().diagnostics).toMatchObject([{ code: 'syntax' }]));
  const failed = project.last();
  project.write({ 'tokens/brands/sun/color.json': { color: { accent: '#ffbb00' } } });
  await eventually(() => expect(project.last()).not.toBe(failed));
  await project.holds('sun', '#ffaa00');
  project.write({ 'tokens/brands/sea/color.json': { color: { accent: '#0000cc' } } });
  await project.matchesColdBuild();
});

test('saves by renaming are followed, again and again', async () => {
  const project = await watched(BRANDS);
  for (const accent of ['#000001', '#000002', '#000003']) {
    project.write({ 'tokens/brands/sea/.color.json.swp': { color: { accent } } });
    renameSync(project.path('tokens/brands/sea/.color.json.swp'), project.path('tokens/brands/sea/color.json'));
    await project.holds('sea', accent);
  }
});

test('a tokens folder that comes later, and a file behind a link, are followed', async () => {
  const project = await watched({ 'elsewhere/color.json': { color: { ink: '#000001' } } });
  expect(project.last().ok).toBe(false);
  project.write({ 'tokens/space.json': { space: { md: '4px' } } });
  symlinkSync(project.path('elsewhere/color.json'), project.path('tokens/color.json'));
  await project.holds('default', '#000001');
  project.write({ 'elsewhere/color.json': { color: { ink: '#000002' } } });
  await project.holds('default', '#000002');
});

test.each(['ts', 'mjs', 'cjs', 'json'])(
  'a new config, and the .%s file that it imports, are followed',
  async (kind) => {
    const project = await watched(BRANDS);
    const lead = { json: '', cjs: 'module.exports = ' }[kind] ?? 'export default ';
    project.write({
      [`shared.${kind}`]: `${lead}{ "colorFormat": "rgb" }`,
      'config/synapse.config.mjs': `import shared from '../shared.${kind}';\nexport default { ...shared };`,
    });
    await project.holds('sea', 'rgb(0 0 170)');
    project.write({ [`shared.${kind}`]: `${lead}{ "colorFormat": "wrong" }` });
    await eventually(() => expect(project.last().diagnostics).toMatchObject([{ code: 'invalid-config' }]));
    project.write({ [`shared.${kind}`]: `${lead}{ "colorFormat": "hsl" }` });
    await project.holds('sea', 'hsl(240');
  },
);

test('the command reports each build, and ends with 0 on Ctrl-C', async () => {
  const project = createProject(BRANDS);
  const child = spawn(process.execPath, [CLI, 'build', '--watch'], { cwd: project.root });
  onTestFinished(() => void child.kill());
  let printed = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (printed += data));
  await eventually(() => expect(printed).toMatch(/Built 2 brands.*Watching/s));
  project.write({ 'tokens/brands/sea/color.json': { color: { accent: '{nowhere}' } } });
  await eventually(() => expect(printed).toContain('error[broken-reference]'));
  project.write({ 'tokens/brands/sea/color.json': { color: { accent: '#0000cc' } } });
  await eventually(() => expect(printed).toContain('Rebuilt: 2 files written'));
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([0, null]);
});
