import { createChunk } from '../lib/chunk';
import { lastSignOut } from './last-sign-out';
import type { OidcClient, OidcSettings, Prompt } from './oidc-client';
import { createOidcSignOut } from './oidc-sign-out';
import {
  type Attempt,
  canRedirect,
  canStore,
  closePendingSignIn,
  currentRoute,
  findPendingSignIn,
  isOnCallbackPage,
  PENDING_SIGN_IN,
  PROVIDER,
  removeSignInCopies,
  type Storages,
  savePendingSignIn,
} from './pending-sign-in';
import { awaitCallback, isPopupCallback, openPopup, POPUP_STATE_PREFIX } from './popup';
import { createStoredSession, onSessionChange } from './stored-session';
import { reportProgress, type SignInMode, type TokenSource } from './token-source';

export const oidcClientChunk = createChunk(() => import('./oidc-client'), 'reload');

const REFUSED_TOKEN_FIX =
  'Check oidc.audience, oidc.resource and oidc.scope, and that the API trusts oidc.issuer.';

/** Saves a round trip on the return from sign-in, if the page is served with No-Vary-Search. */
function prefetchCallbackPage(): void {
  fetch(new URL('auth/callback', document.baseURI), { cache: 'reload', keepalive: true }).catch(
    () => undefined,
  );
}

/** Signs in by redirect, or in a popup where the page is framed or the tab can store nothing. */
export function createOidcSource(settings: OidcSettings, storages: Storages, isFramed = false): TokenSource {
  const { tabStorage, deviceStorage } = storages;
  let loading: Promise<OidcClient> | undefined;
  const client = (): Promise<OidcClient> => {
    loading ??= oidcClientChunk.load().then(({ createOidcClient }) => createOidcClient(settings, tabStorage));
    return loading;
  };
  const signOuts = lastSignOut(storages, isFramed ? 'frame' : 'page');
  const { state, read, start, end, reload, followSignOuts, ...credentials } = createStoredSession(
    tabStorage,
    {
      signOuts,
      refresh: async (session, refreshToken) => (await client()).refresh(session, refreshToken),
      fix: REFUSED_TOKEN_FIX,
    },
  );
  const signOut = createOidcSignOut({
    issuer: settings.oidc.issuer,
    client,
    session: { state, read, end },
    signOuts,
    storages,
    isFramed,
  });

  async function reportFailure(error: unknown, silent: boolean): Promise<void> {
    const explained = client().then((oidc) => (silent ? undefined : oidc.explain(error)));
    reportProgress(state, {
      problem: await explained.catch(() => (silent ? undefined : ('unreachable' as const))),
    });
  }

  function promptFor(mode: SignInMode): Prompt {
    if (mode === 'silent') return 'none';
    // The provider's own session outlives ours, and would sign the same person straight back in.
    // A frame without storage cannot remember a sign-out.
    const mayHaveSignedOut = credentials.asksForAccount() || (isFramed && !canStore(deviceStorage));
    return mode === 'switch' || mayHaveSignedOut ? 'login' : undefined;
  }

  async function finish(attempt: Attempt, query: string): Promise<void> {
    const session = await (await client()).complete(attempt, query);
    if (!signOut.refuseIfSignedOut(session)) start(session);
  }

  async function prepareRedirect(mode: SignInMode, returnTo: string): Promise<string> {
    const { url, attempt } = await (await client()).begin(promptFor(mode));
    savePendingSignIn(storages, { version: 1, returnTo, silent: mode === 'silent', attempt });
    return url;
  }

  async function signInByRedirect(mode: SignInMode): Promise<void> {
    reportProgress(state, { signingIn: 'busy' });
    prefetchCallbackPage();
    const returnTo = currentRoute();
    const endUrl = await signOut.endSessionUrl(mode === 'switch');
    if (endUrl) savePendingSignIn(storages, { version: 1, returnTo, silent: false, switching: true });
    const url = endUrl ?? (await prepareRedirect(mode, returnTo));
    if (mode === 'silent') location.replace(url);
    else location.assign(url);
  }

  async function completeRedirect(query: string): Promise<string | undefined> {
    const pending = findPendingSignIn(storages, query);
    if (!pending) return undefined;
    try {
      if (pending.attempt) await finish(pending.attempt, query);
      if (pending.signingOut) signOut.reportSignedOut(true);
      if (pending.switching) {
        signOut.noteProviderSessionEnded();
        location.replace(await prepareRedirect('switch', pending.returnTo));
        return new Promise<never>(() => undefined);
      }
    } catch (error) {
      await reportFailure(error, pending.silent);
    }
    closePendingSignIn(storages, pending);
    return pending.returnTo;
  }

  let openWindow: Window | null = null;
  async function signInByPopup(mode: SignInMode): Promise<void> {
    openWindow?.close();
    const popup = openPopup();
    openWindow = popup;
    if (!popup) return reportProgress(state, { problem: 'popupBlocked' });
    reportProgress(state, { signingIn: 'popup' });
    const endUrl = await signOut.endSessionUrl(mode === 'switch', POPUP_STATE_PREFIX);
    if (endUrl && (await awaitCallback(popup, endUrl)) !== undefined) signOut.noteProviderSessionEnded();
    const { url, attempt } = await (await client()).begin(promptFor(mode), POPUP_STATE_PREFIX);
    const query = await awaitCallback(popup, url);
    if (openWindow !== popup) return;
    if (query === undefined) return reportProgress(state, { problem: 'popupClosed' });
    popup.close();
    reportProgress(state, { signingIn: 'busy' });
    await finish(attempt, query);
  }

  function cancelSignIn(): void {
    openWindow?.close();
    openWindow = null;
    tabStorage.remove(PENDING_SIGN_IN);
    removeSignInCopies(deviceStorage, 0);
  }

  /** The customer has come back from the end-session page by another way than its redirect. */
  function reportUnfinishedSignOut(): void {
    const pending = isOnCallbackPage() ? undefined : findPendingSignIn(storages, '');
    if (!pending?.signingOut) return;
    closePendingSignIn(storages, pending);
    signOut.reportSignedOut(false);
  }

  onSessionChange(() => {
    reload();
    reportUnfinishedSignOut();
  });
  reportUnfinishedSignOut();
  removeSignInCopies(deviceStorage);
  const isReturning = isOnCallbackPage() && !isFramed && !isPopupCallback(location.search, tabStorage);
  followSignOuts(signOut.endOwnSession);

  return {
    ...credentials,
    state,
    callback: isReturning ? completeRedirect(location.search) : undefined,
    signIn(mode) {
      const silent = mode === 'silent';
      if (state.get().signingIn === 'busy' || (silent && tabStorage.keys(PENDING_SIGN_IN).length > 0)) return;
      const redirects = canRedirect(tabStorage, isFramed);
      if (silent && !redirects) return;
      // Marks the silent sign-in as tried, even if it fails before the redirect.
      if (silent) tabStorage.write(PENDING_SIGN_IN, {});
      (redirects ? signInByRedirect(mode) : signInByPopup(mode)).catch((error: unknown) => {
        openWindow?.close();
        return reportFailure(error, silent);
      });
    },
    signOut() {
      cancelSignIn();
      void signOut.signOut();
    },
    forget() {
      cancelSignIn();
      tabStorage.remove(PROVIDER);
      return signOut.endOwnSession();
    },
  };
}
