import { html } from 'hono/html';
import { amountOf, type Html, heading, productImage } from '../pages/layout';
import { offerImage, productName } from '../platform/offers';
import type { Offer, Platform } from '../platform/platform';
import { MARKETPLACE_PATH } from './marketplace-address';
import type { MarketplacePage } from './marketplace-layout';

/** What the catalogue says about each sample offer that it lists. */
const BLURBS = {
  freeNote: 'A shared notebook for your team.',
  paidChat: 'Answer your customers from one inbox.',
  ownMetal: 'Runs your builds on a server of your own.',
  richForm: 'Has a setting for everything.',
  preFills: 'Comes set up by its seller, licence included.',
  inviteMe: 'By invitation: for invited@example.com only.',
};

function priceOf({ terms: { price } }: Offer): string {
  return price ? `${amountOf(price)} per ${price.interval}` : 'Free';
}

function card(offer: Offer, blurb: string): Html {
  const name = productName(offer);
  return html`<li class="card">
    <div class="product">
      ${productImage(name, offerImage(offer))}
      <div>
        <h2 dir="auto">${name}</h2>
        <p class="muted small">${priceOf(offer)}</p>
      </div>
    </div>
    <p class="muted">${blurb}</p>
    <div class="actions">
      <offer-wizard offer="${offer.short_hash}" mode="modal" accent="#0f766e">
        Install<span class="visually-hidden"> ${name}</span>
      </offer-wizard>
      <a class="button button-secondary" href="${MARKETPLACE_PATH}/apps/${offer.short_hash}">
        <span>Details<span class="visually-hidden"> of ${name}</span></span>
      </a>
    </div>
  </li>`;
}

export function cataloguePage({ offers }: Platform): MarketplacePage {
  const cards = Object.entries(BLURBS).map(([hash, blurb]) => {
    const offer = offers.get(hash);
    return offer && card(offer, blurb);
  });
  const lead = 'Install opens the wizard in a dialog. Details leads to a page that has it inline.';
  return {
    title: 'Apps',
    content: html`${heading('Apps for your team', lead)}<ul class="cards">${cards}</ul>`,
  };
}
