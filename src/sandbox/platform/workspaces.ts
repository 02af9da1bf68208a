import { fieldError } from './http-error';
import type { Platform, Workspace } from './platform';
import { newVersioned, shortHash } from './rows';

type NewWorkspace = Pick<Workspace, 'name' | 'ownerId' | 'origin'> & { slug?: string };

export function addWorkspace(platform: Platform, fields: NewWorkspace): Workspace {
  const stem =
    fields.name
      .toLowerCase()
      .match(/[a-z\d]+/)?.[0]
      .slice(0, 30) ?? 'workspace';
  const slug = fields.slug ?? `${stem}-${shortHash().toLowerCase()}`;
  if ([...platform.workspaces.values()].some((workspace) => workspace.slug === slug)) {
    throw fieldError(409, 'slug', 'This slug is taken.');
  }
  const workspace = { ...newVersioned('ws'), ...fields, slug };
  platform.workspaces.set(workspace.id, workspace);
  return workspace;
}
