import { test as base, expect } from '@playwright/test';
import { chromiumPath } from '../../support/chromium';
import { missing } from '../../support/missing';
import { sandboxControl } from '../../support/sandbox-control';
import { startCli } from './start-cli';
import { applyWideFont } from './wide-font';

// Chromium logs these itself for any refused or failed request, including those that a test provokes.
const NETWORK_NOISE = /^Failed to load resource: (the server responded|net::ERR_(?!BLOCKED_BY))/;

/** Collects console errors, which include policy violations, and uncaught exceptions from every page. */
export function watchForErrors(context, errors) {
  context.on('weberror', (error) => errors.push(String(error.error().stack)));
  context.on('console', (message) => {
    if (message.type() === 'error' && !NETWORK_NOISE.test(message.text())) errors.push(message.text());
  });
}

const PHONE_WIDTH = 480;

let customers = 0;

export const test = base.extend<any, any>({
  // Per test: a skip inside a worker's fixture would report that worker's later tests as passed.
  needsChromium: [
    async ({}, use, testInfo) => {
      testInfo.skip(missing(chromiumPath, 'Chromium on PATH or in CHROMIUM_PATH'), 'No Chromium');
      await use();
    },
    { auto: true },
  ],

  sandbox: [
    async ({}, use) => {
      const cli = await startCli(['sandbox', '--port', '0']);
      await use({ ...sandboxControl(cli.url), output: cli.output });
      await cli.stop();
    },
    { scope: 'worker' },
  ],

  /** An address that no other test uses, and so has its own workspaces and faults. */
  email: async ({}, use) => use(`customer-${++customers}@example.com`),

  /** Patterns for the console errors that a test expects. Any other fails it. */
  expectedErrors: async ({}, use) => use([]),

  context: async ({ context, expectedErrors, viewport }, use) => {
    if (viewport.width <= PHONE_WIDTH) await applyWideFont(context);
    const errors = [];
    watchForErrors(context, errors);
    await use(context);
    // A poll that is still inside a route handler would otherwise fail the test as its page closes.
    for (const routed of [context, ...context.pages()]) await routed.unrouteAll({ behavior: 'ignoreErrors' });
    expect(errors.filter((text) => !expectedErrors.some((pattern) => pattern.test(text)))).toEqual([]);
  },
});

export { expect };
