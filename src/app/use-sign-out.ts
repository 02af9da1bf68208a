import { useEffect } from 'react';
import { removeOrderIntents } from '../order/session/order-intent';
import { removeOrderRecords } from '../order/session/order-record';
import { type Runtime, useRuntime } from './runtime';

const CHANNEL = 'offer-wizard:sign-out';

function signOutHere({ tokens, deviceStorage, tabStorage, queries }: Runtime): void {
  tokens.signOut?.();
  removeOrderRecords(deviceStorage);
  removeOrderIntents(tabStorage);

  queries.removeQueries({ predicate: ({ queryKey }) => queryKey[0] !== 'public-offer' });
}

function openChannel(): BroadcastChannel | undefined {
  try {
    return new BroadcastChannel(CHANNEL);
  } catch {
    return undefined;
  }
}

/** Signs out in every tab. Undefined when the session is not ours to end. */
export function useSignOut(): (() => void) | undefined {
  const runtime = useRuntime();
  const canSignOut = runtime.tokens.signOut !== undefined;

  // Each tab has its own tokens, and one left signed in would store the answers again.
  useEffect(() => {
    const channel = canSignOut ? openChannel() : undefined;
    channel?.addEventListener('message', () => signOutHere(runtime));
    return () => channel?.close();
  }, [runtime, canSignOut]);

  function signOut(): void {
    signOutHere(runtime);
    const channel = openChannel();
    channel?.postMessage('signed-out');
    channel?.close();
  }

  return canSignOut ? signOut : undefined;
}
