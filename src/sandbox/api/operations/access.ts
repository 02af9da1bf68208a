import { HttpError, orNotFound } from '../../platform/http-error';
import type { Customer, Draft } from '../../platform/platform';
import type { ApiRequest } from './request';

export function requireCustomer({ caller }: ApiRequest): Customer {
  if (typeof caller !== 'object') throw new HttpError(403, "This call needs a customer's token.");
  return caller;
}

export function requireSeller(request: ApiRequest): void {
  if (request.caller !== 'seller') throw new HttpError(403, 'This call needs the workspace token.');
  requireContext(request, request.platform.seller.workspace.id);
}

export function requireContext({ headers }: ApiRequest, workspaceId: string): void {
  const context = headers['akua-context'];
  if (context !== undefined && context !== workspaceId) {
    throw new HttpError(403, 'akua-context names a workspace that this call cannot act in.');
  }
}

export function getDraft({ platform, ids: [id = ''] }: ApiRequest): Draft {
  return orNotFound(platform.drafts.get(id), 'order');
}

export function isOwner({ caller }: ApiRequest, draft: Draft): boolean {
  return typeof caller === 'object' && draft.customer?.id === caller.id;
}

export function requireOwnDraft(request: ApiRequest, draft: Draft = getDraft(request)): Draft {
  if (!isOwner(request, draft)) throw new HttpError(403, 'This order belongs to someone else.');
  return draft;
}

export function requireOwnerOrSeller(request: ApiRequest, draft: Draft = getDraft(request)): Draft {
  return request.caller === 'seller' ? draft : requireOwnDraft(request, draft);
}
