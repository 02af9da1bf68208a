import { ApiError } from '../api/api-error';
import { createStore } from '../lib/store';
import { withTimeout } from '../lib/time';
import { accountInToken, logRefusedToken } from './account';
import {
  type Account,
  type AuthState,
  reportProgress,
  type SignInProblem,
  type TokenSource,
} from './token-source';

const TIMEOUT_MS = 15_000;

interface HostOptions {
  /** Requests a token from the host page. The answer is empty for nobody, undefined for a failure, or never comes. */
  ask: (request: { interactive: boolean; refresh: boolean }) => Promise<string | undefined>;
  /** Identifies the owner of an opaque token. `current` is the account of the previous token. */
  recognise: (token: string, current: Account | undefined) => Promise<Account>;
  /** Called before adopting an account that nobody here pressed a button for. */
  onUnaskedSignIn?: () => void;
}

interface Session {
  token: string;
  account: Account;
}

/** The host page's own session. Its token is kept in memory and nowhere else. */
export function createHostSource({ ask, recognise, onUnaskedSignIn }: HostOptions): TokenSource {
  const state = createStore<AuthState>({});
  const owners = new Map<string, string>();
  let session: Session | undefined;
  let renewal: Promise<void> | undefined;
  let lastRequest = 0;
  let lastAdopted = 0;
  /** The customer asked to sign in, and the API has accepted no token since. */
  let awaitsFirstAcceptance = false;

  async function sessionFrom(answer: Promise<string | undefined>): Promise<Session | undefined> {
    const number = ++lastRequest;
    const token = (await answer)?.trim().replace(/^Bearer\s+/i, '');
    // With other characters `fetch` would throw on the header, which would read as a lost connection.
    if (!token || !/^[!-~]+$/.test(token)) return undefined;
    const known = token === session?.token ? session.account : accountInToken(token);
    const account = known ?? (await recognise(token, session?.account));
    // A late answer to an earlier request must not replace a newer token.
    if (number < lastAdopted) return session;
    lastAdopted = number;
    // A new object even for the same customer: that makes the page retry refused requests.
    return { token, account: { ...account } };
  }

  function adopt(next: Session): void {
    session = next;
    owners.set(next.token, next.account.id);
    state.set({ account: next.account });
  }

  function drop(): void {
    session = undefined;
    state.set({});
  }

  /** Keeps the account object, so that the page does not take a new token for a new sign-in. */
  function adoptQuietly(next: Session): void {
    adopt(next.account.id === session?.account.id ? { ...next, account: session.account } : next);
  }

  /** Follows the host's session. A host that fails to answer changes nothing: it may only be offline. */
  async function follow(): Promise<void> {
    const before = session;
    // Before a session is dropped the host is asked once more, in case only its cache was empty.
    const answer = ask({ interactive: false, refresh: false }).then((token) =>
      token === '' && before ? ask({ interactive: false, refresh: true }) : token,
    );
    const next = await sessionFrom(answer);
    if ((await answer) === undefined || session !== before || next?.token === session?.token) return;
    if (session && next?.account.id !== session.account.id) drop();
    if (!next) return;
    if (!session && !state.get().signingIn) onUnaskedSignIn?.();
    awaitsFirstAcceptance = false;
    adoptQuietly(next);
  }

  async function signIn(): Promise<SignInProblem | 'done'> {
    try {
      const next = await sessionFrom(ask({ interactive: true, refresh: session !== undefined }));
      if (next) {
        awaitsFirstAcceptance = true;
        adopt(next);
      }
      return next ? 'done' : 'noToken';
    } catch {
      return 'unreachable';
    }
  }

  async function replaceToken(): Promise<void> {
    const next = await withTimeout(TIMEOUT_MS, sessionFrom(ask({ interactive: false, refresh: true })));
    if (next) adoptQuietly(next);
  }

  const recheck = (): Promise<void> => follow().catch(() => undefined);

  return {
    state,
    token: async () => (state.get().expired ? undefined : session?.token),
    async renew(refused) {
      if (session?.token === refused) {
        renewal ??= replaceToken().finally(() => {
          renewal = undefined;
        });
        await renewal;
      }
      // One customer's request is never repeated in another's name, nor does it end the other's session.
      if (owners.get(refused) !== session?.account.id) throw new ApiError(401);
      return session?.token === refused ? undefined : session?.token;
    },
    accept(token) {
      if (token === session?.token) awaitsFirstAcceptance = false;
    },
    expire() {
      if (!session || state.get().expired) return;
      if (awaitsFirstAcceptance)
        logRefusedToken(session.token, "Check that the host page's getToken gives tokens for this API.");
      state.set({
        ...state.get(),
        expired: true,
        ...(awaitsFirstAcceptance && { problem: 'misconfigured' }),
      });
    },
    signIn(mode) {
      if (mode === 'silent') {
        // Notifies listeners of an empty answer too, so that they stop waiting.
        if (lastRequest === 0) void recheck().then(() => state.set(state.get()));
        return;
      }
      if (state.get().signingIn) return;
      reportProgress(state, { signingIn: 'busy' });
      // The host may be showing its own sign-in, so an answer that comes after the timeout still counts.
      void withTimeout(TIMEOUT_MS, signIn()).then((outcome) => {
        if (outcome !== 'done' && state.get().signingIn)
          reportProgress(state, { problem: outcome ?? 'noToken' });
      });
    },
    recheck: () => void recheck(),
    async forget() {
      // An answer that is still on its way belongs to the customer who has left.
      lastAdopted = ++lastRequest;
      drop();
    },
  };
}
