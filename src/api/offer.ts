import * as v from 'valibot';
import { JsonObject, maybe, Seconds, Text, WebAddress } from './lenient';

export const PriceSchema = v.object({
  currency: v.pipe(v.string(), v.regex(/^[a-z]{3}$/i)),
  unit_amount: v.number(),
  interval: maybe(Text),
});

const PolicySchema = v.object({
  commercial_mode: maybe(Text),
  checkout_required: maybe(v.boolean()),
  pricing_summary: maybe(PriceSchema),
  support_scope: maybe(
    v.object({
      visibility: v.array(v.fallback(v.picklist(['install_state', 'app_urls', 'other']), 'other')),
    }),
  ),
  blocking_reasons: maybe(v.array(v.string())),
});

/** Parsing a parsed offer changes nothing, so the server can pass one to the page. */
export const OfferSchema = v.object({
  // Only a signed-in reply is sure to have it.
  id: v.fallback(v.string(), ''),
  status: Text,
  product_name: maybe(Text),
  seller_name: maybe(Text),
  image_url: maybe(WebAddress),
  tier: maybe(Text),
  notes: maybe(Text),
  expires_at: maybe(Seconds),
  target_workspace_id: maybe(Text),
  commercial_mode: maybe(Text),
  approval_state: maybe(Text),
  requested_policy_snapshot: maybe(PolicySchema),
  approved_policy_snapshot: maybe(PolicySchema),
  input_schema: v.optional(v.unknown()),
  field_values: maybe(JsonObject),
});

export type Offer = v.InferOutput<typeof OfferSchema>;
/** An offer, and the token that it was requested with, if any. */
export type ResolvedOffer = { offer: Offer; token?: string };
export type Price = v.InferOutput<typeof PriceSchema>;
