import { createHash } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import * as v from 'valibot';
import { type Offer, OfferSchema } from '../../api/offer';
import { callUpstream, jsonOf, resolveOfferUrl } from '../http/upstream';

const FRESH_MS = 10_000;
const MISS_FRESH_MS = 2_000;
const TIMEOUT_MS = 5_000;
const MAX_OFFERS = 1_000;
const MAX_OFFER_CHARACTERS = 16_000;
const MAX_IN_FLIGHT = 200;

// The landing page shows neither, so they stay out of it even if a platform were to send them.
const PublicOfferSchema = v.omit(OfferSchema, ['input_schema', 'field_values']);

interface PublicOffer {
  offer: Offer;
  /** Changes when the offer does. */
  fingerprint: string;
}

type Lookup = (hash: string) => Promise<PublicOffer | undefined>;

/**
 * Resolves offers anonymously: nothing of the visitor's request but the hash reaches the API. Any failure
 * returns undefined, and the browser then requests the offer itself and shows any error.
 */
export function publicOffers(apiBaseUrl: string): Lookup {
  const cache = new LRUCache<string, { found?: PublicOffer; staleAt: number }>({ max: MAX_OFFERS });
  const inFlight = new Map<string, ReturnType<Lookup>>();

  const refresh: Lookup = async (hash) => {
    const found = await resolve(apiBaseUrl, hash).catch(() => undefined);
    cache.set(hash, { found, staleAt: performance.now() + (found ? FRESH_MS : MISS_FRESH_MS) });
    inFlight.delete(hash);
    return found;
  };

  return async (hash) => {
    const entry = cache.get(hash);
    if (entry && performance.now() < entry.staleAt) return entry.found;
    if (!inFlight.has(hash) && inFlight.size < MAX_IN_FLIGHT) inFlight.set(hash, refresh(hash));
    return inFlight.get(hash);
  };
}

async function resolve(apiBaseUrl: string, hash: string): Promise<PublicOffer | undefined> {
  const headers = { accept: 'application/json' };
  const reply = await callUpstream(resolveOfferUrl(apiBaseUrl, hash), TIMEOUT_MS, { headers });
  if (reply.status !== 200) return undefined;
  const offer = v.parse(PublicOfferSchema, jsonOf(reply));
  const json = JSON.stringify(offer);
  if (json.length > MAX_OFFER_CHARACTERS) return undefined;
  return { offer, fingerprint: createHash('sha256').update(json).digest('base64') };
}
