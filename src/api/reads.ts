import * as v from 'valibot';
import { failedWith, unlessRefused } from './api-error';
import { type Connection, sendWithRetries } from './connection';
import { maybe, validItems } from './lenient';
import { type Offer, OfferSchema } from './offer';
import { withRetries } from './retry';
import { type ApiRequest, send } from './send';

export type Reply<T> = v.GenericSchema<unknown, T>;

export function get<T>(connection: Connection, path: string, reply: Reply<T>): Promise<T> {
  return sendWithRetries(connection, { method: 'GET', path, reply });
}

export async function allPages<T>(
  connection: Connection,
  path: string,
  item: Reply<T>,
  filter?: Record<string, string>,
): Promise<T[]> {
  const pageSchema = v.object({
    data: v.pipe(v.array(v.unknown()), validItems(item)),
    has_more: maybe(v.boolean()),
    next_cursor: maybe(v.string()),
  });
  const query = new URLSearchParams({ ...filter, limit: '100' });
  const seen = new Set<string>();
  const items: T[] = [];
  for (;;) {
    const { data, has_more, next_cursor } = await get(connection, `${path}?${query}`, pageSchema);
    items.push(...data);
    if (has_more === false || !next_cursor || seen.has(next_cursor)) return items;
    seen.add(next_cursor);
    query.set('cursor', next_cursor);
  }
}

/** An optional read. A refusal returns undefined, and even a 401 does not end the session. */
export async function optionalRead<T>(
  connection: Connection,
  read: (connection: Connection) => Promise<T>,
): Promise<T | undefined> {
  const credentials = { ...connection.credentials, expire: () => undefined };
  try {
    return await unlessRefused(read({ ...connection, credentials }));
  } catch (error) {
    if (failedWith(error, 401)) return undefined;
    throw error;
  }
}

export function resolveOffer(
  connection: Connection,
  hash: string,
  as: 'anonymous' | 'customer',
): Promise<Offer> {
  const path = `/offers:resolve?short_hash=${encodeURIComponent(hash)}`;
  const request: ApiRequest<Offer> = { method: 'GET', path, reply: OfferSchema };
  if (as === 'customer') return sendWithRetries(connection, request);
  return withRetries(() => send(connection.baseUrl, request), connection.pause);
}
