import type { OfferClosure } from '../../api/offer-closure';
import type { Messages } from '../../i18n/messages/messages';

type EndingReason = keyof Messages['order']['ended']['reasons'];

const PLAIN_REASONS = ['timeout', 'install_failed', 'cluster_allocation_failed', 'quota_exceeded'] as const;

/** The platform's two reasons for "the offer is gone" are vague. The offer's own state says more. */
export function endingReason(
  reported: string | undefined,
  closure: OfferClosure | undefined,
  cancelled: boolean,
): EndingReason {
  const plain = PLAIN_REASONS.find((reason) => reason === reported);
  if (plain) return plain;
  if (cancelled && reported !== 'offer_expired') return 'cancelled';
  if (reported !== 'revoked' && reported !== 'offer_expired') return 'unknown';
  return closure === 'withdrawn' || closure === 'usedUp' ? closure : reported;
}
