import { Hono } from 'hono';
import { html } from 'hono/html';
import { closeCheckout } from '../platform/checkouts';
import { expireDrafts } from '../platform/drafts';
import { HttpError } from '../platform/http-error';
import { rejectCrossSite } from '../platform/loopback';
import { offerImage, productName } from '../platform/offers';
import type { Checkout, Draft, Platform } from '../platform/platform';
import { definitionList, formatPrice, messagePage, type Page, productImage, sendPage } from './layout';

const GO_BACK = 'Close this tab and go back to your order';

const OUTCOMES: Record<Exclude<Checkout['state'], 'open'>, Page> = {
  paid: messagePage('Payment received', `No real money moved. ${GO_BACK}, which carries on by itself.`),
  payment_failed: messagePage('Payment declined', `Nothing was charged. ${GO_BACK} to try again.`),
  expired: messagePage('This checkout has expired', `Nothing was charged. ${GO_BACK}.`),
  superseded: messagePage('This checkout was replaced', `Nothing was charged here. ${GO_BACK}.`),
};

/** Simulates Stripe's hosted page, which cannot be framed and does not redirect back either. */
export function checkoutRoutes(platform: Platform): Hono {
  const find = (id: string): [Draft, Checkout] => {
    expireDrafts(platform);
    for (const draft of platform.drafts.values()) {
      const checkout = draft.checkouts.find(({ stripeId }) => stripeId === id);
      if (checkout) return [draft, checkout];
    }
    throw new HttpError(404, 'There is no such checkout.');
  };

  return new Hono()
    .basePath('/sandbox/checkout')
    .get('/:id', (c) => {
      const [draft, { state }] = find(c.req.param('id'));
      if (state !== 'open') return sendPage(c, OUTCOMES[state]);
      return sendPage(c, c.req.query('left') ? cancelledPage(c.req.path) : checkoutPage(draft));
    })
    .post('/:id', rejectCrossSite, async (c) => {
      const { outcome } = await c.req.parseBody();
      const [draft, { state }] = find(c.req.param('id'));
      if (state === 'open' && (outcome === 'paid' || outcome === 'payment_failed'))
        closeCheckout(draft, outcome);
      return c.redirect(outcome === 'left' ? `${c.req.path}?left=1` : c.req.path, 303);
    });
}

function cancelledPage(path: string): Page {
  const back = html`<a class="button button-secondary" href="${path}">Back to checkout</a>`;
  return messagePage('Checkout cancelled', `Nothing was charged. ${GO_BACK}.`, back);
}

function checkoutPage({ offer, customer, workspace }: Draft): Page {
  const { price, seller_name } = offer.terms;
  const content = html`<div class="product">
      ${productImage(productName(offer), offerImage(offer))}
      <h1>Subscribe to <bdi>${productName(offer)}</bdi></h1>
    </div>
    ${price && html`<p><span class="amount">${formatPrice(price)}</span> <span class="muted">per ${price.interval}</span></p>`}
    ${definitionList({ Seller: seller_name, Customer: customer?.email, Workspace: workspace?.name })}
    <p class="notice notice-warning">This checkout is simulated and takes no card. Choose how it ends.</p>
    <form class="stack stack-tight" method="post">
      <button class="button button-primary" name="outcome" value="paid">Pay</button>
      <div class="actions even">
        <button class="button button-danger" name="outcome" value="payment_failed">Decline</button>
        <button class="button button-secondary" name="outcome" value="left">Cancel</button>
      </div>
    </form>`;
  return { title: 'Checkout', content };
}
