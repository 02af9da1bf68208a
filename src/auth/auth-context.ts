import { createContext, useContext, useSyncExternalStore } from 'react';
import type { AuthState, TokenSource } from './token-source';
import { noSignIn } from './token-source';

const SIGNED_OUT: AuthState = {};

export const AuthContext = createContext<TokenSource>(noSignIn());

export function useTokenSource(): TokenSource {
  return useContext(AuthContext);
}

/** The server renders every page as signed out. */
export function useAuthState(): AuthState {
  const { state } = useTokenSource();
  return useSyncExternalStore(state.subscribe, state.get, () => SIGNED_OUT);
}
