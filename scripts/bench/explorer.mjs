// Times the explorer on a generated project: node scripts/bench/explorer.mjs <path of Chromium>
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { generateProject } from './project.mjs';

/** In the page: the median time from an action to the end of the frame that shows it. */
async function timeActions() {
  const drawn = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const median = async (act) => {
    const times = [];
    for (let i = 0; i < 15; i++) {
      const start = performance.now();
      act(i);
      await drawn();
      times.push(performance.now() - start);
    }
    return Math.round(times.sort((a, b) => a - b)[7]);
  };
  const [main, search] = [document.querySelector('main'), document.querySelector('#search')];
  const themes = document.querySelectorAll('[name=Theme]');
  const type = (text) => Object.assign(search, { value: text }).dispatchEvent(new Event('input'));
  return {
    scroll: await median(() => main.scrollBy(0, 120)),
    jump: await median((i) => main.scrollTo(0, (main.scrollHeight * (i + 1)) / 16)),
    theme: await median((i) => themes[(i + 1) % 2].click()),
    search: await median((i) => type(String(i))),
  };
}

const root = mkdtempSync(join(tmpdir(), 'synapse-bench-'));
generateProject(root, 2, 10_000);
const browser = await chromium.launch({ executablePath: process.argv[2] });
const cli = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));
const server = spawn(process.execPath, [cli, 'preview', '--port', '0', '--quiet'], { cwd: root });
try {
  const [url] = await once(server.stdout, 'data');
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  const start = performance.now();
  await page.goto(String(url).trim());
  await page.waitForFunction(() => document.querySelector('.cell') !== null);
  const open = Math.round(performance.now() - start);
  console.log('Milliseconds:', { open, ...(await page.evaluate(timeActions)) });
} finally {
  await browser.close();
  server.kill();
  await once(server, 'close');
  rmSync(root, { recursive: true });
}
