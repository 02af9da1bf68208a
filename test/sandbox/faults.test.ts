import { expect, test } from 'vitest';
import { testSandbox } from './support/test-sandbox';

const sandbox = testSandbox();

async function customerWith(fault) {
  const customer = await sandbox.customer();
  const offer = await sandbox.offer();
  const { body: draft } = await customer.start(offer);
  expect((await sandbox.control('POST', '/faults', { email: customer.email, ...fault })).status).toBe(201);
  const select = (version = draft) => customer.act(version, ':selectWorkspace', { kind: 'new' });
  return { customer, offer, draft, select };
}

async function statuses(customer, count) {
  const seen: number[] = [];
  while (seen.length < count) seen.push((await customer.get('/workspaces')).status);
  return seen;
}

test('a 5xx is HTML, does nothing, and strikes only its customer and operation as often as asked', async () => {
  const { customer, select } = await customerWith({
    kind: '5xx',
    operation: 'orderDrafts.selectWorkspace',
    times: 2,
  });
  expect(await statuses(customer, 1)).toEqual([200]);
  expect((await (await sandbox.customer()).withWorkspace(await sandbox.offer())).status).toBe('configure');
  expect(await select()).toMatchObject({ status: 502, body: expect.stringContaining('<html>') });
  expect([(await select()).status, (await select()).status]).toEqual([502, 200]);
});

test('a 429 says when to retry', async () => {
  const { select } = await customerWith({ kind: '429', ms: 2000 });
  const { status, headers } = await select();
  expect([status, headers.get('retry-after')]).toEqual([429, '2']);
});

test('a delayed read arrives stale', async () => {
  const { customer, draft, select } = await customerWith({
    kind: 'delay',
    operation: 'orderDrafts.get',
    ms: 1000,
  });
  // The fault takes one of the two reads. The other returning shows that both have been computed.
  const reads = [customer.read(draft), customer.read(draft)];
  await Promise.race(reads);
  expect((await select()).body.status).toBe('configure');
  expect(await Promise.all(reads)).toEqual([draft, draft]);
});

test('a lost reply follows the write', async () => {
  const { customer, draft, select } = await customerWith({ kind: 'lost-reply' });
  expect(await customer.read(draft)).toEqual(draft);
  await expect(select()).rejects.toThrow('fetch failed');
  expect((await customer.read(draft)).status).toBe('configure');
});

test('a stale etag refuses the write until the draft is read again', async () => {
  const { customer, draft, select } = await customerWith({ kind: 'stale-etag' });
  expect([(await select()).status, (await select()).status]).toEqual([409, 409]);
  expect((await select(await customer.read(draft))).status).toBe(200);
});

test('an expired token stays expired, and a new one works', async () => {
  const { customer, offer } = await customerWith({ kind: 'expired-token' });
  expect((await customer.resolve(offer)).body).not.toHaveProperty('input_schema');
  expect(await statuses(customer, 2)).toEqual([401, 401]);
  expect(await statuses(await sandbox.customer({ email: customer.email }), 1)).toEqual([200]);
});

test('a rate repeats with its seed, until its faults are cleared', async () => {
  const customers = await Promise.all(
    [7, 7, 8].map(async (seed) => (await customerWith({ kind: '5xx', rate: 0.5, seed })).customer),
  );
  const [first, same, other] = await Promise.all(customers.map((customer) => statuses(customer, 20)));
  expect(new Set(first)).toEqual(new Set([200, 502]));
  expect(same).toEqual(first);
  expect(other).not.toEqual(first);
  await sandbox.control('DELETE', `/faults?email=${customers[0].email}`);
  expect(await statuses(customers[0], 10)).not.toContain(502);
  expect(await statuses(customers[1], 10)).toContain(502);
  await sandbox.control('DELETE', '/faults');
  expect(await statuses(customers[1], 10)).not.toContain(502);
});
