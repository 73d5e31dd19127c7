import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/support/seed.ts'],
    // No test measures time. These only end a test that hangs.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
