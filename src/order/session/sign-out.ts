import { recordSignOut } from '../../auth/stored-session';
import type { TokenSource } from '../../auth/token-source';
import { attempt } from '../../lib/attempt';
import { isPublicOffer } from '../../offer/use-offer';
import { forgetGenerated } from '../../ui/generated-secrets';
import { removeOrderIntents } from './order-intent';
import { removeOrderRecords } from './order-record';
import type { OrderRuntime } from './order-services';

export interface FullSignOut {
  /** Its `signOut` also removes the customer's orders and cached replies, and signs out every tab. */
  tokens: TokenSource;
  /** The same for a host page, which has no click to open the provider's window with. */
  signOutWithoutWindow: () => Promise<void>;
}

export function createFullSignOut({
  tokens,
  queries,
  ...storages
}: Omit<OrderRuntime, 'connection'>): FullSignOut {
  function clearTab(): void {
    removeOrderIntents(storages.tabStorage);
    forgetGenerated();
    queries.removeQueries({ predicate: (query) => !isPublicOffer(query) });
    // The order may have used the offer up since it was read.
    void queries.invalidateQueries({ predicate: isPublicOffer });
  }

  // A session also ends without a sign-out here, as when the host's user changes.
  let hadAccount = Boolean(tokens.state.get().account);
  tokens.state.subscribe(() => {
    const hasAccount = Boolean(tokens.state.get().account);
    if (hadAccount && !hasAccount) clearTab();
    hadAccount = hasAccount;
  });

  /** Only the answers of the customer who signed out are removed, although every tab's session ends. */
  function removeStored(accountId: unknown): void {
    removeOrderIntents(storages.tabStorage);
    if (typeof accountId === 'string') removeOrderRecords(storages.deviceStorage, accountId);
  }

  // Each tab has its own tokens, and one left signed in would store the answers again.
  const channel = attempt(() => new BroadcastChannel('offer-wizard:sign-out'));
  channel?.addEventListener('message', ({ data }) => {
    removeStored(data);
    void tokens.forget();
  });

  function signOutEverywhere<Result>(endSession: () => Result): Result {
    const accountId = tokens.state.get().account?.id;
    // First, because it makes room in a full storage.
    removeStored(accountId);
    recordSignOut(storages, ['page', 'frame']);
    channel?.postMessage(accountId);
    return endSession();
  }

  const { signOut } = tokens;
  return {
    tokens: { ...tokens, signOut: signOut && (() => signOutEverywhere(signOut)) },
    signOutWithoutWindow: () => signOutEverywhere(tokens.forget),
  };
}
