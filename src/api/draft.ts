import * as v from 'valibot';
import { AppUrlSchema } from './install';
import { JsonObject, maybe, Seconds, Text, validItems, WebAddress } from './lenient';

/** In the order in which a draft passes through them. A newer platform may report others. */
export const DRAFT_STATUSES = [
  'auth',
  'workspace',
  'compute',
  'compute_bootstrap',
  'configure',
  'payment',
  'install',
  'done',
  'cleaning_up',
  'terminated',
] as const;

export const DraftSchema = v.object({
  id: Text,
  offer_id: Text,
  status: v.fallback(v.picklist([...DRAFT_STATUSES, 'unknown']), 'unknown'),
  etag: v.string(),
  created_at: v.fallback(Seconds, 0),
  updated_at: v.fallback(Seconds, 0),
  ttl_expires_at: maybe(Seconds),
  termination_reason: maybe(Text),
  user_id: maybe(Text),
  customer_email: maybe(Text),
  workspace_id: maybe(Text),
  payment_completed: maybe(v.boolean()),
  install_operation_id: maybe(Text),
  field_values: maybe(JsonObject),
  current_checkout_session: maybe(
    v.object({
      id: Text,
      stripe_environment: maybe(Text),
      url: maybe(WebAddress),
      expires_at: maybe(Seconds),
    }),
  ),
  /** Present once the order is paid for. */
  order: maybe(v.object({ id: maybe(Text), stripe_environment: maybe(Text), committed_at: maybe(Seconds) })),
  delivery: maybe(
    v.object({
      status: maybe(Text),
      authorization_kind: maybe(Text),
      install_id: maybe(Text),
      started_at: maybe(Seconds),
      install_operation_id: maybe(Text),
      urls: v.optional(validItems(AppUrlSchema), []),
      cleanup_policy: maybe(v.object({ cleanup_at: maybe(Seconds) })),
    }),
  ),
});

export type Draft = v.InferOutput<typeof DraftSchema>;
export type DraftStatus = Draft['status'];

/** What the customer quotes to support. */
export const orderReference = ({ id, order }: Draft): string => order?.id ?? id;

/** When the order was placed, or else begun. Zero if the platform does not say. */
export const orderDate = ({ order, delivery, created_at }: Draft): number =>
  order?.committed_at ?? delivery?.started_at ?? created_at;

export const operationIdOf = (draft: Draft): string | undefined =>
  draft.install_operation_id ?? draft.delivery?.install_operation_id;
