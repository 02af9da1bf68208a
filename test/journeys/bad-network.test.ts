import { focusManager } from '@tanstack/react-query';
import { waitFor } from '@testing-library/dom';
import { expect } from 'vitest';
import { WITH_FORM } from '../support/offers';
import { DRAFT, intercept, SITE_NAME, test } from './support/customer';

const WRITES = ['orderDrafts.create', 'orderDrafts.selectWorkspace', 'orderDrafts.submitConfigure'];

test.for(['delay', '429', '5xx', 'lost-reply', 'stale-etag'])(
  'with %j on every write, double clicks make one draft, workspace and install',
  async (kind, { sandbox, email, claim }) => {
    const offer = await sandbox.createOffer({ ...WITH_FORM, max_uses: null });
    for (const operation of WRITES) await sandbox.addFault({ email, kind, operation, times: 2, ms: 200 });
    const customer = await claim(offer);
    await customer.pass('workspace', { clicks: 2 });
    await customer.fill(SITE_NAME, 'shop');
    await customer.pass('configure');
    await customer.pass('review', { clicks: 2 });
    await customer.at('done');
    const { drafts, workspaces, installs } = await sandbox.inspect(offer);
    expect([drafts.length, workspaces.length, installs.length]).toEqual([1, 1, 1]);
  },
);

test('a slow, older reply does not move the wizard backwards', async ({ sandbox, claim }) => {
  const customer = await claim(await sandbox.createOffer(WITH_FORM));
  await customer.at('workspace');
  let release: () => void;
  const stop = intercept(DRAFT, async (send) => {
    stop();
    const response = await send();
    return new Promise((resolve) => (release = () => resolve(response)));
  });
  await waitFor(() => {
    focusManager.onFocus();
    expect(release).toBeDefined();
  });
  await customer.pass('workspace');
  await customer.fill(SITE_NAME, 'shop');
  const steps = new Set();
  const observer = new MutationObserver(() => steps.add(document.querySelector('main')?.dataset.step));
  observer.observe(document.body, { subtree: true, childList: true });
  release();
  await customer.passAll('configure', 'review');
  await customer.at('done');
  observer.disconnect();
  expect(steps).toContain('review');
  expect(steps).not.toContain('workspace');
});

test('an outage that outlasts the retries keeps the review and can be tried again', async ({
  sandbox,
  email,
  claim,
}) => {
  await sandbox.addFault({ email, kind: '5xx', operation: 'orderDrafts.submitConfigure', times: 4 });
  const customer = await claim(await sandbox.createOffer());
  await customer.passAll('workspace', 'review');
  expect((await customer.view().findByRole('alert')).textContent).toContain('it is safe to try again');
  await customer.pass('review');
  await customer.at('done');
});

test('a 422 appears at its field, or in the summary when it names none', async ({ sandbox, claim }) => {
  const customer = await claim(await sandbox.createOffer(WITH_FORM));
  await customer.pass('workspace');
  async function confirmAndBeRefused(site, errors) {
    intercept(/:submitConfiguration/, () => Response.json({ errors }, { status: 422 }));
    await customer.fill(SITE_NAME, site);
    await customer.passAll('configure', 'review');
    await customer.at('configure');
  }

  await confirmAndBeRefused('shop', [
    { code: 1, message: 'That name is taken', path: ['body', 'field_values', 'site'] },
  ]);
  const site = await customer
    .view()
    .findByRole('textbox', { name: SITE_NAME, description: /That name is taken/ });
  expect(site.getAttribute('aria-invalid')).toBe('true');

  await confirmAndBeRefused('shop-2', [{ code: 1, message: 'The region is full' }]);
  await customer.sees('The region is full');

  await confirmAndBeRefused('shop-2', []);
  await customer.sees('did not accept this');
  expect((await customer.field(SITE_NAME)).value).toBe('shop-2');
});

test('twenty buyers racing for a single-use offer yield one install and nineteen clear messages', async ({
  sandbox,
  email,
  claim,
}) => {
  const offer = await sandbox.createOffer({ max_uses: 1 });
  const buyers = [];
  for (let count = 0; count < 20; count++) {
    const buyer = await claim(offer, { as: `buyer-${count}-${email}`, elsewhere: true });
    await buyer.pass('workspace');
    await buyer.at('review');
    buyers.push(buyer);
  }

  // Held until everyone has confirmed, so that all twenty reach the platform at once.
  const held = [];
  const stop = intercept(/:submitConfiguration/, (send) =>
    new Promise((go) => held.push(go)).then(() => send()),
  );
  for (const buyer of buyers) await buyer.pass('review');
  await waitFor(() => expect(held).toHaveLength(buyers.length));
  stop();
  for (const go of held) go();

  const outcomes = [];
  for (const buyer of buyers) {
    outcomes.push((await buyer.find('main:is([data-step=done], [data-step=ended]) h1')).textContent);
  }
  expect(outcomes.sort()).toEqual([
    ...Array(19).fill('Someone else used this offer first'),
    'Test App is installed',
  ]);
  expect((await sandbox.inspect(offer)).installs).toHaveLength(1);
});
