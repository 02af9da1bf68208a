import * as v from 'valibot';
import { DRAFT_STATUSES } from '../../../api/draft';
import { addDraft, allocateCompute, endDraft, requireStatus } from '../../platform/drafts';
import { found, Refusal } from '../../platform/http-error';
import { startInstall } from '../../platform/installs';
import { needsCheckout, offerById, productName, requireAllowed } from '../../platform/offers';
import { AnyObject, parseInput, textOfLength, wholeNumber } from '../../platform/parse-input';
import type { Draft, Workspace } from '../../platform/platform';
import { configure } from '../../platform/prefills';
import { change, newId, now } from '../../platform/rows';
import { addWorkspace } from '../../platform/workspaces';
import type { JsonObject } from '../../schema/json';
import { bootstrapView, draftView } from '../views/draft-views';
import { customerOf, draftInPath, isOwn, ownDraft, ownOrSellersDraft, requireSeller } from './access';
import { bodyOf, type Call, ifMatchOf, type Operation, once, pageOf, requireEtag } from './request';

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

function view(call: Call, draft: Draft): JsonObject {
  return draftView(call.platform, draft, { withValues: isOwn(call, draft) });
}

function create(call: Call): JsonObject {
  const customer = customerOf(call);
  const offer = found(offerById(call.platform, call.ids[0]), 'offer');
  requireAllowed(offer, customer);
  return view(
    call,
    once(call, `draft of ${customer.id}`, () => addDraft(call.platform, offer, customer), 422),
  );
}

function list(call: Call): JsonObject {
  const asSeller = call.caller === 'seller' || call.headers['akua-context'] !== undefined;
  if (asSeller) requireSeller(call);
  const { offer, status } = parseInput(ListQuery, call.query, 400);
  const drafts = [...call.platform.drafts.values()]
    .filter((draft) => draft.offer.id === offer && draft.status === (status ?? draft.status))
    .filter((draft) => asSeller || isOwn(call, draft));
  return pageOf(call, drafts.reverse(), (draft) => view(call, draft));
}

function get(call: Call): JsonObject {
  const draft = draftInPath(call);
  // A claim needs the etag, which a claim link need not carry.
  if (!draft.customer && typeof call.caller === 'object') requireAllowed(draft.offer, call.caller);
  else ownOrSellersDraft(call, draft);
  return view(call, draft);
}

function cancel(call: Call): JsonObject {
  const draft = ownOrSellersDraft(call);
  if (draft.termination_reason) ifMatchOf(call);
  else requireEtag(call, draft);
  if (draft.status === 'done') throw new Refusal(422, 'The order is complete.');
  endDraft(draft, 'revoked');
  return view(call, draft);
}

function claim(call: Call): JsonObject {
  const customer = customerOf(call);
  const draft = draftInPath(call);
  const { claim_token } = bodyOf(call, v.strictObject({ claim_token: v.string() }));
  requireAllowed(draft.offer, customer);
  if (draft.customer) ownDraft(call, draft);
  else if (claim_token !== draft.claimToken) throw new Refusal(403, 'The claim token is not valid.');
  requireEtag(call, draft);
  requireStatus(draft, 'auth');
  change(draft, { status: 'workspace', customer, claimToken: undefined });
  return view(call, draft);
}

function selectWorkspace(call: Call): JsonObject {
  const draft = ownDraft(call);
  requireEtag(call, draft);
  requireStatus(draft, 'workspace');
  allocateCompute(draft, chosenWorkspace(call, draft));
  return view(call, draft);
}

function chosenWorkspace(call: Call, draft: Draft): Workspace {
  const choice = bodyOf(call, WorkspaceChoice);
  const ownerId = customerOf(call).id;
  if (choice.kind === 'new') {
    const { allow_seller_management, name = productName(draft.offer).slice(0, 100) } = choice;
    const origin = { order_draft_id: draft.id, allow_seller_management };
    return addWorkspace(call.platform, { name, ownerId, origin });
  }
  const workspace = call.platform.workspaces.get(choice.workspace_id);
  if (workspace?.ownerId !== ownerId) throw new Refusal(403, 'You are not a member of this workspace.');
  return workspace;
}

function submit(call: Call): JsonObject {
  const draft = ownDraft(call);
  requireEtag(call, draft);
  const { field_values } = bodyOf(call, v.strictObject({ field_values: AnyObject }));
  requireStatus(draft, 'configure');
  draft.configuration = configure(draft.offer.terms, field_values);
  if (needsCheckout(draft.offer)) change(draft, { status: 'payment' });
  else startInstall(draft);
  return view(call, draft);
}

function createWorkerBootstrap(call: Call): JsonObject {
  const draft = ownDraft(call);
  const { ttl_seconds } = bodyOf(call, v.strictObject({ ttl_seconds: v.optional(wholeNumber(60, 86_400)) }));
  requireStatus(draft, 'compute_bootstrap', 409);
  const token = newId('join');
  const expiry = now() + (draft.joinTokenSeconds ?? ttl_seconds ?? JOIN_TOKEN_SECONDS);
  draft.joinTokens.set(token, expiry);
  return bootstrapView(call.platform, token, expiry);
}
