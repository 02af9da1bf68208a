import { Hono } from 'hono';
import type { Inbox } from '../identity/inbox';
import { addDraft, claimLink } from '../platform/drafts';
import { obstacle, offerLink } from '../platform/offers';
import type { Platform } from '../platform/platform';
import { found, Refusal } from '../platform/refusal';
import { checkoutRoutes } from './checkout-routes';
import { dashboardRoutes } from './dashboard-routes';
import { frontPage, type Shelf } from './front-page';
import { inboxPage } from './inbox-page';
import { messagePage, sendPage } from './layout';
import pageStyles from './pages.css?inline';
import { sampleImage } from './sample-image';
import { serverRoutes } from './server-routes';

const asset = (type: string): Record<string, string> => ({
  'content-type': `${type}; charset=utf-8`,
  'x-content-type-options': 'nosniff',
});

export function pageRoutes(platform: Platform, inbox: Inbox, shelves: () => Shelf[]): Hono {
  return new Hono()
    .get('/', (c) => sendPage(c, frontPage(shelves())))
    .get('/sandbox', (c) => c.redirect('/'))
    .get('/sandbox/pages.css', (c) => c.body(pageStyles, 200, asset('text/css')))
    .get('/sandbox/images/:file', (c) =>
      c.body(found(sampleImage(c.req.param('file')), 'image'), 200, asset('image/svg+xml')),
    )
    .get('/sandbox/inbox', (c) => sendPage(c, inboxPage(inbox.read(c.req.query('to')), c.req.query('to'))))
    .get('/sandbox/support', (c) =>
      sendPage(c, messagePage('Support', 'In a deployment, this link is brand.supportUrl from the config.')),
    )
    .get('/sandbox/claim/:hash', (c) => {
      const offer = found(platform.offers.get(c.req.param('hash')), 'offer');
      return c.redirect(
        obstacle(offer) ? offerLink(platform, offer) : claimLink(platform, addDraft(platform, offer)),
      );
    })
    .route('/', checkoutRoutes(platform))
    .route('/', serverRoutes(platform))
    .route('/', dashboardRoutes(platform))
    .get('/sandbox/*', () => found<Response>(undefined, 'page'))
    .onError((error, c) => {
      if (!(error instanceof Refusal && error.status === 404)) throw error;
      const lead = `${error.message} The sandbox forgets everything when it restarts.`;
      return sendPage(c, messagePage('Not found', lead), 404);
    });
}
