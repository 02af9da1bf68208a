import { compressed, sendResource } from '../http/resource';
import { type HeaderMap, UNCACHED_HEADERS } from '../http/security-headers';
import {
  callUpstream,
  failureReason,
  isTimeout,
  readLimited,
  TooLargeError,
  type UpstreamResponse,
} from '../http/upstream';

const MAX_BODY_MB = 2;
// Shorter than the page's own timeout, so that the page gets a response.
const TIMEOUT_MS = 18_000;
const RESPONSE_HEADERS = ['content-type', 'date', 'retry-after'];

interface Target {
  /** It is logged, so it must not contain an id. */
  name: string;
  url: string;
  /** The request headers to forward. */
  headers: string[];
  timeoutMs?: number;
  onResponse?: (response: UpstreamResponse) => void;
}

/** Forwards a request, with size limits and a timeout. It follows no redirect, and drops cookies in both directions. */
export async function forward(request: Request, target: Target): Promise<Response> {
  const { method } = request;
  const { name, url, timeoutMs = TIMEOUT_MS } = target;

  let body: Buffer<ArrayBuffer> | undefined;
  try {
    if (method === 'POST') body = await readLimited(request, MAX_BODY_MB * 1024 * 1024);
  } catch (error) {
    if (error instanceof TooLargeError) return errorResponse(413, `The request is over ${MAX_BODY_MB} MB.`);
    return errorResponse(400, 'The request was cut short.');
  }

  try {
    const headers = pick(request.headers, target.headers);
    const response = await callUpstream(url, timeoutMs, { method, headers, body });
    if (response.status >= 300 && response.status < 400) return upstreamFailure(502, name, 'a redirect');
    target.onResponse?.(response);
    const responseHeaders = { ...pick(response.headers, RESPONSE_HEADERS), ...UNCACHED_HEADERS };
    return sendResource(await compressed(response.body, responseHeaders), request, response.status);
  } catch (error) {
    return upstreamFailure(isTimeout(error) ? 504 : 502, name, failureReason(error));
  }
}

export const notForwarded = (): Response => errorResponse(404, 'The wizard does not forward this call.');

export function upstreamFailure(status: number, operation: string, reason: string): Response {
  console.warn(`Proxy: ${operation} failed: ${reason}.`);
  return errorResponse(status, 'The platform did not answer.');
}

/** In the platform's own error format. */
function errorResponse(status: number, message: string): Response {
  const body = { success: false, errors: [{ code: status, message }], result: {} };
  return Response.json(body, { status, headers: UNCACHED_HEADERS });
}

function pick(headers: Headers, names: string[]): HeaderMap {
  return Object.fromEntries([...headers].filter(([name]) => names.includes(name)));
}
