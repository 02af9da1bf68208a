import { useEffect, useState } from 'react';
import { useAuthState } from '../auth/auth-context';
import { hasOrderRecord } from '../order/session/stored-orders';
import { useRuntime } from './runtime';

/** A new tab has no tokens, but the provider may well still know the customer who began an order here. */
export function useSilentSignIn(hash: string): { resumes: boolean; isLeaving: boolean } {
  const { tokens, deviceStorage } = useRuntime();
  const { account, signingIn } = useAuthState();
  const [attempt, setAttempt] = useState<{ leaves: boolean }>();

  useEffect(() => {
    // The first render of a page from the server is signed out, whatever the tab knows.
    if (account || tokens.state.get().account || !hasOrderRecord(deviceStorage, hash)) return;
    tokens.signIn('silent');
    setAttempt({ leaves: tokens.state.get().signingIn === 'busy' });
    return () => setAttempt(undefined);
  }, [account, deviceStorage, tokens, hash]);

  return { resumes: attempt !== undefined, isLeaving: Boolean(attempt?.leaves && signingIn) };
}
