import { availableParallelism } from 'node:os';
import { defineConfig } from '@playwright/test';
import { chromiumLaunchOptions, headlessShellPath } from './test/support/chromium';

export default defineConfig({
  testDir: 'test/e2e',
  testMatch: '**/*.spec.ts',
  fullyParallel: true,
  // One more than the cores, because a test often waits for the wizard's next poll.
  workers: Math.min(availableParallelism() + 1, 6),
  timeout: 120_000,
  expect: { timeout: 20_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: [['list'], ['./test/support/report-skips.ts']],
  // Spinners and skeletons would keep the software renderer busy through every wait.
  use: {
    locale: 'en-GB',
    contextOptions: { reducedMotion: 'reduce' },
    launchOptions: chromiumLaunchOptions(headlessShellPath),
  },
});
