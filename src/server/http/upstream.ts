import { errorCode } from '../cli-error';
import { proxiedFetch } from './outbound-proxy';

// Room for an offer with the largest schema that the form takes.
const REPLY_LIMIT = 16 * 1024 * 1024;

export interface Reply {
  status: number;
  headers: Headers;
  body: Buffer<ArrayBuffer>;
}

export class TooLargeError extends Error {}

/** A whole request or response body, or a TooLargeError as soon as it passes `limit` bytes. */
export async function readLimited(message: Request | Response, limit: number): Promise<Buffer<ArrayBuffer>> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const reader = message.body?.getReader();
  for (let part = await reader?.read(); part?.value; part = await reader?.read()) {
    size += part.value.byteLength;
    if (size > limit) {
      // Cancelling a request's body would close the connection before the refusal is sent.
      if (!('method' in message)) await reader?.cancel();
      throw new TooLargeError(`more than ${limit} bytes`);
    }
    chunks.push(part.value);
  }
  return Buffer.concat(chunks);
}

let fetchByProxy: typeof fetch | undefined;

/** From now on, upstream calls go through the proxy that the environment names, if any. */
export async function honourProxyVariables(): Promise<void> {
  fetchByProxy = await proxiedFetch();
}

/** One exchange with the platform or the sign-in provider, bounded in time and size. */
export async function callUpstream(url: string, timeLimitMs: number, init?: RequestInit): Promise<Reply> {
  const controller = new AbortController();
  // Not AbortSignal.timeout, whose timer would hold on to every finished call for the whole limit.
  const timer = setTimeout(() => controller.abort(new DOMException('', 'TimeoutError')), timeLimitMs);
  try {
    const response = await (fetchByProxy ?? fetch)(url, {
      redirect: 'manual',
      ...init,
      signal: controller.signal,
    });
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
