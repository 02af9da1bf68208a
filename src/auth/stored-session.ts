import * as v from 'valibot';
import type { Credentials } from '../api/credentials';
import { WebAddress } from '../api/lenient';
import type { SafeStorage } from '../lib/safe-storage';
import { createStore, type Store } from '../lib/store';
import { withTimeout } from '../lib/time';
import { authTimeIn, logRefusedToken } from './account';
import { type LastSignOut, lastSignOut, type SessionKind } from './last-sign-out';
import type { Storages } from './pending-sign-in';
import type { AuthState } from './token-source';

const SESSION = 'session';

const JUST_ISSUED_MS = 5 * 60_000;
const EARLY_RENEWAL_WAIT_MS = 2_000;
const EARLY_RENEWAL_PAUSE_MS = 15_000;

const SessionSchema = v.object({
  version: v.literal(1),
  account: v.object({
    id: v.string(),
    email: v.optional(v.string()),
    emailVerified: v.optional(v.boolean()),
  }),
  accessToken: v.string(),
  refreshToken: v.optional(v.string()),
  /** Identifies the session at the provider's end-session endpoint. */
  idToken: v.optional(v.string()),
  /** Where a device-flow code was approved. */
  approvalUrl: v.optional(WebAddress),
  /** The browser's last sign-out before this session began. */
  signOutId: v.optional(v.string()),
  renewAt: v.optional(v.number()),
  /** When the customer signed in. Removed once the API has accepted one of the session's tokens. */
  unacceptedSince: v.optional(v.number()),
});

export type Session = v.InferOutput<typeof SessionSchema>;

interface SessionOptions {
  signOuts: LastSignOut;
  /** Undefined when the provider refuses; an `ApiError` when it cannot be reached. */
  refresh?: (session: Session, refreshToken: string) => Promise<Session | undefined>;
  /** What the operator should check when the API refuses a new token. */
  fix: string;
}

export interface StoredSession extends Credentials {
  state: Store<AuthState>;
  read: () => Session | undefined;
  start: (session: Session) => void;
  end: () => void;
  /** Reads storage again, after another page has changed it. */
  reload: () => void;
  asksForAccount: () => boolean;
  /** Calls `forget` if the browser has signed out since this session began, now or later. */
  followSignOuts: (forget: () => unknown) => void;
}

/** Holds the tokens in the tab's storage, and renews them. */
export function createStoredSession(
  storage: SafeStorage,
  { signOuts, refresh, fix }: SessionOptions,
): StoredSession {
  const read = (): Session | undefined => storage.read(SESSION, SessionSchema);
  const state = createStore<AuthState>({ account: read()?.account });
  let renewal: Promise<string | undefined> | undefined;
  let early: { startedAt: number; wait: Promise<unknown> } | undefined;

  async function replaceTokens(session: Session): Promise<string | undefined> {
    const renewed = session.refreshToken ? await refresh?.(session, session.refreshToken) : undefined;
    const current = read();
    // The customer may have signed out, or in again, meanwhile.
    if (current?.accessToken !== session.accessToken) return current?.accessToken;
    storage.write(SESSION, { ...current, refreshToken: undefined, ...renewed });
    return renewed?.accessToken;
  }

  async function renew(refused: string): Promise<string | undefined> {
    const session = read();
    if (session?.accessToken !== refused) return session?.accessToken;
    // Refresh tokens are single-use, so parallel requests share one renewal.
    renewal ??= replaceTokens(session).finally(() => {
      renewal = undefined;
    });
    return renewal;
  }

  /** The token is probably still valid, so a provider that is down or slow neither fails nor delays a request. */
  function renewEarly(token: string): Promise<unknown> {
    if (!early || Math.abs(Date.now() - early.startedAt) > EARLY_RENEWAL_PAUSE_MS) {
      const wait = withTimeout(EARLY_RENEWAL_WAIT_MS, renew(token)).catch(() => undefined);
      early = { startedAt: Date.now(), wait };
    }
    return early.wait;
  }

  return {
    state,
    read,
    renew,
    async token() {
      const session = read();
      if (!session || state.get().expired) return undefined;
      if (Date.now() >= (session.renewAt ?? Number.POSITIVE_INFINITY)) await renewEarly(session.accessToken);
      return read()?.accessToken;
    },
    accept(token) {
      const session = read();
      if (session?.accessToken === token && session.unacceptedSince !== undefined)
        storage.write(SESSION, { ...session, unacceptedSince: undefined });
    },
    expire() {
      const current = state.get();
      if (!current.account || current.expired) return;
      const { accessToken = '', unacceptedSince = 0 } = read() ?? {};
      // Signing in again would bring another token of the same kind.
      const isMisconfigured = Date.now() - unacceptedSince < JUST_ISSUED_MS;
      if (isMisconfigured) logRefusedToken(accessToken, fix);
      state.set({ ...current, expired: true, ...(isMisconfigured && { problem: 'misconfigured' }) });
    },
    start(session) {
      storage.write(SESSION, { ...session, signOutId: signOuts.read().id, unacceptedSince: Date.now() });
      signOuts.noteSignIn();
      state.set({ account: session.account });
    },
    end() {
      storage.remove(SESSION);
      state.set({});
    },
    reload: () => state.set({ account: read()?.account }),
    asksForAccount: () => signOuts.read().asksForAccount === true,
    followSignOuts(forget) {
      function check(): void {
        const session = read();
        const { id } = signOuts.read();
        if (session && id !== undefined && id !== session.signOutId) forget();
      }
      addEventListener('storage', check);
      addEventListener('pageshow', check);
      check();
    },
  };
}

/** Ends the sessions that this browser's tabs hold, and makes the next sign-in ask for the account. */
export function recordSignOut(storages: Storages, kinds: SessionKind[]): void {
  const authTime = authTimeIn(storages.tabStorage.read(SESSION, SessionSchema)?.idToken);
  for (const kind of kinds) lastSignOut(storages, kind).record(authTime);
}

/** Embeds on one page share the tab's storage, and a page from the back/forward cache has missed what happened since. */
export function onSessionChange(reload: () => void): void {
  addEventListener('storage', ({ key }) => key?.endsWith(`:${SESSION}`) && reload());
  addEventListener('pageshow', (event) => event.persisted && reload());
}
