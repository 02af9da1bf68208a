import * as v from 'valibot';
import { AnyObject, Email, textOfLength, wholeNumber } from './parse-input';

const TIME_MESSAGE = 'must be Unix seconds or a date such as 2030-01-31 or 2030-01-31T12:00:00Z';
const ISO_TIME = /^\d{4}-\d\d-\d\d([T ]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d))?$/;

function toUnixSeconds(text: string): number | undefined {
  const day = text.slice(0, 10);
  // `Date` rolls 31 February over into March.
  const isValid = ISO_TIME.test(text) && new Date(day).getUTCDate() === Number(day.slice(8));
  return isValid ? Math.floor(Date.parse(text) / 1000) : undefined;
}

const Time = v.pipe(
  v.unknown(),
  v.transform((time) => (typeof time === 'string' ? toUnixSeconds(time) : time)),
  v.number(TIME_MESSAGE),
  v.check((seconds) => Number.isInteger(seconds) && seconds >= 0 && seconds < 1e11, TIME_MESSAGE),
);

export const Price = v.strictObject({
  currency: v.picklist(['eur', 'usd']),
  unit_amount: wholeNumber(0, 100_000_000),
  interval: v.picklist(['month', 'year']),
});

export const CommercialMode = v.picklist(['paid', 'non_billable_test']);

const Simulation = v.strictObject({
  self_hosted: v.optional(v.boolean()),
  fail: v.optional(v.picklist(['install_failed', 'cluster_allocation_failed', 'quota_exceeded'])),
  step_ms: v.optional(wholeNumber(0, 3_600_000)),
  skip_workspace: v.optional(v.boolean()),
  manual_step: v.optional(v.picklist(['user', 'approval'])),
  no_policy_snapshot: v.optional(v.boolean()),
  require_context: v.optional(v.boolean()),
  protocol: v.optional(v.picklist(['http', 'websocket', 'grpc'])),
  error_message: v.optional(v.string()),
  slow_urls: v.optional(v.boolean()),
  stripe_environment: v.optional(v.picklist(['sandbox', 'live'])),
});

/** The offer-file format. The schema and the pre-fills are deliberately not validated. */
export const OfferTermsSchema = v.strictObject({
  version: v.optional(v.literal(1)),
  short_hash: v.optional(
    v.pipe(v.string(), v.regex(/^[\dA-Za-z]{1,64}$/, 'must be 1 to 64 letters and digits')),
  ),
  product_name: v.pipe(v.string(), v.nonEmpty('must not be empty')),
  seller_name: v.optional(v.string()),
  image_url: v.optional(v.string()),
  tier: v.optional(v.string()),
  notes: v.optional(v.string()),
  input_schema: v.optional(AnyObject),
  field_values: v.optional(AnyObject),
  allowed_emails: v.optional(v.array(v.pipe(v.string(), v.trim(), Email))),
  max_uses: v.optional(v.nullable(wholeNumber(1, 10_000))),
  expires_at: v.optional(v.nullable(Time)),
  order_ttl_minutes: v.optional(wholeNumber(1, 1440)),
  status: v.optional(v.picklist(['active', 'archived', 'expired', 'redeemed'])),
  approval_state: v.optional(v.picklist(['not_required', 'pending', 'approved', 'rejected'])),
  blocking_reasons: v.optional(v.array(v.string())),
  commercial_mode: v.optional(CommercialMode),
  price: v.optional(Price),
  target_workspace_id: v.optional(textOfLength(1, 53)),
  simulate: v.optional(Simulation),
});

export type OfferTerms = v.InferOutput<typeof OfferTermsSchema>;
