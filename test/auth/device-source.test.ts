// @vitest-environment jsdom
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import '../../src/auth/device-client';
import '../../src/auth/device-code';
import { createDeviceSource } from '../../src/auth/device-source';
import { lastSignOut } from '../../src/auth/last-sign-out';
import { createSafeStorage } from '../../src/lib/safe-storage';

const deviceFlow = { baseUrl: 'https://auth.example/api/auth', clientId: 'wizard' };
const CODE = {
  device_code: 'd',
  user_code: 'ABCD',
  verification_uri: '/device',
  expires_in: 60,
  interval: 5,
};
const refusal = (error) => [400, { error }];

let calls: { endpoint: string; second: number; token?: string }[];
let warn: any;

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'], now: 0 });
  warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  calls = [];
});

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

async function pass(seconds) {
  for (let done = 0; done <= seconds; done++) {
    await vi.dynamicImportSettled();
    await vi.advanceTimersByTimeAsync(done === 0 ? 0 : 1000);
  }
}

/** Each endpoint gives its replies in turn, and then repeats the last. */
async function startSignIn(changes = {}) {
  const replies = {
    'device/code': [[200, CODE]],
    'device/token': [[200, { access_token: 'session', token_type: 'Bearer' }]],
    'get-session': [[200, { user: { id: 'user', email: 'a@example.com', emailVerified: true } }]],
    'sign-out': [[200, {}]],
    ...changes,
  };
  vi.stubGlobal('fetch', async (url, { headers }) => {
    const endpoint = url.slice(deviceFlow.baseUrl.length + 1);
    calls.push({ endpoint, second: Date.now() / 1000, token: headers.authorization });
    const [status, body] = await (replies[endpoint].length > 1
      ? replies[endpoint].shift()
      : replies[endpoint][0]);
    return Response.json(body, { status });
  });
  const [tabStorage, deviceStorage] = [1, 2].map(() => createSafeStorage(() => undefined));
  const signOuts = lastSignOut({ tabStorage, deviceStorage }, 'page');
  const source = createDeviceSource({ deviceFlow, proxyApi: false }, tabStorage, signOuts);
  source.signIn('interactive');
  await pass(0);
  return source;
}

const callsTo = (name) => calls.filter(({ endpoint }) => endpoint === name);

test('polls at the interval, five seconds slower after slow_down, and through an outage', async () => {
  const granted = [200, { access_token: 'session', token_type: 'Bearer' }];
  const source = await startSignIn({
    'device/token': [refusal('authorization_pending'), refusal('slow_down'), [502, {}], granted],
  });
  expect(source.state.get().approval).toMatchObject({ code: 'ABCD', url: 'https://auth.example/device' });
  const statuses = [];
  for (const seconds of [5, 5, 10, 10]) {
    await pass(seconds);
    statuses.push(source.state.get().approval?.status);
  }
  expect(statuses).toEqual(['pending', 'slowed', 'unreachable', undefined]);
  expect(callsTo('device/token').map(({ second }) => second)).toEqual([5, 10, 20, 30]);
  expect(source.state.get()).toEqual({
    account: { id: 'user', email: 'a@example.com', emailVerified: true },
  });
  expect(await source.token()).toBe('session');
});

test('stops when the code has run out, even if the provider never says so', async () => {
  const source = await startSignIn({ 'device/token': [refusal('authorization_pending')] });
  await pass(90);
  expect(source.state.get().problem).toBe('codeExpired');
  expect(callsTo('device/token').at(-1)!.second).toBe(60);
});

test("logs the provider's error code", async () => {
  const source = await startSignIn({ 'device/code': [refusal('invalid_client')] });
  expect(source.state.get().problem).toBe('failed');
  expect(warn).toHaveBeenCalledWith('Sign-in failed: invalid_client, status 400');
});

test('shows no approval page that is not a web address', async () => {
  const source = await startSignIn({
    'device/code': [[200, { ...CODE, verification_uri: 'javascript:alert(1)' }]],
  });
  expect(source.state.get()).toEqual({ problem: 'failed' });
});

test('ends a session whose account cannot be read', async () => {
  const source = await startSignIn({ 'get-session': [[200, null]] });
  await pass(6);
  expect(source.state.get()).toEqual({ problem: 'failed' });
  expect(callsTo('sign-out')).toMatchObject([{ token: 'Bearer session' }]);
});

test('ends a session that arrives after Cancel', async () => {
  const late = new Promise((resolve) =>
    setTimeout(resolve, 7000, [200, { access_token: 'late', token_type: 'Bearer' }]),
  );
  const source = await startSignIn({ 'device/token': [late] });
  await pass(6);
  source.state.get().approval!.cancel();
  await pass(3);
  expect(source.state.get()).toEqual({});
  expect(callsTo('sign-out')).toMatchObject([{ token: 'Bearer late' }]);
});

test('says when a session could not be ended, and ends it on the next try', async () => {
  const down = [503, {}];
  const source = await startSignIn({ 'sign-out': [down, down, down, down, [200, {}]] });
  await pass(6);
  source.signOut!();
  expect(await source.token()).toBeUndefined();
  await pass(8);
  expect(source.state.get()).toEqual({ problem: 'signOutFailed' });
  source.signOut!();
  await pass(1);
  expect(source.state.get()).toEqual({ signedOut: true, stillSignedInAt: 'https://auth.example/device' });
  expect(callsTo('sign-out').at(-1)!.token).toBe('Bearer session');
});
