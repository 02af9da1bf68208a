import { defineConfig } from '@playwright/test';
import { chromiumLaunchOptions, headlessShellPath } from './test/support/chromium';

export default defineConfig({
  testDir: 'test/e2e',
  testMatch: '**/*.spec.ts',
  fullyParallel: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: { locale: 'en-GB', launchOptions: chromiumLaunchOptions(headlessShellPath) },
});
