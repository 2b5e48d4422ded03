import { findChromium, NO_CHROMIUM } from './chromium.js';

/** Says it at the end of the run, where it is seen: the default reporter only counts skipped tests. */
export function teardown() {
  if (!findChromium() && !process.env.CI) console.warn(`Browser tests were skipped: ${NO_CHROMIUM}.`);
}
