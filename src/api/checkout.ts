import * as v from 'valibot';
import { maybe, Seconds, Text, WebAddress } from './lenient';

export const CheckoutSchema = v.object({
  id: Text,
  url: WebAddress,
  expires_at: maybe(Seconds),
  stripe_environment: maybe(Text),
});

/** A row of a draft's checkout history, the only place that tells a declined card from a closed tab. */
export const CheckoutAttemptSchema = v.object({
  id: Text,
  stripe_checkout_session_id: Text,
  state: Text,
  created_at: v.fallback(Seconds, 0),
  stripe_environment: maybe(Text),
});

export const hasPaidAttempt = (attempts: CheckoutAttempt[] | undefined): boolean =>
  attempts?.some(({ state }) => state === 'paid') ?? false;

export type Checkout = v.InferOutput<typeof CheckoutSchema>;
export type CheckoutAttempt = v.InferOutput<typeof CheckoutAttemptSchema>;
