import { isDeepStrictEqual } from 'node:util';
import * as v from 'valibot';
import { fieldError, Refusal, type RefusalStatus } from '../../platform/http-error';
import { parseInput, parseJson, textOfLength, wholeNumber } from '../../platform/parse-input';
import type { Customer, Platform } from '../../platform/platform';
import { change, type Versioned } from '../../platform/rows';
import type { JsonObject } from '../../schema/json';

export type Caller = Customer | 'seller' | undefined;

/** One request to the API, read in full, so that an operation can run without yielding. */
export type Call = {
  platform: Platform;
  caller: Caller;
  /** The path's parameters, in order. */
  ids: string[];
  query: Record<string, string>;
  headers: Record<string, string>;
  text: string;
  /** A fault: the platform changes the resource just before the write. */
  staleEtag: boolean;
  /** Replies by idempotency key. */
  replays: Map<string, { intent: unknown; reply: unknown }>;
};

export type Operation = {
  /** The contract's `operationId`. */
  id: string;
  route: `${'GET' | 'POST' | 'PATCH'} /${string}`;
  status?: 201;
  anonymous?: true;
  conditional?: true;
  run: (call: Call) => unknown;
};

export function bodyOf<Schema extends v.GenericSchema>(call: Call, schema: Schema): v.InferOutput<Schema> {
  if (call.text !== '' && !call.headers['content-type']?.toLowerCase().startsWith('application/json')) {
    throw new Refusal(422, 'The content-type must be application/json.');
  }
  return parseInput(schema, parseJson(call.text));
}

export function ifMatchOf({ headers }: Call): string {
  return parseInput(v.object({ 'if-match': textOfLength(1, 256) }), headers)['if-match'];
}

export function requireEtag(call: Call, row: Versioned): void {
  if (call.staleEtag) change(row);
  if (ifMatchOf(call) !== row.etag) {
    throw new Refusal(409, [{ message: 'It has changed since it was read.', metadata: { etag: row.etag } }]);
  }
}

const KeyHeader = v.object({ 'idempotency-key': v.optional(textOfLength(1, 64)) });

/** Runs a write once for each idempotency key in `scope`. A repeat gets the first result. */
export function once<Reply>(
  call: Call,
  scope: string,
  write: () => Reply,
  onReuse: RefusalStatus = 409,
): Reply {
  const key = parseInput(KeyHeader, call.headers)['idempotency-key'];
  if (key === undefined) return write();
  const name = JSON.stringify([scope, call.ids, key]);
  const intent = parseJson(call.text);
  const first = call.replays.get(name) ?? { intent, reply: write() };
  if (!isDeepStrictEqual(first.intent, intent)) {
    throw new Refusal(onReuse, 'This idempotency-key was used for a different request.');
  }
  call.replays.set(name, first);
  return first.reply as Reply;
}

const Paging = v.object({
  cursor: v.optional(v.string()),
  limit: v.pipe(v.optional(v.string(), '50'), v.transform(Number), wholeNumber(1, 100)),
});

const cursorAfter = ({ id }: { id: string }): string => Buffer.from(id).toString('base64url');

/** The cursor names a row, not a position, so a row added between pages repeats nothing. */
export function pageOf<Row extends { id: string }>(
  call: Call,
  rows: Row[],
  view: (row: Row) => unknown,
): JsonObject {
  const { cursor, limit } = parseInput(Paging, call.query, 400);
  const start = cursor ? rows.findIndex((row) => cursorAfter(row) === cursor) + 1 : 0;
  if (cursor && start === 0) throw fieldError(400, 'cursor', 'Unknown cursor.');
  const page = rows.slice(start, start + limit);
  const last = start + limit < rows.length ? page.at(-1) : undefined;
  return { data: page.map(view), has_more: last !== undefined, next_cursor: last ? cursorAfter(last) : null };
}
