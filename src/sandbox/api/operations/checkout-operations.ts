import { openCheckout } from '../../platform/checkouts';
import { orNotFound } from '../../platform/http-error';
import type { JsonObject } from '../../schema/json';
import { checkoutSummary, checkoutView } from '../views/draft-views';
import { requireOwnDraft } from './access';
import { type ApiRequest, type Operation, paginate, requireEtag } from './request';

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

function create(request: ApiRequest): JsonObject {
  const draft = requireOwnDraft(request);
  requireEtag(request, draft);
  return checkoutSummary(request.platform, draft, openCheckout(draft));
}

function list(request: ApiRequest): JsonObject {
  const draft = requireOwnDraft(request);
  return paginate(request, draft.checkouts.toReversed(), (checkout) =>
    checkoutView(request.platform, draft, checkout),
  );
}

function get(request: ApiRequest): JsonObject {
  const draft = requireOwnDraft(request);
  const checkout = draft.checkouts.find(
    ({ id, stripeId }) => id === request.ids[1] || stripeId === request.ids[1],
  );
  return checkoutView(request.platform, draft, orNotFound(checkout, 'checkout session'));
}
