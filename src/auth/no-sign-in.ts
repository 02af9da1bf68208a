import { createStore } from '../lib/store';
import type { AuthState, SignInProblem, TokenSource } from './token-source';

/** For a page where only a host site could sign people in, and none does. */
export function noSignIn(problem: SignInProblem = 'notOffered'): TokenSource {
  const state = createStore<AuthState>({});
  return {
    state,
    token: async () => undefined,
    renew: async () => undefined,
    expire: () => state.set({}),
    signIn: (mode) => state.set(mode === 'silent' ? {} : { problem }),
  };
}
