import type { MiddlewareHandler } from 'hono';
import { cors } from 'hono/cors';
import { HttpError } from './http-error';

export const LOOPBACK_ORIGINS = ['http://127.0.0.1:*', 'http://localhost:*'];

export function isLoopback(address: string): boolean {
  return /^https?:\/\/(127\.0\.0\.1|localhost|\[::1\])(:\d+)?(\/|$)/i.test(address);
}

/** Prevents DNS rebinding, which would make another site's page same-origin with the sandbox. */
export const requireLoopbackHost: MiddlewareHandler = async (c, next) => {
  if (!isLoopback(`http://${c.req.header('host')}`)) {
    throw new HttpError(403, 'The sandbox answers only as 127.0.0.1 or localhost.');
  }
  await next();
};

/** CSRF protection: allows non-browser clients, direct navigation and the sandbox's own pages. */
export const rejectCrossSite: MiddlewareHandler = async (c, next) => {
  const own = new URL(c.req.url).origin;
  const site = c.req.header('sec-fetch-site') ?? 'none';
  const hasOtherOrigin = (c.req.header('origin') ?? own) !== own;
  const isFromOtherSite = site !== 'none' && site !== 'same-origin';
  if (hasOtherOrigin || isFromOtherSite) {
    throw new HttpError(403, 'Pages of other sites may not control the sandbox.');
  }
  await next();
};

export const loopbackCors: MiddlewareHandler = cors({
  origin: (origin) => (isLoopback(origin) ? origin : null),
  allowMethods: ['GET', 'POST', 'PATCH'],
  exposeHeaders: ['retry-after', 'www-authenticate'],
  maxAge: 600,
});
