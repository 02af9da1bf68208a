import { html } from 'hono/html';
import { type Html, heading, type Page, productImage } from './layout';

/** An offer on the front page. `label` and `about` say what it demonstrates. */
export type Listing = { name: string; image?: string; link: string; label: string; about: string };
export type OfferSection = { title: string; listings: Listing[]; problems?: string[] };

function card({ name, image, link, label, about }: Listing): Html {
  return html`<li class="card">
    ${productImage(name, image)}
    <div>
      <h3><a href="${link}"><bdi>${name}</bdi></a> <span class="badge">${label}</span></h3>
      <p class="muted small">${about}</p>
    </div>
  </li>`;
}

function offerList({ title, listings, problems = [] }: OfferSection): Html {
  return html`<section class="stack shelf">
    <h2>${title}</h2>
    ${problems.map((problem) => html`<p class="notice notice-error">${problem}</p>`)}
    <ul class="cards">${listings.map(card)}</ul>
  </section>`;
}

export function frontPage(sections: OfferSection[]): Page {
  const lead =
    'Open an offer as a customer would. Sign in with any address: its code arrives in the inbox here.';
  const content = html`${heading('Try offer-wizard', lead)}
    <nav class="actions" aria-label="Sandbox tools">
      <a class="button button-secondary button-small" href="/sandbox/inbox">Inbox</a>
      <a class="button button-secondary button-small" href="/sandbox/servers">Servers</a>
      <a class="button button-secondary button-small" href="/preview">Preview a schema</a>
      <a class="button button-secondary button-small" href="/marketplace">Example marketplace</a>
    </nav>
    ${sections.map(offerList)}`;
  return { title: 'Offers', content, wide: true };
}
