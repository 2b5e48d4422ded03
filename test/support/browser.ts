import { type Browser, chromium, type Page } from 'playwright-core';
import { afterAll, onTestFinished, test } from 'vitest';
import { findChromium, NO_CHROMIUM } from './chromium.js';

export interface PageOptions {
  width?: number;
  colorScheme?: 'light' | 'dark';
}

const executablePath = findChromium();
let browser: Promise<Browser> | undefined;

afterAll(async () => {
  await (await browser)?.close();
});

/** A test that needs Chromium. Without one it is skipped, except in CI, where it fails. */
export function browserTest(title: string, body: () => Promise<void>) {
  // A dev server, a file watcher and a browser can fall out of step on a starved machine.
  test(title, { retry: process.env.CI ? 2 : 0 }, async ({ skip }) => {
    if (!executablePath && process.env.CI) throw new Error(`${NO_CHROMIUM}. Browser tests must run in CI.`);
    if (!executablePath) skip(NO_CHROMIUM);
    await body();
  });
}

/** A page with this CSS and no network, which is closed when the test ends. */
export async function openPage(css: string, body = '', { width = 1000, colorScheme }: PageOptions = {}): Promise<Page> {
  browser ??= chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
  const page = await (await browser).newPage({ viewport: { width, height: 800 }, colorScheme, offline: true });
  onTestFinished(() => page.close());
  await page.setContent(`<!doctype html><body>${body}</body>`);
  await page.addStyleTag({ content: css });
  return page;
}
