import { isDeepStrictEqual } from 'node:util';
import * as v from 'valibot';
import { parseInput, parseJson, textOfLength } from '../../platform/parse-input';
import { Refusal, type RefusalStatus } from '../../platform/refusal';
import type { Call } from './call';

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
