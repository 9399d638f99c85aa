import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    maxWorkers: '100%',
    globalSetup: 'test/support/build-first.ts',
    // Only against hangs: no test measures time.
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});
