import { expect } from 'vitest';
import { test } from './support/customer';
import { randomJourney } from './support/random-journey';

const seeds = process.env.JOURNEY_SEED
  ? [Number(process.env.JOURNEY_SEED)]
  : Array.from({ length: 200 }, (_, seed) => seed);

test.for(seeds)(
  'journey %i ends in exactly one install, with the reviewed values',
  async (seed, { sandbox }) => {
    const { values, isPaid, drafts, workspaces, checkouts, installs } = await randomJourney(sandbox, seed);
    expect(installs.map((install) => install.field_values)).toEqual([values]);
    expect([drafts.length, workspaces.length]).toEqual([1, 1]);
    const undeclined = checkouts.map(({ state }) => state).filter((state) => state !== 'payment_failed');
    expect(undeclined).toEqual(isPaid ? ['paid'] : []);
  },
);
