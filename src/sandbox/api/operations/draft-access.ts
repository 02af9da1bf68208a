import type { Draft } from '../../platform/platform';
import { found, Refusal } from '../../platform/refusal';
import type { Call } from './call';

export function draftInPath({ platform, ids: [id = ''] }: Call): Draft {
  return found(platform.drafts.get(id), 'order');
}

export function isOwn({ caller }: Call, draft: Draft): boolean {
  return typeof caller === 'object' && draft.customer?.id === caller.id;
}

export function ownDraft(call: Call, draft: Draft = draftInPath(call)): Draft {
  if (!isOwn(call, draft)) throw new Refusal(403, 'This order belongs to someone else.');
  return draft;
}

export function ownOrSellersDraft(call: Call, draft: Draft = draftInPath(call)): Draft {
  return call.caller === 'seller' ? draft : ownDraft(call, draft);
}
