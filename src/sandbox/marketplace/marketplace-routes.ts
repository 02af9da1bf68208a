import { type Context, Hono } from 'hono';
import { deleteCookie, getCookie, setCookie } from 'hono/cookie';
import * as v from 'valibot';
import wizardStyles from '../../ui/styles/index.css?inline';
import type { Identity } from '../identity/identity';
import { rejectCrossSite } from '../platform/loopback';
import { Email } from '../platform/parse-input';
import type { Platform } from '../platform/platform';
import ownStyles from './marketplace.css?inline';
import {
  MARKETPLACE_PATH,
  type MarketplacePage,
  marketplaceOrigin,
  sendMarketplacePage,
} from './marketplace-layout';
import { cataloguePage, productPage } from './marketplace-pages';
import script from './page-script.js?raw';

const COOKIE = 'marketplace_member';
const COOKIE_OPTIONS = { path: MARKETPLACE_PATH, httpOnly: true, sameSite: 'Lax' } as const;
const TOKEN_SECONDS = 600;

function signedInEmail(c: Context): string | undefined {
  const email = getCookie(c, COOKIE);
  return v.is(Email, email) ? email : undefined;
}

/** A seller's site that embeds the wizard. Its sign-in is fake: it accepts any email. */
export function marketplaceRoutes(platform: Platform, identity: Identity): Hono {
  const origin = marketplaceOrigin(platform.url);
  const send = (c: Context, page: MarketplacePage): Response =>
    sendMarketplacePage(c, page, platform.url, signedInEmail(c));

  return new Hono()
    .basePath(MARKETPLACE_PATH)
    .use(async (c, next) => {
      const url = new URL(c.req.url);
      return url.origin === origin ? next() : c.redirect(origin + url.pathname + url.search);
    })
    .get('/', (c) => send(c, cataloguePage(platform)))
    .get('/style.css', (c) =>
      c.body(wizardStyles + ownStyles, 200, { 'content-type': 'text/css; charset=utf-8' }),
    )
    .get('/script.js', (c) => c.body(script, 200, { 'content-type': 'text/javascript; charset=utf-8' }))
    .get('/apps/:hash', (c) =>
      send(c, productPage(platform, c.req.param('hash'), c.req.query('mode') === 'modal')),
    )
    .post('/session', rejectCrossSite, async (c) => {
      const { email, back } = await c.req.parseBody();
      if (v.is(Email, email)) setCookie(c, COOKIE, email, COOKIE_OPTIONS);
      else deleteCookie(c, COOKIE, COOKIE_OPTIONS);
      return c.redirect(
        String(back).startsWith(`${MARKETPLACE_PATH}/`) ? String(back) : MARKETPLACE_PATH,
        303,
      );
    })
    .post('/token', rejectCrossSite, async (c) => {
      const email = signedInEmail(c);
      const token = email ? await identity.issueToken(email, true, TOKEN_SECONDS) : null;
      return c.json({ token }, 200, { 'cache-control': 'no-store' });
    })
    .get('/*', (c) => c.redirect(MARKETPLACE_PATH));
}
