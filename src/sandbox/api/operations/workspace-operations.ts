import * as v from 'valibot';
import { textOfLength } from '../../platform/parse-input';
import type { Workspace } from '../../platform/platform';
import { addWorkspace } from '../../platform/workspaces';
import type { JsonObject } from '../../schema/json';
import { customerOf } from './access';
import { bodyOf, type Call, type Operation, pageOf } from './request';

const NewWorkspace = v.strictObject({ name: textOfLength(1, 100), slug: v.optional(textOfLength(3, 39)) });

export const WORKSPACE_OPERATIONS: Operation[] = [
  { id: 'workspaces.list', route: 'GET /workspaces', run: list },
  { id: 'workspaces.create', route: 'POST /workspaces', status: 201, run: create },
];

function list(call: Call): JsonObject {
  const { seller, workspaces } = call.platform;
  const userId = call.caller === 'seller' ? seller.workspace.ownerId : customerOf(call).id;
  return pageOf(
    call,
    [...workspaces.values()].filter(({ ownerId }) => ownerId === userId),
    workspaceView,
  );
}

function create(call: Call): JsonObject {
  const ownerId = customerOf(call).id;
  return workspaceView(addWorkspace(call.platform, { ...bodyOf(call, NewWorkspace), ownerId }));
}

export function workspaceView({ id, name, slug, created_at, updated_at, etag }: Workspace): JsonObject {
  const plan = { tier: 'free', billed_by: 'platform' };
  return { id, name, slug, plan, workspace_class: 'standard', created_at, updated_at, etag };
}
