import { defineConfig } from '@playwright/test';
import type { Options } from './test/e2e/fixtures.ts';
import { findBrowser } from './tools/setup/browser.ts';

// Every test runs in both shells, against the built product.
export default defineConfig<Options>({
  testDir: 'test/e2e',
  testMatch: '*.e2e.ts',
  timeout: 180_000,
  expect: { timeout: 20_000 },
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  retries: process.env.CI ? 1 : 0,
  reporter: [['dot'], ['./test/e2e/skipped-reporter.ts']],
  use: { actionTimeout: 20_000, launchOptions: { executablePath: findBrowser() } },
  projects: [
    { name: 'chromium', use: { shell: 'browser' } },
    { name: 'electron', use: { shell: 'desktop' }, workers: 1 },
  ],
});
