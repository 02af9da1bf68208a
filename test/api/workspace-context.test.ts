import { afterEach, expect, test, vi } from 'vitest';
import { createOrderApi } from '../../src/api/order-api';

const api = createOrderApi({
  baseUrl: 'https://api.example',
  credentials: { token: async () => 'token', renew: async () => undefined, expire: () => undefined },
  pause: async () => undefined,
});
const install = () => Response.json({ id: 'inst_1', urls: [] });
const noReply = () => Promise.reject(new TypeError('Failed to fetch'));

function platform({ withContext, without }) {
  vi.stubGlobal('fetch', async (_, { headers }) => (headers['akua-context'] ? withContext() : without()));
}

afterEach(() => vi.unstubAllGlobals());

test('an install is read from an API whose CORS does not allow akua-context', async () => {
  platform({ withContext: noReply, without: install });
  expect(await api.getInstall('inst_1', 'ws_1')).toMatchObject({ id: 'inst_1' });
});

test('a lost reply is not taken for a refusal where the token needs akua-context', async () => {
  platform({
    withContext: vi.fn(install).mockImplementationOnce(noReply),
    without: () => new Response(null, { status: 403 }),
  });
  expect(await api.getInstall('inst_1', 'ws_1')).toMatchObject({ id: 'inst_1' });
});
