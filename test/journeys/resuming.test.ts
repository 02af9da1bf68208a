import { waitFor } from '@testing-library/dom';
import { expect } from 'vitest';
import { PAID, WITH_FORM } from '../support/offers';
import { test } from './support/customer';

test('an install made on another device wins over an order that timed out here', async ({
  sandbox,
  claim,
}) => {
  const offer = await sandbox.createOffer({ max_uses: null });
  const here = await claim(offer);
  await here.at('workspace');
  await sandbox.changeDraft(offer, { terminate: 'timeout' });
  const elsewhere = await claim(offer, { elsewhere: true });
  await elsewhere.passAll('workspace', 'review');
  await elsewhere.at('done');
  await here.reload();
  await here.at('done');
});

test('an offer with uses left can be installed a second time, on purpose only', async ({
  sandbox,
  claim,
}) => {
  const offer = await sandbox.createOffer({ max_uses: 2 });
  const customer = await claim(offer);
  await customer.passAll('workspace', 'review');
  await customer.at('done');
  await customer.reload();
  await customer.press('Install another copy');
  await customer.at('workspace');
  expect((await sandbox.inspect(offer)).drafts).toHaveLength(2);
});

test('damaged stored data is ignored', async ({ sandbox, claim }) => {
  const customer = await claim(await sandbox.createOffer(WITH_FORM));
  await customer.pass('workspace');
  await customer.at('configure');
  expect(localStorage).not.toHaveLength(0);
  for (const key of Object.keys(localStorage)) localStorage.setItem(key, '{"version":1,"draftId":7');
  await customer.reload();
  await customer.at('configure');
});

test('a reload with a stale token still shows the price', async ({ sandbox, email, claim }) => {
  const customer = await claim(await sandbox.createOffer(PAID));
  await customer.passAll('workspace', 'review');
  await customer.at('payment');
  await sandbox.addFault({ email, kind: 'expired-token', operation: 'offers.resolve' });
  await customer.reload();
  const step = await customer.at('payment');
  await waitFor(() => expect(step.textContent).toContain('€49.00 per month'));
});
