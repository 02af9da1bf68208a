import { joinUrl } from '../http/upstream';
import { forward, notForwarded } from './forward';

const HEADERS = ['accept', 'akua-context', 'authorization', 'content-type', 'idempotency-key', 'if-match'];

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
function allowedOperation(method: string, path: string): string | undefined {
  return OPERATIONS.find(({ pattern }) => pattern.test(`${method} ${path}`))?.name;
}

/** Forwards one of the customer's calls to `path` on the API. */
export async function proxyRequest(
  request: Request,
  apiBaseUrl: string,
  path: string,
  timeoutMs?: number,
): Promise<Response> {
  const name = allowedOperation(request.method, path);
  if (!name) return notForwarded();
  const url = joinUrl(apiBaseUrl, path + new URL(request.url).search);
  return forward(request, { name, url, headers: HEADERS, timeoutMs });
}
