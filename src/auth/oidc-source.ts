import * as v from 'valibot';
import type { OidcConfig } from '../config/config';
import { loadChunk } from '../lib/load-chunk';
import type { SafeStorage } from '../lib/safe-storage';
import type { OidcClient } from './oidc-client';
import { TRIP, TripSchema } from './oidc-records';
import { createOidcSession } from './oidc-session';
import { awaitCallback, openPopup, POPUP_STATE_PREFIX } from './popup';
import { progressReporter } from './report-progress';
import type { AuthState, SignInMode, TokenSource } from './token-source';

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
  const report = progressReporter(state);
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
    report({ signingIn: 'busy' });
    const { url, attempt } = await (await client()).begin(promptFor(mode));
    const silent = mode === 'silent';
    storage.write(TRIP, { version: 1, returnTo: location.pathname + location.search, silent, attempt });
    if (silent) location.replace(url);
    else location.assign(url);
  }

  let openWindow: Window | null = null;
  async function byPopup(mode: SignInMode): Promise<void> {
    openWindow?.close();
    const popup = openPopup();
    openWindow = popup;
    if (!popup) return report({ problem: 'popupBlocked' });
    report({ signingIn: 'popup' });
    const { url, attempt } = await (await client()).begin(promptFor(mode), POPUP_STATE_PREFIX);
    if (!popup.closed) popup.location.replace(url);
    const query = await awaitCallback(popup);
    if (openWindow !== popup) return;
    if (query === undefined) return report({ problem: 'popupClosed' });
    popup.close();
    report({ signingIn: 'busy' });
    await finish(attempt, query);
  }

  // Embeds on one page share the tab's storage, and with it whoever signed in last.
  addEventListener('storage', ({ key }) => key?.endsWith(':session') && reload());
  addEventListener('pageshow', (event) => event.persisted && reload());

  return {
    ...credentials,
    state,
    signIn(mode) {
      const triedBefore = storage.keys(TRIP).length > 0;
      if (state.get().signingIn === 'busy' || (mode === 'silent' && triedBefore)) return;
      // A redirect needs storage to carry the verifier across it, so a trip-sized write is tried first.
      const canRedirect = !prefersPopup && storage.write(TRIP, ' '.repeat(1024));
      if (!canRedirect && mode === 'silent') return;
      (canRedirect ? byRedirect(mode) : byPopup(mode)).catch(async (error: unknown) => {
        openWindow?.close();
        report({ problem: mode === 'silent' ? undefined : await explain(error) });
      });
    },
    async completeRedirect(query) {
      const trip = storage.read(TRIP, TripSchema);
      if (!trip?.attempt) return trip?.returnTo;
      try {
        await finish(trip.attempt, query);
      } catch (error) {
        if (!trip.silent) report({ problem: await explain(error) });
      }
      storage.write(TRIP, { ...trip, attempt: undefined });
      return trip.returnTo;
    },
    signOut() {
      end();
      storage.remove(TRIP);
      storage.write(SIGNED_OUT, true);
    },
  };
}
