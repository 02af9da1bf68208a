import { workspaceView } from '../api/operations/workspace-operations';
import { checkoutView, draftView } from '../api/views/draft-views';
import { installView } from '../api/views/install-views';
import { sellerOffer } from '../api/views/offer-views';
import { expireDrafts } from '../platform/drafts';
import type { Draft, Offer, Platform } from '../platform/platform';
import type { JsonObject } from '../schema/json';

/** An offer and everything created from it, oldest first. Installs include their secret values. */
export function offerReport(platform: Platform, offer: Offer): JsonObject {
  expireDrafts(platform);
  const drafts = [...platform.drafts.values()].filter((draft) => draft.offer === offer);
  return {
    offer: sellerOffer(platform, offer),
    drafts: drafts.map((draft) => draftView(platform, draft, { withValues: true })),
    installs: drafts.flatMap((draft) => installReport(platform, draft)),
    workspaces: drafts.flatMap(({ id, workspace }) =>
      workspace?.origin?.order_draft_id === id ? { ...workspaceView(workspace), ...workspace.origin } : [],
    ),
    checkouts: drafts.flatMap((draft) => draft.checkouts.map((each) => checkoutView(platform, draft, each))),
  };
}

function installReport(platform: Platform, draft: Draft): JsonObject | [] {
  if (!draft.install) return [];
  return {
    ...installView(platform, draft, draft.install),
    order_draft_id: draft.id,
    customer_email: draft.customer?.email,
    field_values: draft.configuration?.installed,
  };
}
