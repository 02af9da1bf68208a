import { ApiError } from '../api/api-error';
import type { Credentials } from '../api/credentials';
import { createStore, type Store } from '../lib/store';

export interface Account {
  id: string;
  email?: string;
  emailVerified?: boolean;
}

export type SignInProblem =
  | 'unreachable'
  | 'refused'
  | 'failed'
  | 'popupBlocked'
  | 'popupClosed'
  | 'noToken'
  | 'notOffered'
  | 'codeDenied'
  | 'codeExpired'
  | 'signOutFailed'
  | 'stillSignedIn'
  | 'misconfigured';

/** A device-flow code that waits for the customer's approval. */
export interface Approval {
  code: string;
  /** Where to enter the code. */
  url: string;
  /** The same page with the code filled in, where the provider has one. */
  urlWithCode: string;
  status: 'pending' | 'slowed' | 'unreachable';
  cancel: () => void;
}

export interface AuthState {
  account?: Account;
  /** The account is known, but no request can be sent until the customer signs in again. */
  expired?: boolean;
  /** `popup` lasts as long as the customer takes, so the page must offer a way out of it. */
  signingIn?: 'busy' | 'popup';
  approval?: Approval;
  problem?: SignInProblem;
  /** The customer has just signed out. */
  signedOut?: boolean;
  /** A site whose own session the wizard could not end. */
  stillSignedInAt?: string;
}

/** `switch` asks for another account. `silent` shows the customer nothing, and may do nothing. */
export type SignInMode = 'interactive' | 'switch' | 'silent';

export interface TokenSource extends Credentials {
  state: Store<AuthState>;
  /** Call it within the customer's click: it may open a window. The outcome appears in `state`. */
  signIn: (mode: SignInMode) => void;
  /** On the callback page: finishes the sign-in, and resolves with the unvalidated path that it started from, if known. */
  callback?: Promise<string | undefined>;
  /**
   * Ends the provider's session too, where it can. Call it within the customer's click: it may open a window.
   * Absent when the session belongs to someone else, such as a host page.
   */
  signOut?: () => void;
  /** Drops this tab's tokens and any sign-in under way, without opening a window. Resolves once they are revoked. */
  forget: () => Promise<void>;
  /** Someone has signed out in this browser, and nobody has signed in since. */
  asksForAccount?: () => boolean;
  /** Asks again who is signed in, where someone else decides that. */
  recheck?: () => void;
  /** The session stays valid long after the tab closes, unless the customer signs out. */
  isLongLived?: boolean;
}

/** Replaces the progress of a sign-in, and keeps who is signed in. */
export function reportProgress(
  state: Store<AuthState>,
  progress: Omit<AuthState, 'account' | 'expired'>,
): void {
  state.set({ account: state.get().account, expired: state.get().expired, ...progress });
}

/** For a page where only a host site could sign people in, and none does. */
export function noSignIn(problem: SignInProblem = 'notOffered'): TokenSource {
  const state = createStore<AuthState>({});
  return {
    state,
    token: async () => undefined,
    renew: async () => undefined,
    expire: () => state.set({}),
    forget: async () => state.set({}),
    signIn: (mode) => state.set(mode === 'silent' ? {} : { problem }),
  };
}

/** One account's tokens. A request that outlasts its sign-in fails, and is not sent with the next customer's token. */
export function credentialsFor(accountId: string, tokens: TokenSource): Credentials {
  const isSignedIn = (): boolean => tokens.state.get().account?.id === accountId;

  function requireSameAccount(token: string | undefined): string | undefined {
    if (!isSignedIn()) throw new ApiError(401);
    return token;
  }

  return {
    token: () => tokens.token().then(requireSameAccount),
    renew: (refused) => tokens.renew(refused).then(requireSameAccount),
    accept: (token) => tokens.accept?.(token),
    expire() {
      if (isSignedIn()) tokens.expire();
    },
  };
}
