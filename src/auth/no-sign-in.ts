import { createStore } from '../state/store';
import type { AuthState, TokenSource } from './token-source';

/** For a page opened on its own where only a host site can sign people in. */
export function noSignIn(): TokenSource {
  const state = createStore<AuthState>({});
  return {
    state,
    token: async () => undefined,
    renew: async () => undefined,
    expire: () => state.set({}),
    signIn: (mode) => state.set(mode === 'silent' ? {} : { problem: 'notOffered' }),
  };
}
