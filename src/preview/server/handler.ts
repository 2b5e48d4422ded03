import type { IncomingMessage, ServerResponse } from 'node:http';
import { dirname, resolve } from 'node:path';
import type { Settings } from '../../config/settings.js';
import { messageOf } from '../../diagnostics/diagnostic.js';
import { show } from '../../diagnostics/wording.js';
import { disk } from '../../read/disk.js';
import type { WatchEvent } from '../../watch/watch-project.js';
import { applyEdits, type Rules } from '../../write-back/apply.js';
import { Refusal } from '../../write-back/refusal.js';
import { browserScript, explorerHtml } from '../assets.js';
import { panelObjection } from '../controls/panel-rules.js';
import { HttpFault, send, sendJson, setSafetyHeaders } from './answer.js';
import type { ApplyAnswer, BuildMessage } from './api.js';
import { readApplyRequest } from './apply-request.js';
import { Builds } from './builds.js';
import { allowedOrigin, hasOwnHost } from './guards.js';
import type { PreviewHandler, PreviewOptions } from './options.js';

type Route = (request: IncomingMessage, response: ServerResponse) => void | Promise<void>;

const STATUS: Record<Refusal['kind'], number> = { invalid: 400, stale: 409, failed: 500 };

function writeRootOf({ root, tokens }: Settings, { writeRoot }: PreviewOptions): string {
  const path = resolve(root, writeRoot ?? tokens);
  return writeRoot === undefined && disk.stat(path)?.kind === 'file' ? dirname(path) : path;
}

function brandNameIn(path: string): string | undefined {
  try {
    const name = /^\/brands\/(.+)\.json$/.exec(path)?.[1];
    return name && decodeURIComponent(name);
  } catch {
    return undefined;
  }
}

function fail(response: ServerResponse, thrown: unknown): void {
  const status =
    thrown instanceof HttpFault ? thrown.status : thrown instanceof Refusal ? STATUS[thrown.kind] : undefined;
  const error = status ? messageOf(thrown) : `Synapse failed unexpectedly: ${messageOf(thrown).split('\n')[0]}`;
  if (response.headersSent) response.end();
  else sendJson(response, { ok: false, error }, status ?? 500);
}

class Preview {
  private readonly builds = new Builds();
  private readonly streams = new Set<ServerResponse>();
  private applying: Promise<unknown> = Promise.resolve();

  private readonly pages = new Map<string, Route>([
    ['/', (_, response) => send(response, 'text/html', explorerHtml())],
    ['/explorer.js', (_, response) => send(response, 'text/javascript', browserScript('explorer'))],
    ['/panel.js', (_, response) => send(response, 'text/javascript', browserScript('panel'))],
    ['/catalog.json', (_, response) => sendJson(response, this.builds.catalog)],
    ['/events', (request, response) => this.stream(request, response)],
    ['/healthz', (request, response) => this.health(request, response)],
  ]);

  constructor(private readonly options: PreviewOptions) {}

  update(event: WatchEvent): void {
    this.builds.update(event);
    for (const stream of this.streams) this.announce(stream);
  }

  async close(): Promise<void> {
    for (const stream of this.streams) stream.end();
    this.streams.clear();
    await this.applying;
  }

  async handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    setSafetyHeaders(response);
    if (!hasOwnHost(request, this.options))
      throw new HttpFault(403, 'The Host header does not name this server. Use the address that it printed.');
    const origin = allowedOrigin(request, this.options);
    // A host such as Vite may have allowed more origins than this handler does.
    if (origin) response.setHeader('access-control-allow-origin', origin);
    else response.removeHeader('access-control-allow-origin');
    const [path = '/'] = (request.url ?? '/').split('?');
    const page = this.pages.get(path) ?? this.brandPage(path);
    if (!page && path !== '/apply') throw new HttpFault(404, `There is nothing at ${show(path)}.`);
    const methods = page ? ['GET', 'HEAD'] : ['POST', 'OPTIONS'];
    if (!methods.includes(request.method ?? '')) {
      response.setHeader('allow', methods.join(', '));
      throw new HttpFault(405, `${path} takes ${methods.join(' and ')}.`);
    }
    if (page) return page(request, response);
    if (!origin) {
      const sent = request.headers.origin;
      throw new HttpFault(
        403,
        sent
          ? `The origin ${show(sent)} is not allowed. Name it with --allow-origin.`
          : 'The request has no Origin header.',
      );
    }
    if (request.method === 'POST') return this.apply(request, response);
    response
      .writeHead(204, {
        'access-control-allow-methods': 'POST, OPTIONS',
        'access-control-allow-headers': 'content-type',
      })
      .end();
  }

  private brandPage(path: string): Route | undefined {
    const name = brandNameIn(path);
    const json = name && this.builds.brand(name);
    return json ? (_, response) => send(response, 'application/json', json) : undefined;
  }

  private health({ socket }: IncomingMessage, response: ServerResponse): void {
    const settings = this.builds.lastSettings;
    sendJson(response, {
      ok: true,
      writeRoot: settings ? writeRootOf(settings, this.options) : null,
      port: socket.localPort,
    });
  }

  private announce(stream: ServerResponse): void {
    stream.write(`data: ${JSON.stringify({ version: this.builds.catalog.version } satisfies BuildMessage)}\n\n`);
  }

  private stream({ method }: IncomingMessage, response: ServerResponse): void {
    response.writeHead(200, { 'content-type': 'text/event-stream' });
    if (method === 'HEAD') return void response.end();
    this.streams.add(response.on('close', () => this.streams.delete(response)));
    this.announce(response);
  }

  private async apply(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { version, ...edits } = await readApplyRequest(request);
    const applied = this.applying.then(() => {
      const { settings } = this.builds;
      if (!settings) throw new Refusal('The config has errors, so nothing is edited until they are mended.');
      const rules: Rules = {
        writeRoot: writeRootOf(settings, this.options),
        isStale: (path, bytes) => version !== undefined && this.builds.hasChanged(version, path, bytes),
        objection: (edit) => panelObjection(edit, settings),
      };
      return applyEdits(settings, edits, rules);
    });
    this.applying = applied.catch(() => {});
    const { updated, notes } = await applied;
    const answer: ApplyAnswer = {
      ok: true,
      updated,
      ...(notes.length > 0 && { notes }),
      ...(edits.dryRun && { dryRun: true }),
    };
    sendJson(response, answer);
    if (!edits.dryRun && updated.length > 0) this.options.onApplied?.(updated.map(({ file }) => file));
  }
}

/** The explorer, the panel's data and write-back, as a handler for any Node server. */
export function createPreviewHandler(options: PreviewOptions = {}): PreviewHandler {
  const preview = new Preview(options);
  const handler = (request: IncomingMessage, response: ServerResponse): void => {
    preview.handle(request, response).catch((thrown) => fail(response, thrown));
  };
  return Object.assign(handler, { update: (event: WatchEvent) => preview.update(event), close: () => preview.close() });
}
