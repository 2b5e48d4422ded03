import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/support/global-setup.ts',
    // A project without node_modules keeps its cache here, and not in the user's home.
    env: { XDG_CACHE_HOME: fileURLToPath(new URL('node_modules/.cache/test', import.meta.url)) },
    // Tests start processes and a browser, which is slow on a busy machine.
    testTimeout: 60_000,
    hookTimeout: 60_000,
    // Most of the time goes on waiting for those, so a core need not be kept free.
    maxWorkers: '100%',
  },
});
