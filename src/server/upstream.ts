import { errorCode } from './cli-error';
import { readLimited, TooLargeError } from './read-limited';

// Room for an offer with the largest schema that the form takes.
const REPLY_LIMIT = 16 * 1024 * 1024;

export interface Reply {
  status: number;
  headers: Headers;
  body: Buffer<ArrayBuffer>;
}

/** One exchange with the platform or the sign-in provider, bounded in time and size. */
export async function callUpstream(url: string, timeLimitMs: number, init?: RequestInit): Promise<Reply> {
  const controller = new AbortController();
  // Not AbortSignal.timeout, whose timer would hold on to every finished call for the whole limit.
  const timer = setTimeout(() => controller.abort(new DOMException('', 'TimeoutError')), timeLimitMs);
  try {
    const response = await fetch(url, { redirect: 'manual', ...init, signal: controller.signal });
    const { status, headers } = response;
    return { status, headers, body: await readLimited(response, REPLY_LIMIT) };
  } finally {
    clearTimeout(timer);
  }
}

export function jsonOf({ body }: Reply): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(body));
  } catch {
    return undefined;
  }
}

export const joinUrl = (base: string, path: string): string => base.replace(/\/+$/, '') + path;

export const resolveUrl = (apiBaseUrl: string, hash: string): string =>
  joinUrl(apiBaseUrl, `/offers:resolve?short_hash=${encodeURIComponent(hash)}`);

export const isTimeout = (error: unknown): boolean => error instanceof Error && error.name === 'TimeoutError';

/** Why a call failed, in words that are safe to log: an error's own message can quote a header. */
export function failureReason(error: unknown): string {
  if (isTimeout(error)) return 'no reply in time';
  if (error instanceof TooLargeError) return `a reply of ${error.message}`;
  return errorCode(error) ?? 'the request failed';
}
