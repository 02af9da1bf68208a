import { createServer } from 'node:http';
import { expect, onTestFinished, test, vi } from 'vitest';
import { OfferSchema } from '../../src/api/offer';
import { send } from '../../src/api/send';

async function ask(handler) {
  const server = createServer(handler);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
    vi.restoreAllMocks();
  });
  return send(`http://127.0.0.1:${(server.address() as any).port}/`, {
    method: 'GET',
    path: '/offer',
    reply: OfferSchema,
  });
}

test('a reply that stalls half-way runs into the time limit', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const stall = (_, response) => response.write('{', () => vi.advanceTimersByTime(20_000));
  await expect(ask(stall)).rejects.toMatchObject({ status: 'network' });
});

test('a date in Retry-After is measured against the reply’s own date', async () => {
  const headers = { date: 'Mon, 01 Jan 2035 00:00:00 GMT', 'retry-after': 'Mon, 01 Jan 2035 00:00:05 GMT' };
  const error = await ask((_, response) => response.writeHead(429, headers).end()).catch((cause) => cause);
  expect(Math.round(error.retryAfterMs / 1000)).toBe(5);
});

test('an HTML body is an error with its status, or unreadable when the status is fine', async () => {
  const html = (status) => (_, response) => response.writeHead(status).end('<h1>Gateway</h1>');
  await expect(ask(html(502))).rejects.toMatchObject({ status: 502, entries: [] });
  await expect(ask(html(200))).rejects.toMatchObject({ status: 'unreadable' });
});

test('malformed details are dropped, and pre-fills keep their odd keys', async () => {
  const body = `{"id":"off_1","status":"active","image_url":"javascript:1","expires_at":"soon","tier":null,
    "field_values":{"constructor":1,"__proto__":2}}`;
  const offer = await ask((_, response) => response.end(body));
  expect([offer.image_url, offer.expires_at, offer.tier]).toEqual([undefined, undefined, undefined]);
  expect(Object.keys(offer.field_values)).toEqual(['constructor', '__proto__']);
});
