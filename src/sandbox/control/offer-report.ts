import { workspaceView } from '../api/operations/workspace-operations';
import { checkoutView, draftView } from '../api/views/draft-views';
import { installView } from '../api/views/install-views';
import { sellerOffer } from '../api/views/offer-views';
import { endOverdue } from '../platform/drafts';
import type { Draft, Offer, Platform } from '../platform/platform';
import type { JsonObject } from '../schema/json';

/** Everything that an offer has led to, oldest first. Installs show their real values, secrets included. */
export function offerReport(platform: Platform, offer: Offer): JsonObject {
  endOverdue(platform);
  const drafts = [...platform.drafts.values()].filter((draft) => draft.offer === offer);
  return {
    offer: sellerOffer(platform, offer),
    drafts: drafts.map((draft) => draftView(platform, draft, { withValues: true })),
    installs: drafts.flatMap((draft) => installOf(platform, draft)),
    workspaces: drafts.flatMap(({ id, workspace }) =>
      workspace?.origin?.order_draft_id === id ? { ...workspaceView(workspace), ...workspace.origin } : [],
    ),
    checkouts: drafts.flatMap((draft) => draft.checkouts.map((each) => checkoutView(platform, draft, each))),
  };
}

function installOf(platform: Platform, draft: Draft): JsonObject | [] {
  if (!draft.install) return [];
  return {
    ...installView(platform, draft, draft.install),
    order_draft_id: draft.id,
    customer_email: draft.customer?.email,
    field_values: draft.configuration?.installed,
  };
}
