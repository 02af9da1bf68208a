import { expect, test, vi } from 'vitest';
import { ApiError } from '../../src/api/api-error';
import { createOidcSession } from '../../src/auth/oidc-session';
import { createSafeStorage } from '../../src/lib/safe-storage';

const SESSION = { version: 1, account: { id: 'user' }, accessToken: 'old', refreshToken: 'refresh' } as const;

function signedIn(refresh, change = {}) {
  const session = createOidcSession(
    createSafeStorage(() => undefined),
    async () => ({ refresh, revoke: async () => {} }) as any,
  );
  session.start({ ...SESSION, ...change });
  return session;
}

test('parallel requests share one renewal', async () => {
  const refresh = vi.fn(async () => ({ ...SESSION, accessToken: 'new' }));
  const session = signedIn(refresh);
  expect(await Promise.all([session.renew('old'), session.renew('old')])).toEqual(['new', 'new']);
  expect(await session.renew('old')).toBe('new');
  expect(refresh).toHaveBeenCalledOnce();
});

test('a token near its end is renewed before it is used', async () => {
  const session = signedIn(async () => ({ ...SESSION, accessToken: 'new' }), { renewAt: Date.now() - 1 });
  expect(await session.token()).toBe('new');
});

test('an unreachable provider does not cost the refresh token', async () => {
  const session = signedIn(
    vi
      .fn()
      .mockRejectedValueOnce(new ApiError('network'))
      .mockResolvedValue({ ...SESSION, accessToken: 'new' }),
  );
  await expect(session.renew('old')).rejects.toMatchObject({ status: 'network' });
  expect(await session.renew('old')).toBe('new');
});

test('a renewal that ends after sign-out does not sign the customer back in', async () => {
  const session = signedIn(async () => ({ ...SESSION, accessToken: 'new' }));
  const renewal = session.renew('old');
  session.end();
  await renewal;
  expect(await session.token()).toBeUndefined();
});
