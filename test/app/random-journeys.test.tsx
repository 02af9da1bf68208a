// @vitest-environment jsdom
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { startCli } from '../e2e/support/start-cli';
import { installInProcessWorker } from '../support/in-process-worker';
import { sandboxControl } from '../support/sandbox-control';
import { randomJourney } from './support/random-journey';

const seeds = process.env.JOURNEY_SEED
  ? [Number(process.env.JOURNEY_SEED)]
  : Array.from({ length: 200 }, (_, seed) => seed);

let cli;

beforeAll(async () => {
  cli = await startCli(['sandbox', '--port', '0']);
  installInProcessWorker();
  vi.stubGlobal('open', () => null);
  vi.stubGlobal('scrollTo', () => {});
});

afterAll(() => cli.stop());

test.each(seeds)('journey %i ends in exactly one install, with the reviewed values', async (seed) => {
  const { values, isPaid, drafts, workspaces, checkouts, installs } = await randomJourney(
    sandboxControl(cli.url),
    seed,
  );
  expect(installs.map((install) => install.field_values)).toEqual([values]);
  expect([drafts.length, workspaces.length]).toEqual([1, 1]);
  const undeclined = checkouts.map(({ state }) => state).filter((state) => state !== 'payment_failed');
  expect(undeclined).toEqual(isPaid ? ['paid'] : []);
});
