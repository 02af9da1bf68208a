import * as v from 'valibot';
import { AccountSchema } from './token-source';

export const SessionSchema = v.object({
  version: v.literal(1),
  account: AccountSchema,
  accessToken: v.string(),
  refreshToken: v.optional(v.string()),
  renewAt: v.optional(v.number()),
});

const AttemptSchema = v.object({ state: v.string(), nonce: v.string(), verifier: v.string() });

export const TRIP = 'sign-in';

/** A trip to the provider. It outlives its attempt, so that a callback reached again by Back finds its offer. */
export const TripSchema = v.object({
  version: v.literal(1),
  returnTo: v.string(),
  silent: v.boolean(),
  attempt: v.optional(AttemptSchema),
});

export type Session = v.InferOutput<typeof SessionSchema>;
export type Attempt = v.InferOutput<typeof AttemptSchema>;
