import * as v from 'valibot';
import { maybe, Text } from './lenient';

export const WorkspaceSchema = v.object({ id: Text, name: v.string(), slug: maybe(Text) });

export type Workspace = v.InferOutput<typeof WorkspaceSchema>;

export type WorkspaceChoice =
  | { kind: 'existing'; workspace_id: string }
  // The platform grants the seller access when this flag is left out, so it is never optional here.
  | { kind: 'new'; name: string; allow_seller_management: boolean };
