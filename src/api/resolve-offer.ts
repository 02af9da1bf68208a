import { type Connection, sendRepeatable } from './connection';
import { type Offer, OfferSchema } from './offer';
import { withRetries } from './retry';
import { type ApiRequest, send } from './send';

export function resolveOffer(
  connection: Connection,
  hash: string,
  as: 'anonymous' | 'customer',
): Promise<Offer> {
  const path = `/offers:resolve?short_hash=${encodeURIComponent(hash)}`;
  const request: ApiRequest<Offer> = { method: 'GET', path, reply: OfferSchema };
  if (as === 'customer') return sendRepeatable(connection, request);
  return withRetries(() => send(connection.baseUrl, request), connection.pause);
}
