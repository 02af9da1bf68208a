import { createHash } from 'node:crypto';
import * as v from 'valibot';
import { Email, wholeNumber } from '../platform/parse-input';
import { OPERATIONS } from './operations/operations';
import type { Caller, Operation } from './operations/request';

const RATE_MESSAGE = 'must be a number from 0 to 1';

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
  rate: v.optional(v.pipe(v.number(RATE_MESSAGE), v.minValue(0, RATE_MESSAGE), v.maxValue(1, RATE_MESSAGE))),
  seed: v.optional(v.number()),
});

type Fault = v.InferOutput<typeof FaultSchema>;

export type Faults = {
  add: (fault: Fault) => void;
  clear: (email?: string) => void;
  /** Returns the first fault that triggers on this request, and uses up one of its `times`. */
  take: (operation: Operation, caller: Caller) => Fault | undefined;
  expiredTokens: Set<string>;
};

export function createFaults(): Faults {
  let active: { fault: Fault; remaining: number; attempts: number }[] = [];
  return {
    expiredTokens: new Set(),
    add(fault) {
      const remaining = fault.times ?? (fault.rate === undefined ? 1 : Number.POSITIVE_INFINITY);
      active.push({ fault: { ...fault, email: fault.email?.toLowerCase() }, remaining, attempts: 0 });
    },
    clear(email) {
      active = active.filter(({ fault }) => email !== undefined && fault.email !== email.toLowerCase());
    },
    take(operation, caller) {
      const triggered = active.find(
        (each) =>
          applies(each.fault, operation, caller) &&
          seededRandom(each.fault, each.attempts++) < (each.fault.rate ?? 1),
      );
      if (triggered && --triggered.remaining === 0) active = active.filter((each) => each !== triggered);
      return triggered?.fault;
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

/** A number in [0, 1) that depends only on the fault's kind, its seed and the attempt's number. */
function seededRandom({ kind, seed = 0 }: Fault, attempt: number): number {
  return createHash('sha256').update(`${kind}:${seed}:${attempt}`).digest().readUInt32BE() / 2 ** 32;
}
