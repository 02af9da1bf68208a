import { compressed, sendResource } from '../http/resource';
import { type HeaderMap, UNCACHED_HEADERS } from '../http/security-headers';
import {
  callUpstream,
  failureReason,
  isTimeout,
  type Reply,
  readLimited,
  TooLargeError,
} from '../http/upstream';

const BODY_LIMIT_MB = 2;
// Under the page's own limit, so that the page gets an answer.
const TIME_LIMIT_MS = 18_000;
const REPLY_HEADERS = ['content-type', 'date', 'retry-after'];

interface Target {
  /** For the log, so it holds no id. */
  name: string;
  url: string;
  /** The request headers to pass on. */
  headers: string[];
  timeLimitMs?: number;
  onReply?: (reply: Reply) => void;
}

/** Passes a request on, bounded in size and time. No redirect is followed, and no cookie passes either way. */
export async function forward(request: Request, target: Target): Promise<Response> {
  const { method } = request;
  const { name, url, timeLimitMs = TIME_LIMIT_MS } = target;

  let body: Buffer<ArrayBuffer> | undefined;
  try {
    if (method === 'POST') body = await readLimited(request, BODY_LIMIT_MB * 1024 * 1024);
  } catch (error) {
    if (error instanceof TooLargeError) return refusal(413, `The request is over ${BODY_LIMIT_MB} MB.`);
    return refusal(400, 'The request was cut short.');
  }

  try {
    const headers = pick(request.headers, target.headers);
    const reply = await callUpstream(url, timeLimitMs, { method, headers, body });
    if (reply.status >= 300 && reply.status < 400) return failure(502, name, 'a redirect');
    target.onReply?.(reply);
    const replyHeaders = { ...pick(reply.headers, REPLY_HEADERS), ...UNCACHED_HEADERS };
    return sendResource(await compressed(reply.body, replyHeaders), request, reply.status);
  } catch (error) {
    return failure(isTimeout(error) ? 504 : 502, name, failureReason(error));
  }
}

export const notForwarded = (): Response => refusal(404, 'The wizard does not forward this call.');

export function failure(status: number, operation: string, reason: string): Response {
  console.warn(`Proxy: ${operation} failed: ${reason}.`);
  return refusal(status, 'The platform did not answer.');
}

/** In the platform's own error format. */
function refusal(status: number, message: string): Response {
  const body = { success: false, errors: [{ code: status, message }], result: {} };
  return Response.json(body, { status, headers: UNCACHED_HEADERS });
}

function pick(headers: Headers, names: string[]): HeaderMap {
  return Object.fromEntries([...headers].filter(([name]) => names.includes(name)));
}
