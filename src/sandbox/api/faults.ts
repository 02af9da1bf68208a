import { createHash } from 'node:crypto';
import * as v from 'valibot';
import { Email, wholeNumber } from '../platform/parse-input';
import { OPERATIONS } from './operations/operations';
import type { Caller, Operation } from './operations/request';

const RATE_FIX = 'must be a number from 0 to 1';

export const FaultSchema = v.strictObject({
  kind: v.pipe(
    v.union([v.string(), v.number()]),
    v.transform(String),
    v.picklist(['delay', '403', '429', '5xx', 'lost-reply', 'stale-etag', 'expired-token']),
  ),
  email: v.optional(Email),
  operation: v.optional(v.picklist(OPERATIONS.map(({ id }) => id))),
  times: v.optional(wholeNumber(1)),
  ms: v.optional(wholeNumber(0, 600_000)),
  as_date: v.optional(v.boolean()),
  message: v.optional(v.string()),
  rate: v.optional(v.pipe(v.number(RATE_FIX), v.minValue(0, RATE_FIX), v.maxValue(1, RATE_FIX))),
  seed: v.optional(v.number()),
});

type Fault = v.InferOutput<typeof FaultSchema>;

export type Faults = {
  add: (fault: Fault) => void;
  clear: (email?: string) => void;
  /** The first fault that strikes this call, which is counted against it. */
  take: (operation: Operation, caller: Caller) => Fault | undefined;
  expiredTokens: Set<string>;
};

export function createFaults(): Faults {
  let armed: { fault: Fault; left: number; draws: number }[] = [];
  return {
    expiredTokens: new Set(),
    add(fault) {
      const left = fault.times ?? (fault.rate === undefined ? 1 : Number.POSITIVE_INFINITY);
      armed.push({ fault: { ...fault, email: fault.email?.toLowerCase() }, left, draws: 0 });
    },
    clear(email) {
      armed = armed.filter(({ fault }) => email !== undefined && fault.email !== email.toLowerCase());
    },
    take(operation, caller) {
      const struck = armed.find(
        (each) =>
          applies(each.fault, operation, caller) && draw(each.fault, each.draws++) < (each.fault.rate ?? 1),
      );
      if (struck && --struck.left === 0) armed = armed.filter((each) => each !== struck);
      return struck?.fault;
    },
  };
}

function applies(fault: Fault, operation: Operation, caller: Caller): boolean {
  const email = typeof caller === 'object' ? caller.email.toLowerCase() : undefined;
  if (fault.email !== undefined && fault.email !== email) return false;
  if (fault.operation !== undefined && fault.operation !== operation.id) return false;
  if (fault.kind === 'stale-etag') return operation.conditional === true;
  if (fault.kind === 'expired-token') return email !== undefined;
  if (fault.kind === 'lost-reply') return fault.operation !== undefined || !operation.route.startsWith('GET');
  return true;
}

/** A number in [0, 1) that depends only on the fault's kind, its seed and how often it was asked. */
function draw({ kind, seed = 0 }: Fault, count: number): number {
  return createHash('sha256').update(`${kind}:${seed}:${count}`).digest().readUInt32BE() / 2 ** 32;
}
