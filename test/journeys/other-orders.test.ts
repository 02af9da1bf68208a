import { waitFor, within } from '@testing-library/dom';
import { expect } from 'vitest';
import { PAID } from '../support/offers';
import { intercept, test } from './support/customer';

const LIST = /\/order_drafts\?/;
const LOST_PAYMENT = 'Your payment went through for an earlier order';

async function pay(customer, sandbox, offer) {
  await customer.passAll('workspace', 'review', 'payment');
  await customer.sees('Waiting for your payment');
  await sandbox.changeDraft(offer, { checkout: 'paid' });
}

async function cancel(customer) {
  await customer.press('Cancel order');
  await customer.press('Yes, cancel the order');
  await customer.seesHeading('You cancelled this order');
}

const otherOrders = async (customer) =>
  within(await customer.view().findByRole('region', { name: 'Your other orders from this offer' }));

const linkedApps = async (customer) =>
  (await (await otherOrders(customer)).findAllByRole('link', { name: /^Open/ })).map(
    (link: any) => link.href,
  );

const appsOf = async (sandbox, offer) =>
  (await sandbox.inspect(offer)).installs.map(({ urls }) => urls[0].url);

test.for([
  ['lists', false],
  ['will not list', true],
])(
  'a running app stays in sight through a second, cancelled order, on a platform that %s drafts',
  async ([, refuses], { sandbox, claim }) => {
    if (refuses) intercept(LIST, () => Response.json({ errors: [] }, { status: 403 }));
    const offer = await sandbox.createOffer({ ...PAID, max_uses: null });
    const customer = await claim(offer);
    await pay(customer, sandbox, offer);
    await customer.press('Install another copy');
    await customer.at('workspace');
    const apps = await appsOf(sandbox, offer);
    expect(await linkedApps(customer)).toEqual(apps);
    await customer.expectAccessible();

    await cancel(customer);
    await customer.reload();
    await customer.seesHeading('You cancelled this order');
    await customer.sees('Nothing was charged for this order');
    expect(await linkedApps(customer)).toEqual(apps);
    await customer.expectAccessible();

    await customer.press('Show this order');
    await customer.at('done');
    expect(customer.text()).toMatch(/Price€49.00 per month/);
    await customer.reload();
    await customer.at('done');
  },
);

test('every install is listed with its present state, on another device too', async ({ sandbox, claim }) => {
  const offer = await sandbox.createOffer({ max_uses: null });
  const customer = await claim(offer);
  for (let copy = 0; copy < 6; copy++) {
    if (copy > 0) await customer.press('Install another copy');
    await customer.passAll('workspace', 'review');
    await customer.at('done');
  }
  const { installs } = await sandbox.inspect(offer);
  await sandbox.call('PATCH', `/installs/${installs[0].id}`, { state: 'deleted' });
  await sandbox.call('PATCH', `/installs/${installs[1].id}`, { state: 'degraded' });

  const elsewhere = await claim(offer, { elsewhere: true, claims: false });
  await elsewhere.press('Show all 5');
  const others = await otherOrders(elsewhere);
  await others.findByText('Removed');
  await others.findByText('Not running properly');
  const running = (await appsOf(sandbox, offer)).slice(2, 5).reverse();
  await waitFor(async () => expect(await linkedApps(elsewhere)).toEqual(running));
});

test('a payment that bought nothing is warned of at each step of a later order, here and elsewhere', async ({
  sandbox,
  claim,
}) => {
  const offer = await sandbox.createOffer({ ...PAID, simulate: { fail: 'install_failed' } });
  const customer = await claim(offer);
  await pay(customer, sandbox, offer);
  await customer.press('Order again and pay a second time');
  const reference = (await sandbox.inspect(offer)).drafts[0].order.id;
  for (const step of ['workspace', 'review', 'payment']) {
    await customer.at(step);
    await customer.sees(LOST_PAYMENT);
    expect(customer.text()).toContain(reference);
    if (step !== 'payment') await customer.pass(step);
  }
  await cancel(customer);
  await customer.reload();
  await customer.seesHeading('You cancelled this order');
  await customer.sees(LOST_PAYMENT);
  await customer.expectAccessible();

  const elsewhere = await claim(offer, { elsewhere: true, claims: false });
  await elsewhere.sees('Your payment went through');
  expect(elsewhere.text()).toContain(reference);
});

test('that warning stays while the list of orders fails', async ({ sandbox, claim }) => {
  const offer = await sandbox.createOffer({ ...PAID, simulate: { fail: 'install_failed' } });
  const customer = await claim(offer);
  await pay(customer, sandbox, offer);
  await customer.press('Order again and pay a second time');
  await customer.pass('workspace');
  await customer.at('review');
  const elsewhere = await claim(offer, { elsewhere: true, claims: false });
  await elsewhere.sees(LOST_PAYMENT);

  let failures = 0;
  intercept(LIST, () => {
    failures++;
    return new Response('', { status: 502 });
  });
  await elsewhere.pass('review');
  await elsewhere.at('payment');
  // Each read makes four attempts, so by now one has failed and another has begun.
  await waitFor(() => expect(failures).toBeGreaterThan(8));
  expect(elsewhere.text()).toContain(LOST_PAYMENT);
});

test('another customer’s orders are not listed, even if the platform sends them', async ({
  sandbox,
  claim,
}) => {
  const offer = await sandbox.createOffer({ max_uses: null });
  const stranger = await claim(offer, { as: 'stranger@example.com', elsewhere: true });
  await stranger.passAll('workspace', 'review');
  await stranger.at('done');
  intercept(LIST, async () => Response.json({ data: (await sandbox.inspect(offer)).drafts }));

  const customer = await claim(offer);
  await customer.passAll('workspace', 'review');
  await customer.press('Install another copy');
  await customer.at('workspace');
  expect(await linkedApps(customer)).toEqual((await appsOf(sandbox, offer)).slice(1));
});

test('an earlier install is still shown when a new order cannot be started', async ({ sandbox, claim }) => {
  const offer = await sandbox.createOffer({ max_uses: null });
  const customer = await claim(offer);
  await customer.passAll('workspace', 'review');
  intercept(/\/offers\/[^/]+\/order_drafts$/, () => Response.json({ errors: [] }, { status: 409 }));
  await customer.press('Install another copy');
  await customer.seesHeading('This offer cannot be claimed right now');
  expect(await linkedApps(customer)).toEqual(await appsOf(sandbox, offer));
  await customer.reload();
  await customer.at('done');
});
