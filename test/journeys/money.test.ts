import { waitFor } from '@testing-library/dom';
import { expect } from 'vitest';
import { inSeconds, PAID, WITH_FORM } from '../support/offers';
import { ADMIN_PASSWORD, DRAFT, intercept, rewrite, SITE_NAME, test } from './support/customer';

const RESOLVE = /offers:resolve/;

async function atCheckout(claim, offer) {
  const customer = await claim(offer);
  await customer.passAll('workspace', 'review', 'payment');
  await customer.sees('Waiting for your payment');
  return customer;
}

/** The value beside a term in `main`. */
const fact = (customer, term) =>
  customer
    .view()
    .queryAllByRole('term')
    .find((element) => element.closest('main') && element.textContent === term)?.nextElementSibling
    .textContent;

const statusOf = async (sandbox, offer) => (await sandbox.inspect(offer)).drafts[0].status;

test('a cancellation that the payment overtakes says so, and leaves the order alone', async ({
  sandbox,
  claim,
}) => {
  const offer = await sandbox.createOffer({ ...PAID, simulate: { manual_step: 'approval' } });
  const customer = await atCheckout(claim, offer);
  const stop = intercept(/:cancel$/, async (send) => {
    stop();
    await sandbox.changeDraft(offer, { checkout: 'paid' });
    return send();
  });
  await customer.press('Cancel order');
  await customer.sees('Nothing has been charged');
  await customer.press('Yes, cancel the order');
  await customer.at('install');
  await customer.sees('Your payment had already gone through, so the order was not cancelled');
  expect(await statusOf(sandbox, offer)).toBe('install');

  await customer.press('Cancel order');
  await customer.sees('a payment included, is not undone');
  await customer.press('Yes, cancel the order');
  await customer.seesHeading('You cancelled this order');
  await customer.sees('Your payment went through');
  expect(customer.text()).not.toMatch(/was not cancelled|Nothing was charged for this order/);
});

test('a payment that only the checkout knows of stops a cancellation too', async ({ sandbox, claim }) => {
  const offer = await sandbox.createOffer(PAID);
  const customer = await atCheckout(claim, offer);
  await customer.press('Cancel order');
  rewrite(/checkout_sessions\?/, (list) => ({ ...list, data: [{ ...list.data[0], state: 'paid' }] }));
  await customer.press('Yes, cancel the order');
  await customer.sees('Your payment had already gone through');
  expect(await statusOf(sandbox, offer)).toBe('payment');

  await sandbox.changeDraft(offer, { terminate: 'timeout' });
  await customer.at('ended');
  await customer.sees('Your payment went through');
  expect(customer.text()).not.toContain('Nothing was charged for this order');
});

test('a cancellation that the end of the install overtakes says so', async ({ sandbox, claim }) => {
  const offer = await sandbox.createOffer({ simulate: { manual_step: 'approval' } });
  const customer = await claim(offer);
  await customer.passAll('workspace', 'review');
  await customer.at('install');
  const stop = intercept(/:cancel$/, async (send) => {
    stop();
    await sandbox.changeDraft(offer, { resume: true });
    return send();
  });
  await customer.press('Cancel order');
  await customer.press('Yes, cancel the order');
  await customer.sees('The install had already finished');
});

test('a cancellation before payment says that nothing was charged', async ({ sandbox, claim }) => {
  const customer = await atCheckout(claim, await sandbox.createOffer(PAID));
  await customer.press('Cancel order');
  await customer.press('Yes, cancel the order');
  await customer.sees('Nothing was charged for this order');
});

