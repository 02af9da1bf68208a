import { screen, waitFor } from '@testing-library/dom';
import { expect, onTestFinished } from 'vitest';
import { createFramedRuntime } from '../../src/app/framed-runtime';
import { createSafeStorage } from '../../src/lib/safe-storage';
import { WITH_FORM } from '../support/offers';
import { customerIn, intercept, SITE_NAME, test } from './support/customer';
import { mountApp } from './support/open-tab';

const customer = customerIn(() => document.body);

/** The app as a frame runs it, on a host page whose session `getToken` gives. */
function embed(sandbox, offer, getToken) {
  const config = { apiBaseUrl: `${sandbox.url}/v1`, proxyApi: false, embedOrigins: [], brand: {} };
  const [deviceStorage, tabStorage] = [localStorage, undefined].map((area) => createSafeStorage(() => area));
  const host: any = { askForToken: async () => getToken() };
  const runtime = createFramedRuntime({ config }, { deviceStorage, tabStorage }, offer.short_hash, host);
  runtime.tokens.signIn('silent');
  const { unmount: close } = mountApp(runtime, offer);
  onTestFinished(close);
  return { ...runtime, close };
}

/** Makes the platform take each key as the token that it stands for. */
function acceptOpaqueTokens(tokens) {
  intercept(/\/v1\//, (send, { headers }) => {
    const token = tokens[headers.authorization?.replace('Bearer ', '')];
    return send(token && { headers: { ...headers, authorization: `Bearer ${token}` } });
  });
}

async function untilIdle({ queries, tokens }) {
  await waitFor(() => expect(tokens.state.get().account).toBeDefined());
  await waitFor(() => expect(queries.getQueriesData({ queryKey: ['order'] }).at(-1)?.[1]).toBeDefined());
}

test('when the host changes its user during a claim, the new one gets a single order', async ({
  sandbox,
}) => {
  const offer = await sandbox.createOffer({ max_uses: null });
  let token = await sandbox.token('first@example.com');
  await untilIdle(embed(sandbox, offer, () => token));

  token = await sandbox.token('second@example.com');
  await sandbox.addFault({ kind: 'expired-token', email: 'first@example.com' });
  // A slow create leaves both lookups time to find that there is no order yet.
  intercept(/\/v1\//, async (send, { method }) => {
    if (method === 'POST') await new Promise((resolve) => setTimeout(resolve, 500));
    return send();
  });
  await customer.press('Claim this offer');

  await customer.seesHeading('Create your workspace');
  const { drafts } = await sandbox.inspect(offer);
  expect(drafts.map(({ customer_email }) => customer_email)).toEqual(['second@example.com']);
});

test('a customer who is told to verify their address carries on once they have', async ({ sandbox }) => {
  const offer = await sandbox.createOffer({ allowed_emails: ['late@example.com'] });
  // Such a token does not say whether its address is verified: only the platform's refusal does.
  acceptOpaqueTokens({
    before: await sandbox.token('late@example.com', { verified: false }),
    after: await sandbox.token('late@example.com'),
  });
  let token = 'before';
  embed(sandbox, offer, () => token);
  await customer.seesHeading('Verify your email address');

  token = 'after';
  await customer.press('I have verified it');
  await customer.press('Claim this offer');
  await customer.seesHeading('Create your workspace');
  expect((await sandbox.inspect(offer)).drafts).toHaveLength(1);
});

test('Check again finds that the host has switched to the invited account, though its tokens are opaque', async ({
  sandbox,
}) => {
  const offer = await sandbox.createOffer({ allowed_emails: ['invited@example.com'] });
  acceptOpaqueTokens({
    other: await sandbox.token('other@example.com'),
    invited: await sandbox.token('invited@example.com'),
  });
  let token = 'other';
  embed(sandbox, offer, () => token);
  await customer.seesHeading('This offer is for another email address');

  token = 'invited';
  await customer.press('Check again');
  await customer.press('Claim this offer');
  await customer.seesHeading('Create your workspace');
});

test('a Retry that ends in a request to sign in does not say that nothing has changed', async ({
  sandbox,
}) => {
  const offer = await sandbox.createOffer();
  let token = await sandbox.token('lapsed@example.com');
  await untilIdle(embed(sandbox, offer, () => token));
  await sandbox.addFault({
    kind: '429',
    email: 'lapsed@example.com',
    operation: 'orderDrafts.list',
    ms: 120_000,
  });
  await customer.press('Claim this offer');
  await customer.seesHeading('We cannot reach the service');

  token = undefined;
  await sandbox.addFault({ kind: 'expired-token', email: 'lapsed@example.com' });
  await customer.press('Retry');
  await customer.seesHeading('Sign in to carry on');
  expect(screen.queryByText(/nothing has changed/)).toBeNull();
});

test('the wrong address is told to sign in to the site, not to switch here', async ({ sandbox, email }) => {
  const offer = await sandbox.createOffer({ allowed_emails: [`right-${email}`] });
  let token = await sandbox.token(email);
  embed(sandbox, offer, () => token);
  await customer.sees('Sign in to this site with the address');
  await customer.sees(`You are signed in as ${email}.`);
  expect(screen.queryByRole('button', { name: 'Switch account' })).toBeNull();
  await customer.press('Check again');
  await customer.sees('nothing has changed yet');
  token = await sandbox.token(`right-${email}`);
  await customer.press('Check again');
  await customer.at('offer');
});

test.for(['a JWT', 'an opaque token'])(
  '%s brings back its own customer’s answers, and nobody else’s',
  async (kind, { sandbox, email }) => {
    const offer = await sandbox.createOffer({ ...WITH_FORM, max_uses: null });
    let visits = 0;
    async function visitAs(address) {
      const [jwt, opaque] = [await sandbox.token(address), `opaque-${visits++}`];
      acceptOpaqueTokens({ [opaque]: jwt });
      const visit = embed(sandbox, offer, () => (kind === 'a JWT' ? jwt : opaque));
      await untilIdle(visit);
      return visit;
    }

    const first = await visitAs(email);
    await customer.passAll('offer', 'workspace');
    await customer.fill(SITE_NAME, 'First shop');
    await waitFor(() => expect(JSON.stringify({ ...localStorage })).toContain('First shop'));
    first.close();

    const other = await visitAs(`other-${email}`);
    await customer.passAll('offer', 'workspace');
    expect((await customer.field(SITE_NAME)).value).toBe('');
    other.close();

    await visitAs(email);
    expect((await customer.field(SITE_NAME)).value).toBe('First shop');
    expect((await sandbox.inspect(offer)).drafts).toHaveLength(2);
  },
);
