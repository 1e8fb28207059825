import { defineConfig } from 'vitest/config';
import { resolve } from './vite.config.ts';

export default defineConfig({
  resolve,
  test: {
    include: ['{shared,electron,tests}/**/*.test.ts'],
    globalSetup: ['tests/support/build.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    restoreMocks: true,
  },
});
