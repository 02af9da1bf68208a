import { html } from 'hono/html';
import { formatPrice, type Html, heading, productImage } from '../pages/layout';
import { offerImage, productName } from '../platform/offers';
import type { Offer, Platform } from '../platform/platform';
import { MARKETPLACE_PATH, type MarketplacePage } from './marketplace-layout';

/** The sample offers in the catalogue, by short hash. */
const DESCRIPTIONS: Record<string, string> = {
  freeNote: 'A shared notebook for your team.',
  paidChat: 'Answer your customers from one inbox.',
  ownMetal: 'Runs your builds on a server of your own.',
  richForm: 'Has a setting for everything.',
  preFills: 'Comes set up by its seller, licence included.',
  inviteMe: 'By invitation: for invited@example.com only.',
};

/** The element's attributes that match marketplace.css. */
const LOOK = { theme: 'light', accent: '#0f5f57', font: 'Georgia, serif', radius: '2' };
const CREAM = '#f8f3e8';

const BACKGROUNDS = {
  transparent: 'Transparent',
  [CREAM]: 'Cream',
  '#808080': 'Grey',
  '#14284b': 'Navy',
  '': 'Default',
};

const attributeList = (attributes: Record<string, string>): Html[] =>
  Object.entries(attributes).map(([name, value]) => html` ${name}="${value}"`);

function priceLabel({ terms: { price } }: Offer): string {
  return price ? `${formatPrice(price)} per ${price.interval}` : 'Free';
}

function card(offer: Offer, description: string): Html {
  const name = productName(offer);
  return html`<li class="card">
    <div class="product">
      ${productImage(name, offerImage(offer))}
      <div>
        <h2 dir="auto">${name}</h2>
        <p class="muted small">${priceLabel(offer)}</p>
      </div>
    </div>
    <p class="muted">${description}</p>
    <div class="actions">
      <offer-wizard offer="${offer.short_hash}" mode="modal" ${attributeList({ ...LOOK, background: CREAM })}>
        Install<span class="visually-hidden"> ${name}</span>
      </offer-wizard>
      <a class="button button-secondary" href="${MARKETPLACE_PATH}/apps/${offer.short_hash}">
        <span>Details<span class="visually-hidden"> of ${name}</span></span>
      </a>
    </div>
  </li>`;
}

export function cataloguePage({ offers }: Platform): MarketplacePage {
  const cards = Object.entries(DESCRIPTIONS).map(([hash, description]) => {
    const offer = offers.get(hash);
    return offer && card(offer, description);
  });
  const lead = 'Install opens the wizard in a dialog. Details leads to a page that has it inline.';
  return {
    title: 'Apps',
    content: html`${heading('Apps for your team', lead)}<ul class="cards">${cards}</ul>`,
  };
}

function selectField(
  label: string,
  attribute: string,
  options: Record<string, string>,
  chosen?: string,
): Html {
  const option = ([value, text]: [string, string]): Html =>
    html`<option value="${value}" ${value === chosen ? 'selected' : ''}>${text}</option>`;
  return html`<div class="field">
    <label class="label" for="${attribute}">${label}</label>
    <select class="input" id="${attribute}" name="${attribute}">${Object.entries(options).map(option)}</select>
  </div>`;
}

function inputField(label: string, attribute: string, attributes: Record<string, string>): Html {
  return html`<div class="field">
    <label class="label" for="${attribute}">${label}</label>
    <input class="input" id="${attribute}" name="${attribute}" ${attributeList(attributes)} />
  </div>`;
}

/** Takes any hash, so that a seller's own offers and the dead ends can be seen embedded too. */
export function productPage({ offers, url }: Platform, hash: string, isModal: boolean): MarketplacePage {
  const offer = offers.get(hash);
  const title = offer ? productName(offer) : 'Unknown app';
  const mode = isModal ? 'modal' : 'inline';
  const look = { ...LOOK, background: 'transparent', summary: 'none' };
  const snippet = [
    `<script src="${url}/embed.js"></script>\n<offer-wizard offer="${hash}"`,
    ...Object.entries(look).map(([name, value]) => `${name}="${value}"`),
  ].join('\n  ');
  const content = html`<div class="listing">
      <div class="stack">
        ${productImage(title, offer && offerImage(offer))}
        ${heading(title, DESCRIPTIONS[offer?.short_hash ?? ''] ?? 'Install it without leaving this page.')}
        ${offer && html`<p class="listing-price">${priceLabel(offer)}</p>`}
      </div>
      <offer-wizard offer="${hash}" mode="${mode}" ${attributeList(look)}></offer-wizard>
    </div>
    <div class="workbench">
      <section class="card stack">
        <h2>Change the embed</h2>
        <form class="attributes" autocomplete="off">
          ${selectField('Mode', 'mode', { inline: 'Inline', modal: 'Modal' }, mode)}
          ${selectField('Language', 'lang', { en: 'English', de: 'German', fr: 'French', es: 'Spanish' })}
          ${selectField('Theme', 'theme', { light: 'Light', dark: 'Dark', auto: 'Automatic' })}
          ${selectField('Background', 'background', BACKGROUNDS)}
          ${selectField('Font', 'font', { [LOOK.font]: 'Serif', monospace: 'Monospace', '': 'Default' })}
          ${selectField('Summary', 'summary', { none: 'Hidden', '': 'Shown' })}
          ${inputField('Accent', 'accent', { type: 'color', value: LOOK.accent })}
          ${inputField('Radius', 'radius', { type: 'number', min: '0', max: '32', value: LOOK.radius })}
        </form>
        <pre>${snippet}>&lt;/offer-wizard></pre>
      </section>
      <section class="card stack">
        <h2 id="events">Events that this page received</h2>
        <ol class="events" aria-labelledby="events"></ol>
      </section>
    </div>`;
  return { title, content };
}
