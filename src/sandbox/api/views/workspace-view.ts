import type { Workspace } from '../../platform/platform';
import type { JsonObject } from '../../schema/json';

export function workspaceView({ id, name, slug, created_at, updated_at, etag }: Workspace): JsonObject {
  const plan = { tier: 'free', billed_by: 'platform' };
  return { id, name, slug, plan, workspace_class: 'standard', created_at, updated_at, etag };
}
