import { found, Refusal } from '../../platform/http-error';
import type { Customer, Draft } from '../../platform/platform';
import type { Call } from './request';

export function customerOf({ caller }: Call): Customer {
  if (typeof caller !== 'object') throw new Refusal(403, "This call needs a customer's token.");
  return caller;
}

export function requireSeller(call: Call): void {
  if (call.caller !== 'seller') throw new Refusal(403, 'This call needs the workspace token.');
  requireContext(call, call.platform.seller.workspace.id);
}

export function requireContext({ headers }: Call, workspaceId: string): void {
  const context = headers['akua-context'];
  if (context !== undefined && context !== workspaceId) {
    throw new Refusal(403, 'akua-context names a workspace that this call cannot act in.');
  }
}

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
