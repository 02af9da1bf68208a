import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ApiError } from '../../src/api/api-error';
import { withToken } from '../../src/api/credentials';
import { accountInToken } from '../../src/auth/account';
import { createHostSource } from '../../src/auth/host-source';

const jwt = (claims) => `e30.${Buffer.from(JSON.stringify(claims)).toString('base64url')}.signature`;
const never = () => new Promise<never>(() => undefined);
const refuse = () => vi.fn(async (_token) => Promise.reject(new ApiError(401)));

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

async function signedIn(...later) {
  const ask = vi.fn().mockResolvedValueOnce(jwt({ sub: 'a' }));
  for (const answer of later) ask.mockReturnValueOnce(Promise.resolve(answer));
  const source = createHostSource({ ask, recognise: never });
  source.signIn('silent');
  await vi.advanceTimersByTimeAsync(0);
  return { ask, source };
}

test.each([
  [
    jwt({ sub: 'a', email: 'zoë???>>>@example.com', email_verified: 'true' }),
    { id: 'a', email: 'zoë???>>>@example.com', emailVerified: true },
  ],
  [jwt({ sub: 'a', email: 7, email_verified: false }), { id: 'a', emailVerified: false }],
  [jwt({ sub: 'a', email_verified: null }), { id: 'a', emailVerified: false }],
  [jwt({ sub: '' }), undefined],
  [jwt(null), undefined],
  ['opaque', undefined],
  ['a.%%.c', undefined],
])('the account in %s', (token, account) => expect(accountInToken(token)).toEqual(account));

test.each([undefined, '', '  ', 'two words', 'ünicode'])('%j is no token', async (answer) => {
  const source = createHostSource({ ask: async () => answer, recognise: never });
  source.signIn('silent');
  await vi.advanceTimersByTimeAsync(0);
  expect(source.state.get()).toEqual({});
  source.signIn('interactive');
  await vi.advanceTimersByTimeAsync(0);
  expect(source.state.get()).toEqual({ problem: 'noToken' });
});

test('a token may come as a header has it', async () => {
  const token = jwt({ sub: 'a' });
  const source = createHostSource({ ask: async () => `Bearer ${token}\n`, recognise: never });
  source.signIn('interactive');
  await vi.advanceTimersByTimeAsync(0);
  expect(await source.token()).toBe(token);
});

test('a host that hangs ends the spinner, and its late answer still signs in', async () => {
  let answer;
  const late = new Promise<string>((resolve) => {
    answer = resolve;
  });
  const source = createHostSource({ ask: () => late, recognise: never });
  source.signIn('interactive');
  expect(source.state.get()).toEqual({ signingIn: 'busy' });
  await vi.advanceTimersByTimeAsync(15_000);
  expect(source.state.get()).toEqual({ problem: 'noToken' });
  answer(jwt({ sub: 'a' }));
  await vi.advanceTimersByTimeAsync(0);
  expect(source.state.get()).toEqual({ account: { id: 'a' } });
});

test('a slow, older answer does not replace a newer one', async () => {
  const answers: any[] = [];
  const source = createHostSource({
    ask: () => new Promise((resolve) => answers.push(resolve)),
    recognise: never,
  });
  source.signIn('silent');
  source.signIn('interactive');
  answers[1](jwt({ sub: 'new' }));
  await vi.advanceTimersByTimeAsync(0);
  answers[0](jwt({ sub: 'old' }));
  await vi.advanceTimersByTimeAsync(0);
  expect(source.state.get().account?.id).toBe('new');
});

test('parallel refusals share one renewal, and a second refusal ends the session', async () => {
  const { ask, source } = await signedIn(jwt({ sub: 'a', jti: 2 }));
  const call = refuse();
  await Promise.allSettled([withToken(source, call), withToken(source, call)]);
  expect([ask.mock.calls.length, call.mock.calls.length]).toEqual([2, 4]);
  expect(source.state.get()).toEqual({ account: { id: 'a' }, expired: true });
});

test('a renewal that hangs ends the session', async () => {
  const { source } = await signedIn(never());
  const failure = expect(withToken(source, refuse())).rejects.toMatchObject({ status: 401 });
  await vi.advanceTimersByTimeAsync(15_000);
  await failure;
  expect(source.state.get().expired).toBe(true);
});

test('a request is not repeated with another customer’s token', async () => {
  const { source } = await signedIn(jwt({ sub: 'b' }));
  const call = refuse();
  await expect(withToken(source, call)).rejects.toMatchObject({ status: 401 });
  expect(call).toHaveBeenCalledOnce();
  expect(source.state.get()).toEqual({ account: { id: 'b' } });
});

test('a token is called misconfigured only if it came from a click and was never accepted', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  const tokens = [jwt({ sub: 'a', aud: 'api' }), jwt({ sub: 'a', aud: 'shop' })];
  const { source } = await signedIn(...tokens);
  const problems = [];
  for (const isAccepted of [true, false]) {
    source.expire();
    problems.push(source.state.get().problem);
    source.signIn('interactive');
    await vi.advanceTimersByTimeAsync(0);
    if (isAccepted) source.accept!(tokens[0]);
  }
  source.expire();
  expect([...problems, source.state.get().problem]).toEqual([undefined, undefined, 'misconfigured']);
  expect(log.mock.calls).toEqual([[expect.stringMatching(/"aud":"shop".*getToken/)]]);
  log.mockRestore();
});

test.each([
  ['nobody', ['', ''], undefined],
  ['nobody, but only from a cache', ['', jwt({ sub: 'a', jti: 2 })], 'a'],
  ['another user', [jwt({ sub: 'b' })], 'b'],
  ['a failure', [undefined], 'a'],
  ['no answer', [never()], 'a'],
])('a recheck that brings %s', async (_, answers, id) => {
  const { source } = await signedIn(...answers);
  source.recheck!();
  await vi.advanceTimersByTimeAsync(60_000);
  expect(source.state.get().account?.id).toBe(id);
});

test('an answer that arrives after a sign-out signs nobody in', async () => {
  const { source } = await signedIn(
    new Promise((resolve) => setTimeout(resolve, 100, jwt({ sub: 'a', jti: 2 }))),
  );
  source.recheck!();
  await source.forget();
  await vi.advanceTimersByTimeAsync(200);
  expect([source.state.get(), await source.token()]).toEqual([{}, undefined]);
});
