import * as v from 'valibot';
import { textOfLength } from '../../platform/parse-input';
import { addWorkspace } from '../../platform/workspaces';
import type { JsonObject } from '../../schema/json';
import { workspaceView } from '../views/workspace-view';
import { bodyOf, type Call, customerOf, type Operation } from './call';
import { pageOf } from './page-of';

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
