import { defineConfig } from 'vitest/config';
import { ruleSwitch } from './tests/support/rule-switch.ts';
import { resolve } from './vite.config.ts';

export default defineConfig(({ mode }) => ({
  resolve,
  // Left out when not in use: Vitest keys its cache of transformed modules on the plugins' names, not the environment.
  plugins: process.env.RULE_LOG || process.env.RULE_OFF ? [ruleSwitch] : [],
  test: {
    // Installing takes minutes and needs the package registry, so it is not part of every run.
    include: mode === 'install' ? ['tests/install/*.check.ts'] : ['{shared,electron,tests}/**/*.test.ts'],
    globalSetup: ['tests/support/build.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    restoreMocks: true,
    // Loaded file by file, these take seconds in every test file.
    deps: { optimizer: { ssr: { enabled: true, include: ['date-fns', 'date-fns/locale/es', '@date-fns/tz', 'zod'] } } },
  },
}));
