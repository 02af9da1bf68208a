import { compressed, sendResource } from '../http/resource';
import { type HeaderMap, UNCACHED_HEADERS } from '../http/security-headers';
import {
  callUpstream,
  failureReason,
  isTimeout,
  joinUrl,
  readLimited,
  TooLargeError,
} from '../http/upstream';

const BODY_LIMIT_MB = 2;
// Under the page's own limit, so that the page gets an answer.
const TIME_LIMIT_MS = 18_000;
const REQUEST_HEADERS = [
  'accept',
  'akua-context',
  'authorization',
  'content-type',
  'idempotency-key',
  'if-match',
];
const REPLY_HEADERS = ['content-type', 'retry-after'];

const OPERATIONS = [
  'GET /offers:resolve',
  'POST /offers/{id}/order_drafts',
  'GET /order_drafts',
  'GET /order_drafts/{id}',
  'POST /order_drafts/{id}:cancel',
  'POST /order_drafts/{id}:claim',
  'POST /order_drafts/{id}:selectWorkspace',
  'POST /order_drafts/{id}:submitConfiguration',
  'POST /order_drafts/{id}:createWorkerBootstrap',
  'GET /order_drafts/{id}/checkout_sessions',
  'POST /order_drafts/{id}/checkout_sessions',
  'GET /operations/{id}',
  'POST /operations/{id}:wait',
  'GET /workspaces',
  'GET /installs/{id}',
].map((name) => ({ name, pattern: new RegExp(`^${name.replace('{id}', '[\\w-]{1,128}')}$`) }));

/**
 * The operation's name if the wizard makes this call. The path is matched still encoded and an id has
 * no dot or percent sign, so the API cannot read it as another path.
 */
function customerOperation(method: string, path: string): string | undefined {
  return OPERATIONS.find(({ pattern }) => pattern.test(`${method} ${path}`))?.name;
}

/** Forwards one of the customer's calls to `path` on the API. Cookies pass in neither direction. */
export async function proxyRequest(
  request: Request,
  apiBaseUrl: string,
  path: string,
  timeLimitMs = TIME_LIMIT_MS,
): Promise<Response> {
  const { method } = request;
  const operation = customerOperation(method, path);
  if (!operation) return refusal(404, 'The wizard does not forward this call.');

  let body: Buffer<ArrayBuffer> | undefined;
  try {
    if (method === 'POST') body = await readLimited(request, BODY_LIMIT_MB * 1024 * 1024);
  } catch (error) {
    if (error instanceof TooLargeError) return refusal(413, `The request is over ${BODY_LIMIT_MB} MB.`);
    return refusal(400, 'The request was cut short.');
  }

  try {
    const url = joinUrl(apiBaseUrl, path + new URL(request.url).search);
    const headers = pick(request.headers, REQUEST_HEADERS);
    const reply = await callUpstream(url, timeLimitMs, { method, headers, body });
    if (reply.status >= 300 && reply.status < 400) return failure(502, operation, 'a redirect');
    const replyHeaders = { ...pick(reply.headers, REPLY_HEADERS), ...UNCACHED_HEADERS };
    return sendResource(await compressed(reply.body, replyHeaders), request, reply.status);
  } catch (error) {
    return failure(isTimeout(error) ? 504 : 502, operation, failureReason(error));
  }
}

function pick(headers: Headers, names: string[]): HeaderMap {
  return Object.fromEntries([...headers].filter(([name]) => names.includes(name)));
}

function failure(status: number, operation: string, reason: string): Response {
  console.warn(`Proxy: ${operation} failed: ${reason}.`);
  return refusal(status, 'The platform did not answer.');
}

/** In the platform's own error format. */
function refusal(status: number, message: string): Response {
  const body = { success: false, errors: [{ code: status, message }], result: {} };
  return Response.json(body, { status, headers: UNCACHED_HEADERS });
}
