import * as v from 'valibot';
import { parseInput, wholeNumber } from '../../platform/parse-input';
import { Refusal } from '../../platform/refusal';
import type { JsonObject } from '../../schema/json';
import type { Call } from './call';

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
  if (cursor && start === 0) throw new Refusal(400, [{ message: 'Unknown cursor.', path: ['cursor'] }]);
  const page = rows.slice(start, start + limit);
  const last = start + limit < rows.length ? page.at(-1) : undefined;
  return { data: page.map(view), has_more: last !== undefined, next_cursor: last ? cursorAfter(last) : null };
}
