import * as v from 'valibot';
import { DRAFT_STATUSES } from '../../../api/draft';
import { addDraft, allocateCompute, endDraft, requireStatus } from '../../platform/drafts';
import { HttpError, orNotFound } from '../../platform/http-error';
import { startInstall } from '../../platform/installs';
import { needsCheckout, offerById, productName, requireAllowed } from '../../platform/offers';
import { AnyObject, parseInput, textOfLength, wholeNumber } from '../../platform/parse-input';
import type { Draft, Workspace } from '../../platform/platform';
import { resolveConfiguration } from '../../platform/prefills';
import { change, newId, now } from '../../platform/rows';
import { addWorkspace } from '../../platform/workspaces';
import type { JsonObject } from '../../schema/json';
import { bootstrapView, draftView } from '../views/draft-views';
import {
  getDraft,
  isOwner,
  requireCustomer,
  requireOwnDraft,
  requireOwnerOrSeller,
  requireSeller,
} from './access';
import {
  type ApiRequest,
  idempotent,
  type Operation,
  paginate,
  parseBody,
  requireEtag,
  requireIfMatch,
} from './request';

const JOIN_TOKEN_SECONDS = 3600;

const ListQuery = v.object({ offer: textOfLength(1, 56), status: v.optional(v.picklist(DRAFT_STATUSES)) });

const WorkspaceChoice = v.variant('kind', [
  v.strictObject({ kind: v.literal('existing'), workspace_id: textOfLength(1, 53) }),
  v.strictObject({
    kind: v.literal('new'),
    name: v.optional(textOfLength(1, 100)),
    allow_seller_management: v.optional(v.boolean(), true),
  }),
]);

export const DRAFT_OPERATIONS: Operation[] = [
  { id: 'orderDrafts.create', route: 'POST /offers/{offer}/order_drafts', status: 201, run: create },
  { id: 'orderDrafts.list', route: 'GET /order_drafts', run: list },
  { id: 'orderDrafts.get', route: 'GET /order_drafts/{id}', run: get },
  { id: 'orderDrafts.cancel', route: 'POST /order_drafts/{id}:cancel', conditional: true, run: cancel },
  { id: 'orderDrafts.claim', route: 'POST /order_drafts/{id}:claim', conditional: true, run: claim },
  {
    id: 'orderDrafts.selectWorkspace',
    route: 'POST /order_drafts/{id}:selectWorkspace',
    conditional: true,
    run: selectWorkspace,
  },
  {
    id: 'orderDrafts.submitConfigure',
    route: 'POST /order_drafts/{id}:submitConfiguration',
    conditional: true,
    run: submit,
  },
  {
    id: 'orderDrafts.createWorkerBootstrap',
    route: 'POST /order_drafts/{id}:createWorkerBootstrap',
    run: createWorkerBootstrap,
  },
];

function view(request: ApiRequest, draft: Draft): JsonObject {
  return draftView(request.platform, draft, { withValues: isOwner(request, draft) });
}

function create(request: ApiRequest): JsonObject {
  const customer = requireCustomer(request);
  const offer = orNotFound(offerById(request.platform, request.ids[0]), 'offer');
  requireAllowed(offer, customer);
  return view(
    request,
    idempotent(request, `draft of ${customer.id}`, () => addDraft(request.platform, offer, customer), 422),
  );
}

function list(request: ApiRequest): JsonObject {
  const asSeller = request.caller === 'seller' || request.headers['akua-context'] !== undefined;
  if (asSeller) requireSeller(request);
  const { offer, status } = parseInput(ListQuery, request.query, 400);
  const drafts = [...request.platform.drafts.values()]
    .filter((draft) => draft.offer.id === offer && draft.status === (status ?? draft.status))
    .filter((draft) => asSeller || isOwner(request, draft));
  return paginate(request, drafts.reverse(), (draft) => view(request, draft));
}

function get(request: ApiRequest): JsonObject {
  const draft = getDraft(request);
  // An unclaimed draft is readable, because claiming needs its etag and a claim link may lack that.
  if (!draft.customer && typeof request.caller === 'object') requireAllowed(draft.offer, request.caller);
  else requireOwnerOrSeller(request, draft);
  return view(request, draft);
}

function cancel(request: ApiRequest): JsonObject {
  const draft = requireOwnerOrSeller(request);
  if (draft.termination_reason) requireIfMatch(request);
  else requireEtag(request, draft);
  if (draft.status === 'done') throw new HttpError(422, 'The order is complete.');
  endDraft(draft, 'revoked');
  return view(request, draft);
}

function claim(request: ApiRequest): JsonObject {
  const customer = requireCustomer(request);
  const draft = getDraft(request);
  const { claim_token } = parseBody(request, v.strictObject({ claim_token: v.string() }));
  requireAllowed(draft.offer, customer);
  if (draft.customer) requireOwnDraft(request, draft);
  else if (claim_token !== draft.claimToken) throw new HttpError(403, 'The claim token is not valid.');
  requireEtag(request, draft);
  requireStatus(draft, 'auth');
  change(draft, { status: 'workspace', customer, claimToken: undefined });
  return view(request, draft);
}

function selectWorkspace(request: ApiRequest): JsonObject {
  const draft = requireOwnDraft(request);
  requireEtag(request, draft);
  requireStatus(draft, 'workspace');
  allocateCompute(draft, chosenWorkspace(request, draft));
  return view(request, draft);
}

function chosenWorkspace(request: ApiRequest, draft: Draft): Workspace {
  const choice = parseBody(request, WorkspaceChoice);
  const ownerId = requireCustomer(request).id;
  if (choice.kind === 'new') {
    const { allow_seller_management, name = productName(draft.offer).slice(0, 100) } = choice;
    const origin = { order_draft_id: draft.id, allow_seller_management };
    return addWorkspace(request.platform, { name, ownerId, origin });
  }
  const workspace = request.platform.workspaces.get(choice.workspace_id);
  if (workspace?.ownerId !== ownerId) throw new HttpError(403, 'You are not a member of this workspace.');
  return workspace;
}

function submit(request: ApiRequest): JsonObject {
  const draft = requireOwnDraft(request);
  requireEtag(request, draft);
  const { field_values } = parseBody(request, v.strictObject({ field_values: AnyObject }));
  requireStatus(draft, 'configure');
  draft.configuration = resolveConfiguration(draft.offer.terms, field_values);
  if (needsCheckout(draft.offer)) change(draft, { status: 'payment' });
  else startInstall(draft);
  return view(request, draft);
}

function createWorkerBootstrap(request: ApiRequest): JsonObject {
  const draft = requireOwnDraft(request);
  const { ttl_seconds } = parseBody(
    request,
    v.strictObject({ ttl_seconds: v.optional(wholeNumber(60, 86_400)) }),
  );
  requireStatus(draft, 'compute_bootstrap', 409);
  const token = newId('join');
  const expiry = now() + (draft.joinTokenSeconds ?? ttl_seconds ?? JOIN_TOKEN_SECONDS);
  draft.joinTokens.set(token, expiry);
  return bootstrapView(request.platform, token, expiry);
}
