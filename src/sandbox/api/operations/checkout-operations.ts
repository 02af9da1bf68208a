import { openCheckout } from '../../platform/checkouts';
import { found } from '../../platform/http-error';
import type { JsonObject } from '../../schema/json';
import { checkoutSummary, checkoutView } from '../views/draft-views';
import { ownDraft } from './access';
import { type Call, type Operation, pageOf, requireEtag } from './request';

const SESSIONS = '/order_drafts/{id}/checkout_sessions';

export const CHECKOUT_OPERATIONS: Operation[] = [
  {
    id: 'orderDrafts.createCheckoutSession',
    route: `POST ${SESSIONS}`,
    status: 201,
    conditional: true,
    run: create,
  },
  { id: 'orderDrafts.listCheckoutSessions', route: `GET ${SESSIONS}`, run: list },
  { id: 'orderDrafts.getCheckoutSession', route: `GET ${SESSIONS}/{chk_id}`, run: get },
];

function create(call: Call): JsonObject {
  const draft = ownDraft(call);
  requireEtag(call, draft);
  return checkoutSummary(call.platform, draft, openCheckout(draft));
}

function list(call: Call): JsonObject {
  const draft = ownDraft(call);
  return pageOf(call, draft.checkouts.toReversed(), (checkout) =>
    checkoutView(call.platform, draft, checkout),
  );
}

function get(call: Call): JsonObject {
  const draft = ownDraft(call);
  const checkout = draft.checkouts.find(({ id, stripeId }) => id === call.ids[1] || stripeId === call.ids[1]);
  return checkoutView(call.platform, draft, found(checkout, 'checkout session'));
}
