import { Hono } from 'hono';
import { html } from 'hono/html';
import type { Inbox, Mail } from '../identity/inbox';
import { addDraft, claimLink } from '../platform/drafts';
import { HttpError, orNotFound } from '../platform/http-error';
import { offerLink, unavailableReason } from '../platform/offers';
import type { Platform } from '../platform/platform';
import { checkoutRoutes } from './checkout-routes';
import { dashboardRoutes } from './dashboard-routes';
import { frontPage, type OfferSection } from './front-page';
import { type Html, heading, messagePage, type Page, sendPage } from './layout';
import pageStyles from './pages.css?inline';
import { sampleImage } from './sample-image';
import { serverRoutes } from './server-routes';

const assetHeaders = (type: string): Record<string, string> => ({
  'content-type': `${type}; charset=utf-8`,
  'x-content-type-options': 'nosniff',
});

export function pageRoutes(platform: Platform, inbox: Inbox, sections: () => OfferSection[]): Hono {
  return new Hono()
    .get('/', (c) => sendPage(c, frontPage(sections())))
    .get('/sandbox', (c) => c.redirect('/'))
    .get('/sandbox/pages.css', (c) => c.body(pageStyles, 200, assetHeaders('text/css')))
    .get('/sandbox/images/:file', (c) =>
      c.body(orNotFound(sampleImage(c.req.param('file')), 'image'), 200, assetHeaders('image/svg+xml')),
    )
    .get('/sandbox/inbox', (c) => sendPage(c, inboxPage(inbox.read(c.req.query('to')), c.req.query('to'))))
    .get('/sandbox/support', (c) =>
      sendPage(c, messagePage('Support', 'In a deployment, this link is brand.supportUrl from the config.')),
    )
    .get('/sandbox/claim/:hash', (c) => {
      const offer = orNotFound(platform.offers.get(c.req.param('hash')), 'offer');
      return c.redirect(
        unavailableReason(offer)
          ? offerLink(platform, offer)
          : claimLink(platform, addDraft(platform, offer)),
      );
    })
    .route('/', checkoutRoutes(platform))
    .route('/', serverRoutes(platform))
    .route('/', dashboardRoutes(platform))
    .get('/sandbox/*', () => {
      throw new HttpError(404, 'There is no such page.');
    })
    .onError((error, c) => {
      if (!(error instanceof HttpError && error.status === 404)) throw error;
      const lead = `${error.message} The sandbox forgets everything when it restarts.`;
      return sendPage(c, messagePage('Not found', lead), 404);
    });
}

const TIME = new Intl.DateTimeFormat('en-GB', { timeStyle: 'medium' });
const MAX_MAILS_SHOWN = 50;

function mailRow({ to, subject, code, sent_at }: Mail): Html {
  return html`<li class="spread">
    <div>
      <h2>${subject}</h2>
      <p class="muted small">To ${to} at ${TIME.format(sent_at * 1000)}</p>
    </div>
    <code class="mail-code">${code}</code>
  </li>`;
}

function inboxPage(mails: Mail[], to: string = ''): Page {
  const list = html`<ul class="rows">${mails.slice(0, MAX_MAILS_SHOWN).map(mailRow)}</ul>`;
  const content = html`${heading('Inbox', `Mail that would have gone to ${to || 'customers'}, newest first.`)}
    ${mails.length > 0 ? list : html`<p class="notice">No mail yet. Ask for a sign-in code, then refresh.</p>`}
    <div class="actions">
      <a class="button button-secondary" href="/sandbox/inbox${to && `?${new URLSearchParams({ to })}`}">Refresh</a>
      ${to && html`<a class="button button-secondary" href="/sandbox/inbox">Show all mail</a>`}
    </div>`;
  return { title: 'Inbox', content };
}
