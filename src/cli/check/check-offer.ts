import * as v from 'valibot';
import { OfferSchema } from '../../api/offer';
import { type OfferClosure, offerClosure } from '../../api/offer-closure';
import { jsonOf, resolveUrl } from '../../server/http/upstream';
import type { Probe } from './probe';
import { type Finding, fail, ok } from './probe';

const CLOSURES: Record<OfferClosure, [state: string, fix: string]> = {
  expired: ['has expired', 'Create a new offer.'],
  withdrawn: ['is archived', 'Unarchive it, or create a new offer.'],
  usedUp: ['is used up', 'Create a new offer, with a higher max_uses if several customers share it.'],
  pending: ['awaits approval', 'Send the link once its terms are approved.'],
  rejected: ['was rejected', 'Create a new offer with other terms.'],
  blocked: ['is blocked by its terms', "Clear the blocking reasons in the offer's policy."],
  closed: ['is not active', "Look at the offer's status on the platform."],
};

export async function checkOffer(apiBaseUrl: string, hash: string, probe: Probe): Promise<Finding[]> {
  const reply = await probe.call(resolveUrl(apiBaseUrl, hash));
  if (reply.status === 404) {
    const fix = 'Copy the part of the link after /i/, which is case-sensitive, and check apiBaseUrl.';
    return [fail(`The platform knows no offer "${hash}".`, fix)];
  }
  const parsed = v.safeParse(OfferSchema, jsonOf(reply));
  if (reply.status !== 200 || !parsed.success) {
    const fix = 'Check apiBaseUrl, and that no gateway in front of the API asks for a sign-in.';
    return [fail(`Resolving "${hash}" gave status ${reply.status} and no offer.`, fix)];
  }
  const offer = parsed.output;
  const name = `"${hash}" (${offer.product_name ?? 'no product name'})`;
  const closure = offerClosure(offer);
  if (!closure) return [ok(`${name} resolves and is open.`)];
  const [state, fix] = CLOSURES[closure];
  return [fail(`${name} resolves, but ${state}.`, fix)];
}
