import { inSeconds } from '../support/offers';
import { test } from './support/deployment';
import { expect } from './support/fixtures';
import { expectStep, returnToTab, startOrder } from './support/journey';

// Cross-origin, the page cannot read the API's Date header.
for (const [name, proxyApi, minutes] of [
  ['fast, cross-origin', false, 115],
  ['slow, cross-origin', false, -180],
  ['fast, with proxyApi', true, 180],
] as const) {
  test(`the time limit is the platform’s when the device is ${name}`, async ({
    page,
    sandbox,
    email,
    serve,
  }) => {
    const { url } = await serve({ proxyApi });
    const offer = await sandbox.createOffer();
    await page.clock.install({ time: Date.now() + minutes * 60_000 });
    await startOrder(page, sandbox, { url: new URL(`i/${offer.short_hash}`, url).href }, email);
    await expectStep(page, 'workspace');
    await expect(page.getByText(/is held until|time for this order is up/)).toBeHidden();

    await sandbox.changeDraft(offer, { ttl_expires_at: inSeconds(290) });
    await returnToTab(page);
    await expect(page.getByText('about 5 minutes')).toBeVisible();
  });
}

test('a date in Retry-After, ten minutes away, stops polling for a minute at most', async ({
  page,
  sandbox,
  email,
}) => {
  const offer = await sandbox.createOffer({ simulate: { self_hosted: true, skip_workspace: true } });
  await page.clock.install();
  await startOrder(page, sandbox, offer, email);
  await expectStep(page, 'worker');
  await sandbox.addFault({ email, kind: '429', operation: 'orderDrafts.get', ms: 600_000, as_date: true });
  await expect(page.getByText('We have lost contact')).toBeVisible();
  await sandbox.changeDraft(offer, { join: true });
  await page.clock.fastForward(61_000);
  await expectStep(page, 'review');
});
