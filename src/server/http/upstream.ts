import { attempt } from '../../lib/attempt';
import { httpUrl } from '../../lib/http-url';
import { CliError, errorCode } from '../cli-error';

// Enough for an offer with the largest schema that the form accepts.
const MAX_RESPONSE_BYTES = 16 * 1024 * 1024;

export interface UpstreamResponse {
  status: number;
  headers: Headers;
  body: Buffer<ArrayBuffer>;
}

export class TooLargeError extends Error {}

/** Reads a whole body. Throws a TooLargeError as soon as it exceeds `limit` bytes. */
export async function readLimited(message: Request | Response, limit: number): Promise<Buffer<ArrayBuffer>> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const reader = message.body?.getReader();
  for (let part = await reader?.read(); part?.value; part = await reader?.read()) {
    size += part.value.byteLength;
    if (size > limit) {
      // Cancelling a request's body would close the connection before the 413 is sent.
      if (!('method' in message)) await reader?.cancel();
      throw new TooLargeError(`more than ${limit} bytes`);
    }
    chunks.push(part.value);
  }
  return Buffer.concat(chunks);
}

let proxyFetch: typeof fetch | undefined;

/** From now on, upstream calls go through the proxy that the environment names, if any. */
export async function honourProxyVariables(): Promise<void> {
  proxyFetch = await createProxyFetch();
}

/** Sends a request to the platform or the sign-in provider, with a timeout and a response size limit. */
export async function callUpstream(
  url: string,
  timeoutMs: number,
  init?: RequestInit,
): Promise<UpstreamResponse> {
  const controller = new AbortController();
  // Not AbortSignal.timeout, whose timer would keep each finished request in memory until it fires.
  const timer = setTimeout(() => controller.abort(new DOMException('', 'TimeoutError')), timeoutMs);
  try {
    const response = await (proxyFetch ?? fetch)(url, {
      redirect: 'manual',
      ...init,
      signal: controller.signal,
    });
    const { status, headers } = response;
    return { status, headers, body: await readLimited(response, MAX_RESPONSE_BYTES) };
  } finally {
    clearTimeout(timer);
  }
}

export function jsonOf({ body }: UpstreamResponse): unknown {
  return attempt(() => JSON.parse(new TextDecoder().decode(body)));
}

export const joinUrl = (base: string, path: string): string => base.replace(/\/+$/, '') + path;

export const resolveOfferUrl = (apiBaseUrl: string, hash: string): string =>
  joinUrl(apiBaseUrl, `/offers:resolve?short_hash=${encodeURIComponent(hash)}`);

export const isTimeout = (error: unknown): boolean => error instanceof Error && error.name === 'TimeoutError';

/** Why a request failed, safe to log. An error's own message is not, because it can quote a header. */
export function failureReason(error: unknown): string {
  if (isTimeout(error)) return 'no reply in time';
  if (error instanceof TooLargeError) return `a reply of ${error.message}`;
  return errorCode(error) ?? 'the request failed';
}

/** Proxies are often given as `host:port`. The value is never printed, because it can hold a password. */
function proxyAddress(name: string): string {
  const value = (process.env[name.toLowerCase()] || process.env[name] || '').trim();
  const address = value && httpUrl(value.includes('://') ? value : `http://${value}`);
  if (address !== undefined) return address;
  throw new CliError(`${name} must be an http(s) address, such as http://proxy.example.com:3128.`);
}

/** A `fetch` that honours HTTPS_PROXY, HTTP_PROXY and NO_PROXY, which Node 20's ignores. Undefined if none is set. */
async function createProxyFetch(): Promise<typeof fetch | undefined> {
  const httpProxy = proxyAddress('HTTP_PROXY');
  const httpsProxy = proxyAddress('HTTPS_PROXY');
  if (!httpProxy && !httpsProxy) return undefined;
  const undici = await import('undici');
  // Many proxies allow CONNECT to port 443 only, so plain http is not tunnelled.
  const dispatcher = new undici.EnvHttpProxyAgent({ httpProxy, httpsProxy, proxyTunnel: false });
  // The package's types for requests and responses differ from the DOM's only in name.
  return ((url: string, init: object) =>
    undici.fetch(url, { ...init, dispatcher })) as unknown as typeof fetch;
}
