import type { QueryClient } from '@tanstack/react-query';
import type { TokenSource } from '../auth/token-source';
import type { SafeStorage } from '../lib/safe-storage';
import { isPublicOffer } from '../offer/use-offer';
import { removeOrderIntents } from '../order/session/order-intent';
import { removeOrderRecords } from '../order/session/stored-orders';
import { forgetGenerated } from '../ui/generated-secrets';

/** The same source, whose sign-out also removes the customer's data, in every tab. */
export function withFullSignOut(
  {
    tokens,
    deviceStorage,
    tabStorage,
  }: { tokens: TokenSource; deviceStorage: SafeStorage; tabStorage: SafeStorage },
  queries: QueryClient,
): TokenSource {
  if (!tokens.signOut) return tokens;

  function signOutHere(): void {
    tokens.signOut?.();
    removeOrderRecords(deviceStorage);
    removeOrderIntents(tabStorage);
    forgetGenerated();
    queries.removeQueries({ predicate: (query) => !isPublicOffer(query) });
    // The order may have used the offer up since it was read.
    void queries.invalidateQueries({ predicate: isPublicOffer });
  }

  // Each tab has its own tokens, and one left signed in would store the answers again.
  const channel = openChannel();
  channel?.addEventListener('message', signOutHere);
  return {
    ...tokens,
    signOut() {
      signOutHere();
      channel?.postMessage('signed-out');
    },
  };
}

function openChannel(): BroadcastChannel | undefined {
  try {
    return new BroadcastChannel('offer-wizard:sign-out');
  } catch {
    return undefined;
  }
}
