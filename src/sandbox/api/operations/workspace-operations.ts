import * as v from 'valibot';
import { textOfLength } from '../../platform/parse-input';
import type { Workspace } from '../../platform/platform';
import { addWorkspace } from '../../platform/workspaces';
import type { JsonObject } from '../../schema/json';
import { requireCustomer } from './access';
import { type ApiRequest, type Operation, paginate, parseBody } from './request';

const NewWorkspace = v.strictObject({ name: textOfLength(1, 100), slug: v.optional(textOfLength(3, 39)) });

export const WORKSPACE_OPERATIONS: Operation[] = [
  { id: 'workspaces.list', route: 'GET /workspaces', run: list },
  { id: 'workspaces.create', route: 'POST /workspaces', status: 201, run: create },
];

function list(request: ApiRequest): JsonObject {
  const { seller, workspaces } = request.platform;
  const userId = request.caller === 'seller' ? seller.workspace.ownerId : requireCustomer(request).id;
  return paginate(
    request,
    [...workspaces.values()].filter(({ ownerId }) => ownerId === userId),
    workspaceView,
  );
}

function create(request: ApiRequest): JsonObject {
  const ownerId = requireCustomer(request).id;
  return workspaceView(addWorkspace(request.platform, { ...parseBody(request, NewWorkspace), ownerId }));
}

export function workspaceView({ id, name, slug, created_at, updated_at, etag }: Workspace): JsonObject {
  const plan = { tier: 'free', billed_by: 'platform' };
  return { id, name, slug, plan, workspace_class: 'standard', created_at, updated_at, etag };
}
