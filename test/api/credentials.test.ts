import { expect, test, vi } from 'vitest';
import { ApiError } from '../../src/api/api-error';
import { withToken } from '../../src/api/credentials';

test('a token that is refused even after renewal ends the session instead of looping', async () => {
  const credentials = { token: async () => 'first', renew: vi.fn(async () => 'second'), expire: vi.fn() };
  const call = vi.fn().mockRejectedValue(new ApiError(401));
  await expect(withToken(credentials, call)).rejects.toMatchObject({ status: 401 });
  expect(call.mock.calls).toEqual([['first'], ['second']]);
  expect(credentials.expire).toHaveBeenCalledOnce();
});
