import * as v from 'valibot';
import type { Credentials } from '../api/credentials';
import type { SafeStorage } from '../lib/safe-storage';
import { createStore, type Store } from '../lib/store';
import type { AuthState } from './token-source';

const KEY = 'session';

const SessionSchema = v.object({
  version: v.literal(1),
  account: v.object({
    id: v.string(),
    email: v.optional(v.string()),
    emailVerified: v.optional(v.boolean()),
  }),
  accessToken: v.string(),
  refreshToken: v.optional(v.string()),
  renewAt: v.optional(v.number()),
});

export type Session = v.InferOutput<typeof SessionSchema>;

export interface SessionIssuer {
  /** Undefined when the provider refuses; an `ApiError` when it cannot be reached. */
  refresh: (session: Session, refreshToken: string) => Promise<Session | undefined>;
  revoke: (refreshToken: string) => Promise<void>;
}

interface OidcSession extends Credentials {
  state: Store<AuthState>;
  start: (session: Session) => void;
  end: () => void;
  /** Reads storage again, for a page that comes back from the browser's history cache. */
  reload: () => void;
}

/** Holds the tokens and renews them. */
export function createOidcSession(storage: SafeStorage, client: () => Promise<SessionIssuer>): OidcSession {
  const read = (): Session | undefined => storage.read(KEY, SessionSchema);
  const state = createStore<AuthState>({ account: read()?.account });
  let renewal: Promise<string | undefined> | undefined;

  async function refresh(session: Session): Promise<string | undefined> {
    const renewed = session.refreshToken && (await (await client()).refresh(session, session.refreshToken));
    // The customer may have signed out, or in again, meanwhile.
    if (read()?.accessToken !== session.accessToken) return read()?.accessToken;
    storage.write(KEY, renewed || { ...session, refreshToken: undefined });
    return renewed ? renewed.accessToken : undefined;
  }

  async function renew(refused: string): Promise<string | undefined> {
    const session = read();
    if (session?.accessToken !== refused) return session?.accessToken;
    // Refresh tokens are single-use, so parallel requests share one renewal.
    renewal ??= refresh(session).finally(() => {
      renewal = undefined;
    });
    return renewal;
  }

  return {
    state,
    renew,
    async token() {
      const session = read();
      if (!session || state.get().expired) return undefined;
      const isDue = Date.now() >= (session.renewAt ?? Number.POSITIVE_INFINITY);
      return (isDue ? await renew(session.accessToken) : undefined) ?? read()?.accessToken;
    },
    expire() {
      const current = state.get();
      if (current.account && !current.expired) state.set({ ...current, expired: true });
    },
    start(session) {
      storage.write(KEY, session);
      state.set({ account: session.account });
    },
    end() {
      const refreshToken = read()?.refreshToken;
      storage.remove(KEY);
      state.set({});
      // A failure is ignored: the token is already gone from this browser.
      if (refreshToken)
        client()
          .then((oidc) => oidc.revoke(refreshToken))
          .catch(() => undefined);
    },
    reload: () => state.set({ account: read()?.account }),
  };
}
