import type { Store } from '../lib/store';
import type { AuthState } from './token-source';

type SignInProgress = Pick<AuthState, 'signingIn' | 'problem'>;

/** Replaces how a sign-in is going, and keeps who is signed in. */
export function progressReporter(state: Store<AuthState>): (progress: SignInProgress) => void {
  return (progress) => state.set({ account: state.get().account, expired: state.get().expired, ...progress });
}
