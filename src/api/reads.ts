import * as v from 'valibot';
import { failedWith, unlessRefused } from './api-error';
import { type Connection, sendRepeatable } from './connection';
import { maybe, readableItems } from './lenient';

export type Reply<T> = v.GenericSchema<unknown, T>;

export function get<T>(connection: Connection, path: string, reply: Reply<T>): Promise<T> {
  return sendRepeatable(connection, { method: 'GET', path, reply });
}

export async function allPages<T>(
  connection: Connection,
  path: string,
  item: Reply<T>,
  filter?: Record<string, string>,
): Promise<T[]> {
  const pageSchema = v.object({
    data: v.pipe(v.array(v.unknown()), readableItems(item)),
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

/** A read that the journey can do without. A refusal gives undefined, and even a 401 does not end the session. */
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
