import { isDeepStrictEqual } from 'node:util';
import * as v from 'valibot';
import { type ErrorStatus, fieldError, HttpError } from '../../platform/http-error';
import { parseInput, parseJson, textOfLength, wholeNumber } from '../../platform/parse-input';
import type { Customer, Platform } from '../../platform/platform';
import { change, type Versioned } from '../../platform/rows';
import type { JsonObject } from '../../schema/json';

export type Caller = Customer | 'seller' | undefined;

/** One request to the API, read in full, so that an operation can run without yielding. */
export type ApiRequest = {
  platform: Platform;
  caller: Caller;
  /** The path's parameters, in order. */
  ids: string[];
  query: Record<string, string>;
  headers: Record<string, string>;
  text: string;
  /** An injected fault: the platform changes the resource just before the write. */
  staleEtag: boolean;
  /** The first request body and its result, by idempotency key. */
  idempotencyCache: Map<string, { body: unknown; result: unknown }>;
};

export type Operation = {
  /** The contract's `operationId`. */
  id: string;
  route: `${'GET' | 'POST' | 'PATCH'} /${string}`;
  status?: 201;
  anonymous?: true;
  conditional?: true;
  run: (request: ApiRequest) => unknown;
};

export function parseBody<Schema extends v.GenericSchema>(
  request: ApiRequest,
  schema: Schema,
): v.InferOutput<Schema> {
  if (request.text !== '' && !request.headers['content-type']?.toLowerCase().startsWith('application/json')) {
    throw new HttpError(422, 'The content-type must be application/json.');
  }
  return parseInput(schema, parseJson(request.text));
}

export function requireIfMatch({ headers }: ApiRequest): string {
  return parseInput(v.object({ 'if-match': textOfLength(1, 256) }), headers)['if-match'];
}

export function requireEtag(request: ApiRequest, row: Versioned): void {
  if (request.staleEtag) change(row);
  if (requireIfMatch(request) !== row.etag) {
    throw new HttpError(409, [
      { message: 'It has changed since it was read.', metadata: { etag: row.etag } },
    ]);
  }
}

const KeyHeader = v.object({ 'idempotency-key': v.optional(textOfLength(1, 64)) });

/** Runs a write once for each idempotency key in `scope`. A repeat gets the first result. */
export function idempotent<Result>(
  request: ApiRequest,
  scope: string,
  write: () => Result,
  mismatchStatus: ErrorStatus = 409,
): Result {
  const key = parseInput(KeyHeader, request.headers)['idempotency-key'];
  if (key === undefined) return write();
  const cacheKey = JSON.stringify([scope, request.ids, key]);
  const body = parseJson(request.text);
  const first = request.idempotencyCache.get(cacheKey) ?? { body, result: write() };
  if (!isDeepStrictEqual(first.body, body)) {
    throw new HttpError(mismatchStatus, 'This idempotency-key was used for a different request.');
  }
  request.idempotencyCache.set(cacheKey, first);
  return first.result as Result;
}

const Paging = v.object({
  cursor: v.optional(v.string()),
  limit: v.pipe(v.optional(v.string(), '50'), v.transform(Number), wholeNumber(1, 100)),
});

const cursorAfter = ({ id }: { id: string }): string => Buffer.from(id).toString('base64url');

/** The cursor is a row id, not an offset, so adding a row between pages causes no duplicates. */
export function paginate<Row extends { id: string }>(
  request: ApiRequest,
  rows: Row[],
  view: (row: Row) => unknown,
): JsonObject {
  const { cursor, limit } = parseInput(Paging, request.query, 400);
  const start = cursor ? rows.findIndex((row) => cursorAfter(row) === cursor) + 1 : 0;
  if (cursor && start === 0) throw fieldError(400, 'cursor', 'Unknown cursor.');
  const page = rows.slice(start, start + limit);
  const last = start + limit < rows.length ? page.at(-1) : undefined;
  return { data: page.map(view), has_more: last !== undefined, next_cursor: last ? cursorAfter(last) : null };
}
