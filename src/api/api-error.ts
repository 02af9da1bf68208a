import * as v from 'valibot';
import { validItems } from './lenient';

const EntrySchema = v.object({
  message: v.string(),
  path: v.fallback(v.array(v.union([v.string(), v.number()])), []),
});

export const ErrorBodySchema = v.fallback(v.object({ errors: validItems(EntrySchema) }), { errors: [] });

export type ErrorEntry = v.InferOutput<typeof EntrySchema>;

/** An HTTP status; or `network` when no reply came in time, `unreadable` when its body does not match the contract. */
type Failure = number | 'network' | 'unreadable';

export class ApiError extends Error {
  readonly status: Failure;
  readonly entries: ErrorEntry[];
  readonly retryAfterMs: number | undefined;

  constructor(status: Failure, entries: ErrorEntry[] = [], retryAfterMs?: number) {
    super(`The platform request failed: ${status}`);
    this.status = status;
    this.entries = entries;
    this.retryAfterMs = retryAfterMs;
  }
}

export function failedWith(error: unknown, ...statuses: Failure[]): error is ApiError {
  return error instanceof ApiError && statuses.includes(error.status);
}

/** Whether a 403 is for an unverified address. Not every token says whether it is, so the platform's text counts too. */
export function asksToVerify(error: unknown, emailVerified: boolean | undefined): boolean {
  if (!failedWith(error, 403) || emailVerified) return false;
  return emailVerified === false || error.entries.some(({ message }) => /verif/i.test(message));
}

/** Whether a retry may succeed. If the request was a write, it may already have been applied. */
export function isTransient(error: unknown): boolean {
  if (!(error instanceof ApiError)) return false;
  return typeof error.status !== 'number' || error.status >= 500 || [408, 429].includes(error.status);
}

/** Undefined when the platform refuses the request, for optional reads. */
export async function unlessRefused<T>(request: Promise<T>): Promise<T | undefined> {
  try {
    return await request;
  } catch (error) {
    if (failedWith(error, 400, 403, 404, 405, 422)) return undefined;
    throw error;
  }
}
