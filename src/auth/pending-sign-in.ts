import * as v from 'valibot';

export const PENDING_SIGN_IN = 'sign-in';

const AttemptSchema = v.object({ state: v.string(), nonce: v.string(), verifier: v.string() });

export type Attempt = v.InferOutput<typeof AttemptSchema>;

/** Stored across the redirect. The callback removes only `attempt`, so that Back to it still finds the offer. */
export const PendingSignInSchema = v.object({
  version: v.literal(1),
  returnTo: v.string(),
  silent: v.boolean(),
  attempt: v.optional(AttemptSchema),
});
