import { afterEach, expect, test, vi } from 'vitest';
import { ApiError } from '../../src/api/api-error';
import { lastSignOut } from '../../src/auth/last-sign-out';
import { createStoredSession } from '../../src/auth/stored-session';
import { createSafeStorage } from '../../src/lib/safe-storage';

const SESSION = { version: 1, account: { id: 'user' }, accessToken: 'old', refreshToken: 'refresh' } as const;

function signedIn(refresh, change = {}) {
  const storage = createSafeStorage(() => undefined);
  const signOuts = lastSignOut(
    { tabStorage: storage, deviceStorage: createSafeStorage(() => undefined) },
    'page',
  );
  const session = createStoredSession(storage, { signOuts, refresh, fix: 'Check the audience.' });
  session.start({ ...SESSION, ...change });
  return session;
}

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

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

test('a failed early renewal leaves the token in use, and is tried again after a pause', async () => {
  vi.useFakeTimers();
  const refresh = vi
    .fn()
    .mockRejectedValueOnce(new ApiError('network'))
    .mockResolvedValue({ ...SESSION, accessToken: 'new' });
  const session = signedIn(refresh, { renewAt: Date.now() - 1 });
  expect([await session.token(), await session.token()]).toEqual(['old', 'old']);
  expect(refresh).toHaveBeenCalledOnce();
  vi.advanceTimersByTime(16_000);
  expect(await session.token()).toBe('new');
});

test('a refused early renewal leaves the token in use', async () => {
  expect(await signedIn(async () => undefined, { renewAt: Date.now() - 1 }).token()).toBe('old');
});

test('an early renewal that gets no answer holds up one request, briefly', async () => {
  vi.useFakeTimers();
  const session = signedIn(() => new Promise(() => {}), { renewAt: Date.now() - 1 });
  const first = session.token();
  await vi.advanceTimersByTimeAsync(2000);
  expect([await first, await session.token()]).toEqual(['old', 'old']);
});

test('a new token that the API refuses is a misconfiguration, logged without the token or its owner', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  const accessToken = `h.${btoa('{"aud":"other-api","email":"a@example.com"}')}.signature`;
  const session = signedIn(async () => ({ ...SESSION, accessToken }));
  await session.renew('old');
  session.expire();
  expect(session.state.get()).toMatchObject({ expired: true, problem: 'misconfigured' });
  expect(log.mock.calls).toEqual([
    [expect.stringMatching(/401.*\{"aud":"other-api"\}\. Check the audience/)],
  ]);
});

test.each([
  ['that the API has accepted', (session) => session.accept('old')],
  ['from long ago', () => vi.advanceTimersByTime(60 * 60_000)],
])('a refused token %s has only run out', (_, before) => {
  vi.useFakeTimers();
  const session = signedIn(async () => undefined);
  before(session);
  session.expire();
  expect(session.state.get()).toEqual({ account: SESSION.account, expired: true });
});
