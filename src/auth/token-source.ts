import * as v from 'valibot';
import type { Credentials } from '../api/credentials';
import type { Store } from '../lib/store';

export const AccountSchema = v.object({
  id: v.string(),
  email: v.optional(v.string()),
  emailVerified: v.optional(v.boolean()),
});

export type Account = v.InferOutput<typeof AccountSchema>;

export type SignInProblem =
  'unreachable' | 'refused' | 'failed' | 'popupBlocked' | 'popupClosed' | 'noToken' | 'notOffered';

export interface AuthState {
  account?: Account;
  /** The account is known, but nothing can be done for it until the customer signs in again. */
  expired?: boolean;
  /** `popup` lasts as long as the customer takes, so the page must offer a way out of it. */
  signingIn?: 'busy' | 'popup';
  problem?: SignInProblem;
}

/** `switch` asks for another account. `silent` shows the customer nothing, and may do nothing. */
export type SignInMode = 'usual' | 'switch' | 'silent';

export interface TokenSource extends Credentials {
  state: Store<AuthState>;
  /** Call it within the customer's click: it may open a window. The outcome appears in `state`. */
  signIn: (mode: SignInMode) => void;
  /** Finishes a redirect. Gives the unchecked path that it started from, if it started in this tab. */
  completeRedirect?: (query: string) => Promise<string | undefined>;
  /** Absent when the session belongs to someone else, such as a host page. */
  signOut?: () => void;
}
