import { expect, test, vi } from 'vitest';
import { createSafeStorage } from '../../src/lib/safe-storage';
import { openOrder } from '../../src/order/session/open-order';
import { orderIntent } from '../../src/order/session/order-intent';
import { orderRecord } from '../../src/order/session/order-record';

const DRAFT = { id: 'draft', offer_id: 'offer', status: 'configure', user_id: 'me', field_values: {} };
const SIGNED_IN = { id: 'offer', status: 'active', field_values: { plan: 'gold' } };

/** The cached offer was resolved with the token `stale`, which any other call renews. */
function servicesWith(cached, { knownId = 'offer', drafts = [] } = {}) {
  let token = 'stale';
  const call = (reply) =>
    vi.fn(async (id) => {
      token = 'fresh';
      return reply(id);
    });
  const storage = createSafeStorage(() => undefined);
  const services: any = {
    account: { id: 'me' },
    credentials: { token: async () => token },
    record: orderRecord(storage, 'hash', 'me', () => true),
    intent: orderIntent(storage, 'hash'),
    knownOfferId: () => knownId,
    cachedOffer: async () => ({ offer: cached, token: 'stale' }),
    resolve: vi.fn(async () => ({ offer: SIGNED_IN, token })),
    api: {
      listWorkspaces: call(() => []),
      listDrafts: call((id) => drafts.filter(({ offer_id }) => offer_id === id)),
      getDraft: call(() => DRAFT),
      createDraft: call(() => DRAFT),
    },
  };
  services.intent.update({ wanted: true });
  return services;
}

test('an offer that a stale token got without pre-fills is resolved again before the order opens', async () => {
  const services = servicesWith({ id: 'offer', status: 'active' });
  await openOrder(services);
  expect(services.resolve).toHaveBeenCalledOnce();
});

test('an offer that has no pre-fills costs a new order no extra call', async () => {
  const services = servicesWith({ id: 'offer', status: 'active' });
  services.credentials.token = async () => 'stale';
  expect(await openOrder(services)).toMatchObject({ draft: DRAFT });
  expect(services.resolve).not.toHaveBeenCalled();
  expect(services.api.getDraft).not.toHaveBeenCalled();
});

test.each([
  ['the anonymous reply has no id', { id: '', status: 'active' }, ''],
  ['the remembered id is another offer’s', SIGNED_IN, 'earlier'],
])('an order from another device is found, not doubled, when %s', async (_, cached, knownId) => {
  const services = servicesWith(cached, { knownId, drafts: [DRAFT] });
  expect(await openOrder(services)).toMatchObject({ draft: DRAFT });
  expect(services.api.createDraft).not.toHaveBeenCalled();
});
