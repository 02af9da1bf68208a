import { Hono } from 'hono';
import { html } from 'hono/html';
import { orNotFound } from '../platform/http-error';
import { getInstall, isAtManualStep, resumeInstall } from '../platform/installs';
import { rejectCrossSite } from '../platform/loopback';
import { offerImage, offerLink, offerStatus, productName } from '../platform/offers';
import type { Draft, Install, Platform, Product } from '../platform/platform';
import { definitionList, heading, messagePage, type Page, productImage, sendPage } from './layout';

const STATES = {
  syncing: 'Installing',
  healthy: 'Running',
  degraded: 'Degraded',
  failed: 'Failed',
  deleted: 'Removed',
};

/** The pages that API responses link to. They need no sign-in, so they show no settings. */
export function dashboardRoutes(platform: Platform): Hono {
  const find = (id: string): [Draft, Install] => getInstall(platform, 'id', id);
  return new Hono()
    .get('/sandbox/apps/:id', (c) => sendPage(c, appPage(...find(c.req.param('id')))))
    .get('/sandbox/dashboard/:id', (c) => sendPage(c, installPage(...find(c.req.param('id')))))
    .post('/sandbox/dashboard/:id', rejectCrossSite, (c) => {
      const [draft] = find(c.req.param('id'));
      if (isAtManualStep(draft)) resumeInstall(draft);
      return c.redirect(c.req.path, 303);
    })
    .get('/sandbox/products/:id', (c) =>
      sendPage(c, productPage(platform, orNotFound(platform.products.get(c.req.param('id')), 'product'))),
    );
}

function appPage({ offer }: Draft, install: Install): Page {
  const name = productName(offer);
  const dashboard = html`<a class="button button-secondary" href="/sandbox/dashboard/${install.id}">Open the dashboard</a>`;
  if (!install.urlsReady)
    return messagePage(`${name} is not reachable`, 'Its address is not ready.', dashboard);
  const content = html`${productImage(name, offerImage(offer))}
    ${heading(`${name} is running`, 'On the real platform, this address opens the app itself.')} ${dashboard}`;
  return { title: name, content };
}

function installPage(draft: Draft, install: Install): Page {
  const { offer, cluster_id } = draft;
  const content = html`${heading(productName(offer), 'On the real platform, this install is managed here.')}
    ${definitionList({
      State: STATES[install.laterState ?? install.state],
      Workspace: install.workspace.name,
      Install: html`<code>${install.id}</code>`,
      Cluster: html`<code>${cluster_id}</code>`,
    })}
    ${isAtManualStep(draft) && html`<form method="post"><button class="button button-primary">Let the install go on</button></form>`}
    ${install.urlsReady && html`<a class="button button-primary" href="/sandbox/apps/${install.id}">Open the app</a>`}`;
  return { title: 'Dashboard', content };
}

function productPage(platform: Platform, product: Product): Page {
  const offers = [...platform.offers.values()].filter((offer) => offer.product === product);
  const links = offers.map((offer) => [
    `Offer ${offer.short_hash}`,
    html`<a href="${offerLink(platform, offer)}">${offerStatus(offer)}</a>`,
  ]);
  const content = html`${productImage(product.name, product.custom_image)}
    ${heading(product.name, product.custom_description ?? "A product made with the seller's API.")}
    ${definitionList({ State: product.archived_at ? 'Archived' : 'Active', Package: product.package_id, ...Object.fromEntries(links) })}`;
  return { title: product.name, content };
}
