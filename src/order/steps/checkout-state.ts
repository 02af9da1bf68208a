import { type CheckoutAttempt, hasPaidAttempt } from '../../api/checkout';
import type { Draft } from '../../api/draft';
import { hasExpired } from '../hooks/use-platform-time';

const STATES = ['open', 'paid', 'payment_failed', 'expired', 'superseded'] as const;

type CheckoutState = (typeof STATES)[number];

interface OpenedCheckout {
  id: string;
  receivedAt: number;
  expires_at?: number;
}

/** The state of the checkout that this page opened, or else of the draft's latest. Undefined before the first. */
export function checkoutState(
  draft: Draft,
  attempts: CheckoutAttempt[],
  opened: OpenedCheckout | undefined,
  now: number,
): CheckoutState | undefined {
  if (draft.payment_completed || hasPaidAttempt(attempts)) return 'paid';
  const known = opened ?? draft.current_checkout_session;
  const attempt = known
    ? attempts.find(({ id, stripe_checkout_session_id }) =>
        [id, stripe_checkout_session_id].includes(known.id),
      )
    : [...attempts].sort((a, b) => b.created_at - a.created_at)[0];
  const state = STATES.find((name) => name === attempt?.state) ?? (known && 'open');
  return state === 'open' && opened && hasExpired(opened.expires_at, opened.receivedAt, now)
    ? 'expired'
    : state;
}
