import { setTimeout as sleep } from 'node:timers/promises';
import type { HttpBindings } from '@hono/node-server';
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response';
import { type Context, Hono } from 'hono';
import type { Identity } from '../identity/identity';
import { expireDrafts } from '../platform/drafts';
import { HttpError, orNotFound } from '../platform/http-error';
import type { Platform } from '../platform/platform';
import type { Faults } from './faults';
import { OPERATIONS } from './operations/operations';
import type { ApiRequest, Caller, Operation } from './operations/request';

type Env = { Bindings: HttpBindings };

const GATEWAY_PAGE =
  '<html><head><title>502 Bad Gateway</title></head><body><h1>Bad Gateway</h1></body></html>';

// Matched here because routers read the colon in `/order_drafts/{id}:claim` as a parameter.
const ROUTES = OPERATIONS.map((operation) => ({
  operation,
  pattern: new RegExp(`^${operation.route.replace(' /', ' /v1/').replace(/\{\w+\}/g, '([^/:]+)')}$`),
}));

export function apiRoutes(platform: Platform, identity: Identity, faults: Faults): Hono<Env> {
  const idempotencyCache: ApiRequest['idempotencyCache'] = new Map();

  const authenticate = async (token: string): Promise<Caller> => {
    if (token === platform.seller.token) return 'seller';
    return faults.expiredTokens.has(token) ? undefined : identity.verifyToken(token);
  };

  return new Hono<Env>().all('/v1/*', async (c) => {
    const methodAndPath = `${c.req.method} ${c.req.path}`;
    const { operation, pattern } = orNotFound(
      ROUTES.find((route) => route.pattern.test(methodAndPath)),
      'operation',
    );
    const token = c.req.header('authorization')?.match(/^Bearer +(\S+)$/i)?.[1] ?? '';
    const [caller, text] = await Promise.all([authenticate(token), c.req.text()]);

    const fault = faults.take(operation, caller);
    if (fault?.kind === '5xx') return c.html(GATEWAY_PAGE, 502);
    if (fault?.kind === '403') throw new HttpError(403, fault.message ?? 'This is not allowed.');
    if (fault?.kind === '429') return tooManyRequests(fault.ms ?? 1000, fault.as_date);
    if (fault?.kind === 'expired-token') faults.expiredTokens.add(token);

    const response = await runOperation(operation, {
      platform,
      caller: faults.expiredTokens.has(token) ? undefined : caller,
      ids: pattern.exec(methodAndPath)?.slice(1) ?? [],
      query: c.req.query(),
      headers: c.req.header(),
      text,
      staleEtag: fault?.kind === 'stale-etag',
      idempotencyCache,
    });
    if (fault?.kind === 'delay') await sleep(fault.ms ?? 1000, undefined, { ref: false });
    return fault?.kind === 'lost-reply' ? dropConnection(c) : response;
  });
}

async function runOperation(operation: Operation, request: ApiRequest): Promise<Response> {
  try {
    if (!request.caller && !operation.anonymous)
      throw new HttpError(401, 'The bearer token is missing or not valid.');
    expireDrafts(request.platform);
    return Response.json(await operation.run(request), { status: operation.status ?? 200 });
  } catch (error) {
    if (error instanceof HttpError) return error.toResponse();
    throw error;
  }
}

function tooManyRequests(ms: number, asDate = false): Response {
  const retryAfter = asDate ? new Date(Date.now() + ms).toUTCString() : String(Math.ceil(ms / 1000));
  return new HttpError(429, 'Too many requests.').toResponse({ 'retry-after': retryAfter });
}

/** Sends invalid headers before closing: a browser that receives no bytes silently retries the request. */
function dropConnection(c: Context<Env>): Response {
  c.env.incoming.socket.end('HTTP/1.1 200 OK\r\ncontent-length: 1\r\ncontent-length: 2\r\n\r\n');
  return RESPONSE_ALREADY_SENT;
}
