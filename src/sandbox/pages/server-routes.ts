import { Hono } from 'hono';
import { html } from 'hono/html';
import { expireDrafts, joinServer } from '../platform/drafts';
import { rejectCrossSite } from '../platform/loopback';
import { productName } from '../platform/offers';
import type { Draft, Platform } from '../platform/platform';
import { now } from '../platform/rows';
import { type Html, heading, type Page, sendPage } from './layout';

const isWaiting = (draft: Draft | undefined): draft is Draft => draft?.status === 'compute_bootstrap';

/** Two ways for a server to join: the command that the wizard shows, and a button. */
export function serverRoutes(platform: Platform): Hono {
  return new Hono()
    .post('/sandbox/join', rejectCrossSite, (c) => {
      const token = c.req.header('authorization')?.replace(/^Bearer +/i, '') ?? '';
      expireDrafts(platform);
      const draft = [...platform.drafts.values()].find(
        ({ joinTokens }) => (joinTokens.get(token) ?? 0) > now(),
      );
      if (!draft)
        return c.text('This token is unknown or has expired. Get a new command from the wizard.\n', 401);
      if (!isWaiting(draft)) return c.text('This order is no longer waiting for a server.\n', 409);
      joinServer(draft);
      return c.text('A simulated server has joined. Nothing was installed on this machine.\n');
    })
    .get('/sandbox/servers', (c) => {
      expireDrafts(platform);
      const waiting = [...platform.drafts.values()].filter(isWaiting);
      return sendPage(c, serversPage(waiting, c.req.query('joined') !== undefined));
    })
    .post('/sandbox/servers/:id', rejectCrossSite, (c) => {
      expireDrafts(platform);
      const draft = platform.drafts.get(c.req.param('id'));
      if (isWaiting(draft)) joinServer(draft);
      return c.redirect(`/sandbox/servers${draft?.server_joined ? '?joined' : ''}`, 303);
    });
}

function orderRow({ id, offer, customer }: Draft): Html {
  return html`<li class="spread">
    <div id="${id}">
      <h2 dir="auto">${productName(offer)}</h2>
      <p class="muted small">${customer?.email}</p>
    </div>
    <form method="post" action="/sandbox/servers/${id}">
      <button class="button button-secondary" aria-describedby="${id}">Join a server</button>
    </form>
  </li>`;
}

function serversPage(waiting: Draft[], joined: boolean): Page {
  const content = html`${heading('Servers', 'Joining here does what running the command from the wizard does.')}
    ${joined && html`<p class="notice notice-success" role="status">A server has joined. The wizard carries on by itself.</p>`}
    ${waiting.length > 0 ? html`<ul class="rows">${waiting.map(orderRow)}</ul>` : html`<p>No order is waiting for a server.</p>`}
    <div class="actions"><a class="button button-secondary" href="/sandbox/servers">Refresh</a></div>`;
  return { title: 'Servers', content };
}
