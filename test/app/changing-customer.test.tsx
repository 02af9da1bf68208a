// @vitest-environment jsdom
import { cleanup, configure, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { MemoryRouter } from 'react-router';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test, vi } from 'vitest';
import { App } from '../../src/app/app';
import { createFramedRuntime } from '../../src/app/framed-runtime';
import { ENGLISH } from '../../src/i18n/load-locale';
import { createSafeStorage } from '../../src/lib/safe-storage';
import { startCli } from '../e2e/support/start-cli';
import { installInProcessWorker } from '../support/in-process-worker';
import { sandboxControl } from '../support/sandbox-control';

configure({ asyncUtilTimeout: 15_000 });

const realFetch = fetch;
let cli;
let sandbox;

beforeAll(async () => {
  cli = await startCli(['sandbox', '--port', '0']);
  sandbox = sandboxControl(cli.url);
  installInProcessWorker();
  vi.stubGlobal('scrollTo', () => {});
});
beforeEach(() => void vi.stubGlobal('fetch', realFetch));
afterEach(cleanup);
afterAll(() => cli.stop());

/** The app as a frame runs it, on a host page whose session `getToken` gives. */
function embed(offer, getToken) {
  const config = { apiBaseUrl: `${cli.url}/v1`, proxyApi: false, embedOrigins: [], brand: {} };
  const [deviceStorage, tabStorage] = [1, 2].map(() => createSafeStorage(() => undefined));
  const host: any = { askForToken: async () => getToken() };
  const runtime = createFramedRuntime(
    { boot: { config }, deviceStorage, tabStorage },
    offer.short_hash,
    host,
  );
  runtime.tokens.signIn('silent');
  render(
    <MemoryRouter initialEntries={[`/i/${offer.short_hash}`]} useTransitions={false}>
      <App runtime={runtime} locale={ENGLISH} />
    </MemoryRouter>,
  );
  return runtime;
}

/** Makes the platform take each key as the token that it stands for. */
function acceptOpaqueTokens(tokens) {
  vi.stubGlobal('fetch', (url, init) => {
    const token = tokens[init?.headers?.authorization?.replace('Bearer ', '')];
    const headers = { ...init?.headers, ...(token && { authorization: `Bearer ${token}` }) };
    return realFetch(url, { ...init, headers });
  });
}

const press = async (name) => fireEvent.click(await screen.findByRole('button', { name }));
const heading = (name) => screen.findByRole('heading', { name });

async function untilIdle({ queries, tokens }) {
  await waitFor(() => expect(tokens.state.get().account).toBeDefined());
  await waitFor(() => expect(queries.getQueriesData({ queryKey: ['order'] }).at(-1)?.[1]).toBeDefined());
}

test('when the host changes its user during a claim, the new one gets a single order', async () => {
  const offer = await sandbox.createOffer({ max_uses: null });
  let token = await sandbox.token('first@example.com');
  await untilIdle(embed(offer, () => token));

  token = await sandbox.token('second@example.com');
  await sandbox.addFault({ kind: 'expired-token', email: 'first@example.com' });
  // A slow create leaves both lookups time to find that there is no order yet.
  vi.stubGlobal('fetch', async (url, init) => {
    if (init?.method === 'POST') await new Promise((resolve) => setTimeout(resolve, 500));
    return realFetch(url, init);
  });
  await press('Claim this offer');

  await heading('Create your workspace');
  const { drafts } = await sandbox.inspect(offer);
  expect(drafts.map(({ customer_email }) => customer_email)).toEqual(['second@example.com']);
});

test('a customer who is told to verify their address carries on once they have', async () => {
  const offer = await sandbox.createOffer({ allowed_emails: ['late@example.com'] });
  // Such a token does not say whether its address is verified: only the platform's refusal does.
  acceptOpaqueTokens({
    before: await sandbox.token('late@example.com', { verified: false }),
    after: await sandbox.token('late@example.com'),
  });
  let token = 'before';
  embed(offer, () => token);
  await heading('Verify your email address');

  token = 'after';
  await press('I have verified it');
  await press('Claim this offer');
  await heading('Create your workspace');
  expect((await sandbox.inspect(offer)).drafts).toHaveLength(1);
});

test('Check again finds that the host has switched to the invited account, though its tokens are opaque', async () => {
  const offer = await sandbox.createOffer({ allowed_emails: ['invited@example.com'] });
  acceptOpaqueTokens({
    other: await sandbox.token('other@example.com'),
    invited: await sandbox.token('invited@example.com'),
  });
  let token = 'other';
  embed(offer, () => token);
  await heading('This offer is for another email address');

  token = 'invited';
  await press('Check again');
  await press('Claim this offer');
  await heading('Create your workspace');
});

test('a Retry that ends in a request to sign in does not say that nothing has changed', async () => {
  const offer = await sandbox.createOffer();
  let token = await sandbox.token('lapsed@example.com');
  await untilIdle(embed(offer, () => token));
  await sandbox.addFault({
    kind: '429',
    email: 'lapsed@example.com',
    operation: 'orderDrafts.list',
    ms: 120_000,
  });
  await press('Claim this offer');
  await heading('We cannot reach the service');

  token = undefined;
  await sandbox.addFault({ kind: 'expired-token', email: 'lapsed@example.com' });
  await press('Retry');
  await heading('Sign in to carry on');
  expect(screen.queryByText(/nothing has changed/)).toBeNull();
});
