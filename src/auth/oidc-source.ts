import * as v from 'valibot';
import type { OidcConfig } from '../config/config';
import { loadChunk } from '../lib/load-chunk';
import type { SafeStorage } from '../lib/safe-storage';
import type { OidcClient } from './oidc-client';
import { createOidcSession } from './oidc-session';
import { PENDING_SIGN_IN, PendingSignInSchema } from './pending-sign-in';
import { awaitCallback, openPopup, POPUP_STATE_PREFIX } from './popup';
import { type AuthState, reportProgress, type SignInMode, type TokenSource } from './token-source';

const SIGNED_OUT = 'signed-out';
const PROMPTS: Record<SignInMode, string | undefined> = { usual: undefined, switch: 'login', silent: 'none' };

interface OidcOptions {
  config: OidcConfig;
  /** Private to the tab. */
  storage: SafeStorage;
  /** A framed page cannot leave for the provider. */
  popup?: boolean;
}

export function createOidcSource({ config, storage, popup: prefersPopup }: OidcOptions): TokenSource {
  let loading: Promise<OidcClient> | undefined;
  const client = (): Promise<OidcClient> => {
    loading ??= loadChunk(() => import('./oidc-client')).then(({ createOidcClient }) =>
      createOidcClient(config, new URL('auth/callback', document.baseURI).href),
    );
    return loading;
  };
  const { state, start, end, reload, ...credentials } = createOidcSession(storage, client);
  const explain = (error: unknown): Promise<AuthState['problem']> =>
    client().then(
      (oidc) => oidc.explain(error),
      () => 'unreachable',
    );

  // The provider's own session outlives ours, and would sign the same person straight back in.
  const promptFor = (mode: SignInMode): string | undefined =>
    storage.read(SIGNED_OUT, v.boolean()) && mode === 'usual' ? 'login' : PROMPTS[mode];

  async function finish(...parameters: Parameters<OidcClient['complete']>): Promise<void> {
    start(await (await client()).complete(...parameters));
    storage.remove(SIGNED_OUT);
  }

  async function byRedirect(mode: SignInMode): Promise<void> {
    reportProgress(state, { signingIn: 'busy' });
    const { url, attempt } = await (await client()).begin(promptFor(mode));
    const silent = mode === 'silent';
    storage.write(PENDING_SIGN_IN, {
      version: 1,
      returnTo: location.pathname + location.search,
      silent,
      attempt,
    });
    if (silent) location.replace(url);
    else location.assign(url);
  }

  let openWindow: Window | null = null;
  async function byPopup(mode: SignInMode): Promise<void> {
    openWindow?.close();
    const popup = openPopup();
    openWindow = popup;
    if (!popup) return reportProgress(state, { problem: 'popupBlocked' });
    reportProgress(state, { signingIn: 'popup' });
    const { url, attempt } = await (await client()).begin(promptFor(mode), POPUP_STATE_PREFIX);
    if (!popup.closed) popup.location.replace(url);
    const query = await awaitCallback(popup);
    if (openWindow !== popup) return;
    if (query === undefined) return reportProgress(state, { problem: 'popupClosed' });
    popup.close();
    reportProgress(state, { signingIn: 'busy' });
    await finish(attempt, query);
  }

  // Embeds on one page share the tab's storage, and with it whoever signed in last.
  addEventListener('storage', ({ key }) => key?.endsWith(':session') && reload());
  addEventListener('pageshow', (event) => event.persisted && reload());

  return {
    ...credentials,
    state,
    signIn(mode) {
      const triedBefore = storage.keys(PENDING_SIGN_IN).length > 0;
      if (state.get().signingIn === 'busy' || (mode === 'silent' && triedBefore)) return;
      // A redirect needs storage to carry the verifier across it, so a write of that size is tried first.
      const canRedirect = !prefersPopup && storage.write(PENDING_SIGN_IN, ' '.repeat(1024));
      if (!canRedirect && mode === 'silent') return;
      (canRedirect ? byRedirect(mode) : byPopup(mode)).catch(async (error: unknown) => {
        openWindow?.close();
        reportProgress(state, { problem: mode === 'silent' ? undefined : await explain(error) });
      });
    },
    async completeRedirect(query) {
      const pending = storage.read(PENDING_SIGN_IN, PendingSignInSchema);
      if (!pending?.attempt) return pending?.returnTo;
      try {
        await finish(pending.attempt, query);
      } catch (error) {
        if (!pending.silent) reportProgress(state, { problem: await explain(error) });
      }
      storage.write(PENDING_SIGN_IN, { ...pending, attempt: undefined });
      return pending.returnTo;
    },
    signOut() {
      end();
      storage.remove(PENDING_SIGN_IN);
      storage.write(SIGNED_OUT, true);
    },
  };
}
