import { waitFor, within } from '@testing-library/dom';
import { expect } from 'vitest';
import { DRAFT, intercept, rewrite, test } from './support/customer';

const ANY_DRAFT_CALL = /\/order_drafts\/[^/]+$/;

async function order({ sandbox, claim }, terms?) {
  const customer = await claim(await sandbox.createOffer(terms));
  await customer.passAll('workspace', 'review');
  return customer;
}

const appLinks = (customer) => customer.view().findAllByRole('link', { name: /^Open/ });

test('a status from a newer platform is a wait, not a blank page', async ({ sandbox, claim }) => {
  const customer = await claim(await sandbox.createOffer());
  await customer.at('workspace');
  const stop = rewrite(DRAFT, (draft) => ({
    ...draft,
    status: 'legal_review',
    reviewer: { id: 1 },
    delivery: 7,
  }));
  await customer.reload();
  await customer.seesHeading('Your order is being processed');
  stop();
  await customer.at('workspace');
});

test('addresses from the platform that are not http(s) are not linked', async ({ sandbox, claim }) => {
  const url = 'javascript:alert(1)';
  rewrite(/\/installs\//, (install) => ({
    ...install,
    html_url: url,
    urls: [{ hostname: 'odd.example', url, status: 'active' }],
  }));
  const customer = await order({ sandbox, claim });
  await customer.sees('odd.example');
  expect(within(await customer.at('done')).queryAllByRole('link')).toEqual([]);
});

test.for([401, 403])(
  'the draft alone is enough when the extras answer %i',
  async (status, { sandbox, claim }) => {
    intercept(/\/v1\/(installs\/|operations\/|order_drafts\?)/, () => new Response('No', { status }));
    const customer = await order({ sandbox, claim }, { simulate: { step_ms: 100 } });
    await appLinks(customer);
    expect(customer.text()).not.toContain('Your sign-in has run out');
  },
);

test('a list of orders that keeps failing does not stop a new one', async ({ sandbox, email, claim }) => {
  await sandbox.addFault({ email, kind: '5xx', operation: 'orderDrafts.list', rate: 1 });
  await (await claim(await sandbox.createOffer())).at('workspace');
});

test('a finished order without a delivery finds its app through the operation', async ({
  sandbox,
  claim,
}) => {
  rewrite(ANY_DRAFT_CALL, (draft) => ({ ...draft, delivery: undefined }));
  const customer = await order({ sandbox, claim });
  await appLinks(customer);
  await customer.view().findByRole('link', { name: /dashboard/ });
});

test('an address that is reported only after the end still appears', async ({ sandbox, claim }) => {
  rewrite(ANY_DRAFT_CALL, (draft) => ({ ...draft, delivery: { ...draft.delivery, urls: [] } }));
  const report = rewrite(/\/installs\//, (install) => ({ ...install, urls: [] }));
  const customer = await order({ sandbox, claim });
  await customer.sees('no public address');
  report();
  await appLinks(customer);
});

test('the failed step appears although the operation lags behind the draft', async ({ sandbox, claim }) => {
  let reads = 0;
  const catchUp = rewrite(/\/operations\//, () => ({ done: false, reads: reads++ }));
  const customer = await order({ sandbox, claim }, { simulate: { fail: 'install_failed' } });
  await customer.seesHeading('The install failed');
  const readsAtFailure = reads;
  await waitFor(() => expect(reads).toBeGreaterThan(readsAtFailure));
  catchUp();
  await customer.sees('Failed step');
});

test('a customer whose token is silent about verification is still told to verify', async ({
  sandbox,
  email,
  claim,
}) => {
  const offer = await sandbox.createOffer({ allowed_emails: [email] });
  await (await claim(offer, { verified: false, claims: false })).seesHeading('Verify your email address');
});
