import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'tests/browser',
  globalSetup: './tests/support/build.ts',
  fullyParallel: true,
  workers: 2,
  timeout: 180_000,
  expect: { timeout: 15_000 },
  forbidOnly: true,
  reporter: 'dot',
  use: {
    viewport: { width: 1366, height: 768 },
    locale: 'es-ES',
    actionTimeout: 15_000,
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: process.env.TELEFONEMA_CHROMIUM || undefined },
  },
  projects: [
    { name: 'chromium', grepInvert: /@pictures/ },
    { name: 'pictures', grep: /@pictures/ },
    { name: 'electron', grep: /@desktop/ },
  ],
});
