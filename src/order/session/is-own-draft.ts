import type { Draft } from '../../api/draft';
import type { Account } from '../../auth/token-source';

/** Being able to read a draft proves nothing: the seller's team can read every one. */
export function isOwnDraft({ user_id, customer_email }: Draft, account: Account): boolean {
  if (user_id === account.id) return true;
  return customer_email !== undefined && customer_email.toLowerCase() === account.email?.toLowerCase();
}
