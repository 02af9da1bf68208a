import { html } from 'hono/html';
import { type Html, heading } from '../pages/layout';
import { productName } from '../platform/offers';
import type { Platform } from '../platform/platform';
import type { MarketplacePage } from './marketplace-layout';

function choice(label: string, attribute: string, options: Record<string, string>, chosen?: string): Html {
  const option = ([value, text]: [string, string]): Html =>
    html`<option value="${value}" ${value === chosen ? 'selected' : ''}>${text}</option>`;
  return html`<div class="field">
    <label class="label" for="${attribute}">${label}</label>
    <select class="input" id="${attribute}" name="${attribute}">${Object.entries(options).map(option)}</select>
  </div>`;
}

/** Takes any hash, so that a seller's own offers and the dead ends can be seen embedded too. */
export function productPage({ offers, url }: Platform, hash: string, isModal: boolean): MarketplacePage {
  const offer = offers.get(hash);
  const title = offer ? productName(offer) : 'Unknown app';
  const mode = isModal ? 'modal' : 'inline';
  const snippet = `<script src="${url}/embed.js"></script>\n<offer-wizard offer="${hash}"></offer-wizard>`;
  const content = html`${heading(title, 'Install it without leaving this page.')}
    <offer-wizard offer="${hash}" mode="${mode}" accent="#0f766e"></offer-wizard>
    <div class="workbench">
      <section class="card stack">
        <h2>Change the embed</h2>
        <form class="attributes" autocomplete="off">
          ${choice('Mode', 'mode', { inline: 'Inline', modal: 'Modal' }, mode)}
          ${choice('Theme', 'theme', { auto: 'Automatic', light: 'Light', dark: 'Dark' })}
          ${choice('Language', 'lang', { en: 'English', de: 'German', fr: 'French', es: 'Spanish' })}
          <div class="field">
            <label class="label" for="accent">Accent</label>
            <input class="input" type="color" id="accent" name="accent" value="#0f766e" />
          </div>
        </form>
        <pre>${snippet}</pre>
      </section>
      <section class="card stack">
        <h2 id="events">Events that this page received</h2>
        <ol class="events" aria-labelledby="events"></ol>
      </section>
    </div>`;
  return { title, content };
}
