import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];

export const NO_CHROMIUM = 'Chromium was not found on PATH, and SYNAPSE_CHROMIUM does not name it';

export function findChromium(env = process.env) {
  if (env.SYNAPSE_CHROMIUM) return env.SYNAPSE_CHROMIUM;
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean);
  return NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}
