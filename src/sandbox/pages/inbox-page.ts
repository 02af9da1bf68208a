import { html } from 'hono/html';
import type { Mail } from '../identity/inbox';
import { type Html, heading, type Page } from './layout';

const TIME = new Intl.DateTimeFormat('en-GB', { timeStyle: 'medium' });
const MOST_SHOWN = 50;

function mailRow({ to, subject, code, sent_at }: Mail): Html {
  return html`<li class="spread">
    <div>
      <h2>${subject}</h2>
      <p class="muted small">To ${to} at ${TIME.format(sent_at * 1000)}</p>
    </div>
    <code class="mail-code">${code}</code>
  </li>`;
}

export function inboxPage(mails: Mail[], to: string = ''): Page {
  const list = html`<ul class="rows">${mails.slice(0, MOST_SHOWN).map(mailRow)}</ul>`;
  const content = html`${heading('Inbox', `Mail that would have gone to ${to || 'customers'}, newest first.`)}
    ${mails.length > 0 ? list : html`<p class="notice">No mail yet. Ask for a sign-in code, then refresh.</p>`}
    <div class="actions">
      <a class="button button-secondary" href="/sandbox/inbox${to && `?${new URLSearchParams({ to })}`}">Refresh</a>
      ${to && html`<a class="button button-secondary" href="/sandbox/inbox">Show all mail</a>`}
    </div>`;
  return { title: 'Inbox', content };
}
