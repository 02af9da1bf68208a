import { afterEach, expect, test, vi } from 'vitest';
import { createSafeStorage } from '../../src/lib/safe-storage';
import { orderRecord } from '../../src/order/session/order-record';
import { recogniseCustomer } from '../../src/order/session/recognise-customer';
import { startSandbox } from '../../src/sandbox/start-sandbox';
import { sandboxControl } from '../support/sandbox-control';

const realFetch = fetch;
let close;
afterEach(() => {
  vi.unstubAllGlobals();
  return close();
});

test('only a draft’s own customer is given the id that its answers are saved under', async () => {
  const sandbox = await startSandbox({ port: 0, log: vi.fn() });
  close = sandbox.close;
  const control = sandboxControl(sandbox.url);
  const offer = await control.createOffer();
  const [owner, other] = [await control.token('owner@example.com'), await control.token('other@example.com')];
  const reply = await fetch(`${sandbox.url}/v1/offers/${offer.id}/order_drafts`, {
    method: 'POST',
    headers: { authorization: `Bearer ${owner}`, 'idempotency-key': 'key' },
  });
  const draft = await reply.json();
  const storage = createSafeStorage(() => undefined);
  const connection = { baseUrl: `${sandbox.url}/v1`, pause: async () => undefined };
  const idOf = async (token, current?) =>
    (await recogniseCustomer({ connection, storage, hash: offer.short_hash }, token, current)).id;

  // A platform may keep the offer's id from anonymous callers.
  vi.stubGlobal('fetch', async (url, init) => {
    const response = await realFetch(url, init);
    if (init?.headers.authorization) return response;
    return Response.json({ ...(await response.json()), id: undefined }, response);
  });
  expect(await idOf(owner)).toBe(draft.user_id);
  expect(await idOf(other, { id: 'has-no-order' })).toBe('has-no-order');

  orderRecord(storage, offer.short_hash, 'saved', () => true).update({ draftId: draft.id });
  expect(await idOf(owner)).toBe('saved');
  // The seller may read the draft too, but not its values.
  for (const token of [other, sandbox.workspaceToken]) {
    expect(await idOf(token, { id: 'saved' })).toMatch(/^guest-/);
  }
  expect(await idOf('refused')).toMatch(/^guest-/);

  // A platform may leave the values out until there are some.
  orderRecord(storage, offer.short_hash, 'saved', () => true).update({ showsNoValues: true });
  vi.stubGlobal('fetch', async (url, init) => {
    const response = await realFetch(url, init);
    return Response.json({ ...(await response.json()), field_values: undefined }, response);
  });
  expect(await idOf(owner)).toBe('saved');
  expect(await idOf(other)).toMatch(/^guest-/);
});