test('an install that is still syncing is at no moment called installed', async ({ sandbox, claim }) => {
  const stop = rewrite(/\/installs\//, (install) => ({ ...install, state: 'syncing' }));
  const customer = await claim(await sandbox.createOffer());
  const seen = [];
  const observer = new MutationObserver(() => seen.push(customer.text()));
  observer.observe(document.body, { childList: true, characterData: true, subtree: true });
  await customer.passAll('workspace', 'review');
  await customer.seesHeading(/is still being set up/);
  observer.disconnect();
  expect(seen.join()).not.toContain('is installed');
  expect(customer.view().queryByRole('link', { name: /^Open/ })).toBeNull();
  stop();
  await customer.seesHeading(/is installed/);
  await customer.view().findByRole('link', { name: /^Open/ });
});

const withPrice = (unit_amount) => (offer) => {
  const policy = offer.approved_policy_snapshot ?? offer.requested_policy_snapshot;
  const changed = { ...policy, pricing_summary: { ...policy.pricing_summary, unit_amount } };
  return { ...offer, approved_policy_snapshot: changed };
};

test('the payment step shows the price as it is now, and the record keeps the one that was paid', async ({
  sandbox,
  claim,
}) => {
  const offer = await sandbox.createOffer(PAID);
  const customer = await claim(offer);
  await customer.pass('workspace');
  await customer.at('review');
  const stop = rewrite(RESOLVE, withPrice(9900));
  await customer.pass('review');
  await customer.at('payment');
  expect(fact(customer, 'Price')).not.toContain('49');
  await customer.sees(/The price has changed.*€49.00/);
  expect(fact(customer, 'Price')).toBe('€99.00 per month');

  await customer.pass('payment');
  await customer.sees('Waiting for your payment');
  await sandbox.changeDraft(offer, { checkout: 'paid' });
  await customer.at('done');
  stop();
  await customer.reload();
  await customer.at('done');
  expect(fact(customer, 'Price')).toBe('€99.00 per month');

  const elsewhere = await claim(offer, { elsewhere: true, claims: false });
  await elsewhere.at('done');
  expect(fact(elsewhere, 'The offer’s current price')).toBe('€49.00 per month');
});

test('a checkout has the price that the offer had when it was opened', async ({ sandbox, claim }) => {
  const offer = await sandbox.createOffer(PAID);
  const customer = await claim(offer);
  await customer.passAll('workspace', 'review');
  await customer.at('payment');
  await waitFor(() => expect(fact(customer, 'Price')).toBe('€49.00 per month'));
  const stop = rewrite(RESOLVE, withPrice(9900));
  await customer.pass('payment');
  await customer.sees(/The price has changed.*€49.00/);
  await waitFor(() => expect(JSON.stringify({ ...localStorage })).toContain('9900'));

  stop();
  await customer.reload();
  await customer.sees('Waiting for your payment');
  expect(fact(customer, 'Price')).toBe('€99.00 per month');
  await sandbox.changeDraft(offer, { checkout: 'paid' });
  await customer.at('done');
  expect(fact(customer, 'Price')).toBe('€99.00 per month');
});

test('a price that cannot be read again is left to the checkout', async ({ sandbox, claim }) => {
  const customer = await claim(await sandbox.createOffer(PAID));
  await customer.pass('workspace');
  await customer.at('review');
  intercept(RESOLVE, () => new Response('', { status: 502 }));
  await customer.pass('review');
  await customer.at('payment');
  await waitFor(() => expect(fact(customer, 'Price')).toBe('Shown at checkout'));
});

test.for([
  ['done', {}],
  ['ended', { fail: 'install_failed' }],
])(
  'a paid order that is %s shows its record, after a reload too',
  async ([step, simulate], { sandbox, claim, email }) => {
    const offer = await sandbox.createOffer({ ...PAID, ...WITH_FORM, expires_at: inSeconds(9000), simulate });
    const customer = await claim(offer);
    await customer.pass('workspace');
    await customer.fill(SITE_NAME, 'corner-shop');
    await customer.fill(ADMIN_PASSWORD, 'hunter2-hunter2');
    await customer.sees('Offer ends');
    await customer.sees((await sandbox.inspect(offer)).drafts[0].id);
    await customer.passAll('configure', 'review', 'payment');
    await customer.sees('Waiting for your payment');
    await sandbox.changeDraft(offer, { checkout: 'paid' });
    await customer.at(step);
    await customer.reload();

    await customer.sees('corner-shop');
    const { order } = (await sandbox.inspect(offer)).drafts[0];
    await customer.view().findByRole('button', { name: `Copy order reference ${order.id}` });
    await waitFor(() => expect(fact(customer, 'Workspace')).toBe('My workspace'));
    expect(fact(customer, 'Date')).toContain(String(new Date(order.committed_at * 1000).getFullYear()));
    expect(fact(customer, 'Price')).toBe('€49.00 per month');
    expect(fact(customer, 'Product')).toMatch(/Test App.*Test Seller/);
    expect(fact(customer, 'Ordered by')).toBe(email);
    expect(customer.text()).not.toMatch(/hunter2|Offer ends/);
    await customer.expectAccessible();
  },
);

test('an order that ended before its form was confirmed has a reference, and lists no settings', async ({
  sandbox,
  claim,
}) => {
  const offer = await sandbox.createOffer(WITH_FORM);
  const customer = await claim(offer);
  await customer.at('workspace');
  await sandbox.changeDraft(offer, { terminate: 'timeout' });
  await customer.reload();
  await customer.at('ended');
  expect(fact(customer, 'Order reference')).toContain((await sandbox.inspect(offer)).drafts[0].id);
  expect(customer.text()).not.toContain('Settings of this order');
});

test('settings are not listed without the schema, which says what is secret', async ({ sandbox, claim }) => {
  const customer = await claim(await sandbox.createOffer());
  await customer.passAll('workspace', 'review');
  await customer.at('done');
  rewrite(DRAFT, (draft) => ({ ...draft, field_values: { phrase: 'open sesame' } }));
  await customer.reload();
  await customer.sees('open sesame');
  rewrite(RESOLVE, (offer) => ({ ...offer, input_schema: undefined }));
  await customer.reload();
  await customer.sees('Order details');
  expect(customer.text()).not.toContain('Settings of this order');
});
