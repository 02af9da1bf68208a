import { withTimeout } from '../lib/time';
import { authTimeIn } from './account';
import type { LastSignOut } from './last-sign-out';
import type { OidcClient } from './oidc-client';
import {
  canRedirect,
  currentRoute,
  PROVIDER,
  ProviderSchema,
  type Storages,
  savePendingSignIn,
} from './pending-sign-in';
import { awaitCallback, openPopup, POPUP_STATE_PREFIX } from './popup';
import type { Session, StoredSession } from './stored-session';
import { reportProgress } from './token-source';

const REVOCATION_WAIT_MS = 2_000;

interface Options {
  issuer: string;
  client: () => Promise<OidcClient>;
  session: Pick<StoredSession, 'state' | 'read' | 'end'>;
  signOuts: LastSignOut;
  storages: Storages;
  isFramed: boolean;
}

interface OidcSignOut {
  /** Drops the tab's tokens, and resolves once they are revoked. */
  endOwnSession: () => Promise<void>;
  /** Also visits the provider's end-session page. Call it within the customer's click. */
  signOut: () => Promise<void>;
  /** The page to visit before a sign-in, if the provider's session has to end first. */
  endSessionUrl: (isSwitching: boolean, statePrefix?: string) => Promise<string | undefined>;
  noteProviderSessionEnded: () => void;
  reportSignedOut: (hasEndedAtProvider: boolean) => void;
  /** Refuses a new session, and says so, if it comes from the provider's session that was signed out of. */
  refuseIfSignedOut: (session: Session) => boolean;
}

/** The provider's own session outlives ours, and some providers ignore `prompt=login`, so it has to be ended too. */
export function createOidcSignOut({
  issuer,
  client,
  session,
  signOuts,
  storages,
  isFramed,
}: Options): OidcSignOut {
  const { state } = session;
  const { tabStorage } = storages;
  const stillSignedInAt = new URL(issuer).origin;
  /** Identifies a session that has ended here, but not yet at the provider. */
  let unendedIdToken: string | undefined;

  /** A failure is ignored: the token is already gone from this browser. */
  async function revoke(refreshToken: string | undefined): Promise<void> {
    if (!refreshToken) return;
    const revoking = client().then((oidc) => oidc.revoke(refreshToken));
    await withTimeout(REVOCATION_WAIT_MS, revoking).catch(() => undefined);
  }

  function endOwnSession(): Promise<void> {
    const refreshToken = session.read()?.refreshToken;
    session.end();
    return revoke(refreshToken);
  }

  async function endSessionUrl(isSwitching: boolean, statePrefix?: string): Promise<string | undefined> {
    const idToken = (isSwitching && session.read()?.idToken) || unendedIdToken;
    return idToken ? (await client()).endSessionUrl(idToken, statePrefix) : undefined;
  }

  function noteProviderSessionEnded(): void {
    unendedIdToken = undefined;
    signOuts.noteProviderSessionEnded();
  }

  function reportSignedOut(hasEndedAtProvider: boolean): void {
    // The customer may have declined on the provider's page, so the recorded `auth_time` stays.
    if (hasEndedAtProvider) unendedIdToken = undefined;
    tabStorage.remove(PROVIDER);
    state.set({ signedOut: true, ...(!hasEndedAtProvider && { stillSignedInAt }) });
  }

  async function signOut(): Promise<void> {
    unendedIdToken = session.read()?.idToken ?? unendedIdToken;
    const revoking = endOwnSession();
    const discovery = tabStorage.read(PROVIDER, ProviderSchema)?.discovery;
    if (!unendedIdToken || (discovery && !discovery.end_session_endpoint)) return reportSignedOut(false);
    const popup = canRedirect(tabStorage, isFramed) ? undefined : openPopup();
    if (popup === null) return state.set({ problem: 'signOutFailed' });
    state.set({ signingIn: 'busy' });
    try {
      const url = await endSessionUrl(false, popup && POPUP_STATE_PREFIX);
      if (!url) return reportSignedOut(false);
      if (popup) return reportSignedOut((await awaitCallback(popup, url)) !== undefined);
      savePendingSignIn(storages, { version: 1, returnTo: currentRoute(), silent: false, signingOut: true });
      // Leaving the page would cancel the request.
      await revoking;
      location.assign(url);
    } catch {
      state.set({ problem: 'signOutFailed' });
    } finally {
      popup?.close();
    }
  }

  function refuseIfSignedOut({ idToken, refreshToken }: Session): boolean {
    const { authTime } = signOuts.read();
    const wasSignedOut = authTime !== undefined && authTime === authTimeIn(idToken);
    unendedIdToken = wasSignedOut ? idToken : undefined;
    if (!wasSignedOut) return false;
    void revoke(refreshToken);
    reportProgress(state, { problem: 'stillSignedIn', stillSignedInAt });
    return true;
  }

  return {
    endOwnSession,
    signOut,
    endSessionUrl,
    noteProviderSessionEnded,
    reportSignedOut,
    refuseIfSignedOut,
  };
}
