import type { TokenSource } from '../../auth/token-source';
import { attempt } from '../../lib/attempt';
import { isPublicOffer } from '../../offer/use-offer';
import { forgetGenerated } from '../../ui/generated-secrets';
import { removeOrderIntents } from './order-intent';
import { removeOrderRecords } from './order-record';
import type { OrderRuntime } from './order-services';

/** Wraps a token source so that signing out also removes the customer's orders and cached replies, in every tab. */
export function withFullSignOut({
  tokens,
  queries,
  deviceStorage,
  tabStorage,
}: Omit<OrderRuntime, 'connection'>): TokenSource {
  if (!tokens.signOut) return tokens;

  function signOutHere(): void {
    const { account } = tokens.state.get();
    tokens.signOut?.();
    if (account) removeOrderRecords(deviceStorage, account.id);
    removeOrderIntents(tabStorage);
    forgetGenerated();
    queries.removeQueries({ predicate: (query) => !isPublicOffer(query) });
    // The order may have used the offer up since it was read.
    void queries.invalidateQueries({ predicate: isPublicOffer });
  }

  // Each tab has its own tokens, and one left signed in would store the answers again.
  const channel = attempt(() => new BroadcastChannel('offer-wizard:sign-out'));
  channel?.addEventListener('message', signOutHere);
  return {
    ...tokens,
    signOut() {
      signOutHere();
      channel?.postMessage('signed-out');
    },
  };
}
