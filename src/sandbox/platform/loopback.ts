import type { MiddlewareHandler } from 'hono';
import { cors } from 'hono/cors';
import { Refusal } from './http-error';

export const LOOPBACK_ORIGINS = ['http://127.0.0.1:*', 'http://localhost:*'];

export function isLoopback(address: string): boolean {
  return /^https?:\/\/(127\.0\.0\.1|localhost|\[::1\])(:\d+)?(\/|$)/i.test(address);
}

/** A foreign name that resolves to this machine must not make the sandbox same-origin with a web page. */
export const onlyLoopbackHosts: MiddlewareHandler = async (c, next) => {
  if (!isLoopback(`http://${c.req.header('host')}`)) {
    throw new Refusal(403, 'The sandbox answers only as 127.0.0.1 or localhost.');
  }
  await next();
};

/** Lets through programs, the address bar and the sandbox's own pages, but no other site's page. */
export const notFromOtherSites: MiddlewareHandler = async (c, next) => {
  const own = new URL(c.req.url).origin;
  const site = c.req.header('sec-fetch-site') ?? 'none';
  if ((c.req.header('origin') ?? own) !== own || (site !== 'none' && site !== 'same-origin')) {
    throw new Refusal(403, 'Pages of other sites may not control the sandbox.');
  }
  await next();
};

export const loopbackCors: MiddlewareHandler = cors({
  origin: (origin) => (isLoopback(origin) ? origin : null),
  allowMethods: ['GET', 'POST', 'PATCH'],
  exposeHeaders: ['retry-after', 'www-authenticate'],
  maxAge: 600,
});
