import { createChunk } from '../lib/chunk';
import type { SafeStorage } from '../lib/safe-storage';
import type { DeviceClient, DeviceSettings } from './device-client';
import type { LastSignOut } from './last-sign-out';
import { createStoredSession, onSessionChange } from './stored-session';
import { reportProgress, type TokenSource } from './token-source';

const clientChunk = createChunk(() => import('./device-client'), 'reload');

const REFUSED_TOKEN_FIX =
  'Check deviceFlow.scope, and that deviceFlow.baseUrl and apiBaseUrl are the same platform.';

/** Signs in with a code that the customer approves in another tab. The token is a session at the provider. */
export function createDeviceSource(
  settings: DeviceSettings,
  tabStorage: SafeStorage,
  signOuts: LastSignOut,
): TokenSource {
  const client = async (): Promise<DeviceClient> =>
    (await clientChunk.load()).createDeviceClient(settings, tabStorage);
  const { state, read, start, end, reload, followSignOuts, ...credentials } = createStoredSession(
    tabStorage,
    {
      signOuts,
      fix: REFUSED_TOKEN_FIX,
    },
  );
  // One key for each offer, because embeds on one page share the tab's storage.
  const key = `device-code:${location.pathname}`;
  /** Tokens that are no longer used here, but are still valid at the provider. */
  const tokensToRevoke = new Set<string>();
  let approvalUrl = new URL(settings.deviceFlow.baseUrl).origin;
  let running: AbortController | undefined;

  function stop(): void {
    running?.abort();
    tabStorage.remove(key);
  }

  function cancel(): void {
    stop();
    reportProgress(state, {});
  }

  async function endSessions(token: string | undefined): Promise<void> {
    if (token) tokensToRevoke.add(token);
    for (const each of [...tokensToRevoke])
      if (await (await client()).endSession(each)) tokensToRevoke.delete(each);
  }

  async function signIn(): Promise<void> {
    running?.abort();
    running = new AbortController();
    const { signal } = running;
    reportProgress(state, { signingIn: 'busy' });
    const outcome = await client().then(
      (device) =>
        device.signIn({
          key,
          signal,
          show: (approval) => reportProgress(state, { signingIn: 'busy', approval: { ...approval, cancel } }),
        }),
      () => 'unreachable' as const,
    );
    if (signal.aborted) return;
    stop();
    if (typeof outcome !== 'object') return reportProgress(state, { problem: outcome });
    const replaced = read()?.accessToken;
    start(outcome);
    await endSessions(replaced);
  }

  async function signOut(): Promise<void> {
    const token = read()?.accessToken;
    approvalUrl = read()?.approvalUrl ?? approvalUrl;
    stop();
    end();
    if (!token && tokensToRevoke.size === 0) return;
    await endSessions(token).catch(() => undefined);
    const { account, signingIn } = state.get();
    if (account || signingIn) return;
    // The approval site has a session of its own, which only its own pages can end.
    state.set(
      tokensToRevoke.size > 0
        ? { problem: 'signOutFailed' }
        : { signedOut: true, stillSignedInAt: approvalUrl },
    );
  }

  onSessionChange(() => {
    // Another embed on the page has signed in, so this one's code is no longer needed.
    if (read() && read()?.account.id !== state.get().account?.id) stop();
    reload();
  });
  followSignOuts(signOut);
  if (tabStorage.keys(key).includes(key)) void signIn();

  return {
    ...credentials,
    state,
    isLongLived: true,
    signIn(mode) {
      if (mode !== 'silent' && !state.get().signingIn) void signIn();
    },
    signOut: () => void signOut(),
    forget: signOut,
  };
}
