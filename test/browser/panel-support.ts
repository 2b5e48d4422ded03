import { once } from 'node:events';
import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';
import { createPreviewHandler } from '../../src/preview/server/handler.js';
import { watchProject } from '../../src/watch/watch-project.js';
import { createProject, type Files } from '../support/project.js';
import { visit } from '../vite/support.js';

async function listen(handler) {
  const server = createServer(handler);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${(server.address() as { port: number }).port}`;
}

/** A static page on one origin, with the script tag of a preview server on another. */
export async function pageWithPanel(files: Files, { html = '', brand = 'default', tag = '', isAllowed = true } = {}) {
  const project = createProject(files);
  let preview = '';
  const app = await listen((request, response) => {
    const isCss = request.url === '/app.css';
    response.setHeader('content-type', isCss ? 'text/css' : 'text/html');
    const head = `<link rel="stylesheet" href="/app.css"><script src="${preview}/panel.js" ${tag}></script>`;
    response.end(isCss ? project.read(`_generated/brands/${brand}/vars.css`) : `<!doctype html>${head}${html}`);
  });
  const handler = createPreviewHandler({ allowOrigins: isAllowed ? [app] : [] });
  const watcher = await watchProject({ cwd: project.root }, handler.update);
  onTestFinished(() => watcher.close());
  preview = await listen(handler);
  const page = await visit(app, { hot: false });
  await button(page, 'Edit design tokens').click();
  return { project, page, app, preview };
}

export const button = (page, name: string) => page.getByRole('button', { name, exact: true });

export const input = (page, label: string) => page.getByLabel(label, { exact: true });

/** Searches for a token, and gives the input of its value. */
export async function find(page, id: string) {
  await input(page, 'Search tokens').fill(id);
  return input(page, id);
}
