import { ApiError, isTransient } from './api-error';

export type Pause = (ms: number) => Promise<void>;

const MAX_ATTEMPTS = 4;
const FIRST_DELAY_MS = 400;
// A longer `Retry-After` ends the retries, so that the customer gets a message and not a spinner.
const LONGEST_WAIT_MS = 60_000;

/** `Retry-After` is either seconds or a date. */
export function parseRetryAfter(header: string | null, now: number): number | undefined {
  if (!header) return undefined;
  const ms = /^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - now;
  return Number.isNaN(ms) ? undefined : Math.max(0, ms);
}

const retryAfterOf = (error: unknown): number => (error instanceof ApiError ? (error.retryAfterMs ?? 0) : 0);

/** The minimum delay before a failed poll is repeated. Polls never give up, so `Retry-After` is capped. */
export function pollDelay(error: unknown): number {
  return Math.min(LONGEST_WAIT_MS, Math.max(FIRST_DELAY_MS, retryAfterOf(error)));
}

/** How long to wait after a failed attempt (counted from 1), or undefined to give up. */
export function retryDelay(error: unknown, attempt: number): number | undefined {
  if (!isTransient(error) || attempt >= MAX_ATTEMPTS) return undefined;
  const retryAfter = retryAfterOf(error);
  if (retryAfter > LONGEST_WAIT_MS) return undefined;
  return retryAfter + FIRST_DELAY_MS * 2 ** (attempt - 1) * (0.5 + Math.random());
}

export async function withRetries<T>(action: () => Promise<T>, pause: Pause): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await action();
    } catch (error) {
      const delay = retryDelay(error, attempt);
      if (delay === undefined) throw error;
      await pause(delay);
    }
  }
}
