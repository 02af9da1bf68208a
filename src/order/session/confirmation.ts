import type { Draft } from '../../api/draft';
import type { Offer } from '../../api/offer';
import { isObject, type Json, type JsonObject, own, sameJson } from '../../lib/json';

/** What the customer last confirmed in this window. It can hold secrets, so it stays in memory. */
export interface Confirmation {
  values: Record<string, unknown>;
  /** `unknown` while a request is under way, and after one whose reply was lost. */
  outcome: 'accepted' | 'refused' | 'unknown';
}

/** Whether this is what a platform may echo in place of a secret. */
const isRedacted = (value: Json | undefined): boolean =>
  own(value, 'redacted') === true ||
  (typeof value === 'string' && /^([*•]{3,}|\W?redacted\W?)$/i.test(value));

/** The platform may add defaults to values that it has accepted, or leave secrets out, so then only shared keys count. */
function differs(
  confirmed: Json | undefined,
  stored: Json | undefined,
  outcome: Confirmation['outcome'],
): boolean {
  if (confirmed === undefined || stored === undefined) return outcome !== 'accepted' && confirmed !== stored;
  // After a refusal the secret is another window's, and nothing shows that it is the same.
  if (isRedacted(stored)) return outcome === 'refused';
  if (Array.isArray(confirmed) && Array.isArray(stored))
    return (
      confirmed.length !== stored.length || confirmed.some((item, at) => differs(item, stored[at], outcome))
    );
  if (!isObject(confirmed) || !isObject(stored)) return !sameJson(confirmed, stored);
  const keys = new Set([...Object.keys(confirmed), ...Object.keys(stored)]);
  return [...keys].some((key) => differs(own(confirmed, key), own(stored, key), outcome));
}

/** Whether a submitted draft holds other values than those confirmed here, as when another window got there first. */
export function hasOtherValues(draft: Draft, offer: Offer, { values, outcome }: Confirmation): boolean {
  if (!draft.field_values) return outcome === 'refused';
  // The platform decides a locked pre-fill, and a redacted one that was not replaced.
  const isSetBySeller = (key: string): boolean => {
    const prefill = own(offer.field_values as JsonObject, key);
    return (
      own(prefill, 'locked') === true || (own(prefill, 'redacted') === true && !Object.hasOwn(values, key))
    );
  };
  const customerValues = (all: Record<string, unknown>): JsonObject =>
    Object.fromEntries(Object.entries(all).filter(([key]) => !isSetBySeller(key))) as JsonObject;
  return differs(customerValues(values), customerValues(draft.field_values), outcome);
}
