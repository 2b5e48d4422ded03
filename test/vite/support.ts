import { stripVTControlCharacters } from 'node:util';
import { createLogger, createServer, type InlineConfig } from 'vite';
import { expect, onTestFinished } from 'vitest';
import { openPage, type PageOptions } from '../support/browser.js';

export const SLOW = { timeout: 20_000 };

/** A logger that keeps what Vite would have printed. */
export function recordingLogger() {
  const lines: string[] = [];
  const record = (message: string) => void lines.push(stripVTControlCharacters(message));
  return {
    logger: { ...createLogger('silent'), info: record, warn: record, error: record },
    log: () => lines.join('\n'),
  };
}

/** A real dev server on a free port of the loopback address, which is closed when the test ends. */
export async function serve(config: InlineConfig) {
  const { logger, log } = recordingLogger();
  const server = await createServer({ ...config, customLogger: logger, server: { host: '127.0.0.1', port: 0 } });
  onTestFinished(() => server.close());
  await server.listen();
  return { server, log, url: server.resolvedUrls.local[0] };
}

/** Opens a page of a local server. In development it waits until the page can hear of updates. */
export async function visit(url: string, { hot = true, ...options }: PageOptions & { hot?: boolean } = {}) {
  const page = await openPage('*{}', '', options);
  await page.context().setOffline(false);
  const connected = hot && page.waitForEvent('console', (message) => message.text() === '[vite] connected.');
  await Promise.all([page.goto(url), connected]);
  return page;
}

export function expectStyle(page, selector: string, property: string) {
  const read = () =>
    page
      .$eval(selector, (element, name) => getComputedStyle(element).getPropertyValue(name), property)
      // The page may be reloading.
      .catch(String);
  return expect.poll(read, SLOW);
}
