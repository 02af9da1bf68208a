import { expect } from 'vitest';
import { inSeconds, PAID, WITH_FORM } from '../support/offers';
import { intercept, SITE_NAME, test } from './support/customer';

test('a cancellation holds although the platform has moved on meanwhile', async ({ sandbox, claim }) => {
  const offer = await sandbox.createOffer({ simulate: { self_hosted: true } });
  const customer = await claim(offer);
  await customer.pass('workspace');
  await customer.at('worker');
  const stop = intercept(/:cancel$/, async (send) => {
    stop();
    await sandbox.changeDraft(offer, { join: true });
    return send();
  });
  await customer.press('Cancel order');
  await customer.press('Yes, cancel the order');
  await customer.seesHeading('You cancelled this order');
});

test.for([
  ['timeout', 'This order ran out of time'],
  ['revoked', 'This order was cancelled'],
  ['offer_expired', 'The offer expired'],
  ['cluster_allocation_failed', 'We could not prepare a place for your app'],
  ['quota_exceeded', 'This workspace has reached its limit'],
])('an order that ends with %s says why', async ([reason, title], { sandbox, claim }) => {
  const offer = await sandbox.createOffer();
  const customer = await claim(offer);
  await customer.at('workspace');
  await sandbox.changeDraft(offer, { terminate: reason });
  await customer.pass('workspace');
  await customer.seesHeading(title);
  await customer.at('ended');
  await customer.expectAccessible();
});

test('the customer is warned before the time runs out', async ({ sandbox, claim }) => {
  const customer = await claim(await sandbox.createOffer({ order_ttl_minutes: 5 }));
  await customer.sees(/This order is held until .* about \d minutes from now/);
});

test.for([
  ['withdrew this offer', { status: 'archived' }],
  ['offer expired', { expires_at: inSeconds(-1) }],
])('an offer that closes mid-way is explained: %s', async ([words, change], { sandbox, claim }) => {
  const offer = await sandbox.createOffer(WITH_FORM);
  const customer = await claim(offer);
  await customer.pass('workspace');
  await customer.fill(SITE_NAME, 'shop');
  await customer.pass('configure');
  await customer.at('review');
  await sandbox.changeOffer(offer, change);
  await customer.pass('review');
  await customer.sees(words);
  expect(customer.view().queryByRole('button', { name: 'Start again' })).toBeNull();
  expect((await sandbox.inspect(offer)).installs).toEqual([]);
});

test('an offer with no stated price is not called free, and a failure after payment says that it was paid', async ({
  sandbox,
  claim,
}) => {
  const offer = await sandbox.createOffer({
    ...PAID,
    simulate: { no_policy_snapshot: true, fail: 'install_failed' },
  });
  const customer = await claim(offer);
  await customer.pass('workspace');
  await customer.sees('If there is a charge, you see it before you pay');
  await customer.press('Confirm and continue');
  await customer.press('Open checkout');
  await customer.sees('Waiting for your payment');
  await sandbox.changeDraft(offer, { checkout: 'paid' });
  await customer.sees('Your payment went through');
  await customer.view().findByRole('button', { name: 'Order again and pay a second time' });
  expect(document.querySelector('main button[type=submit]')).toBeNull();

  await (await claim(offer, { elsewhere: true, claims: false })).sees('Your payment went through');
});
