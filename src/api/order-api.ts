import * as v from 'valibot';
import { type Checkout, type CheckoutAttempt, CheckoutAttemptSchema, CheckoutSchema } from './checkout';
import { type Connection, sendSignedIn } from './connection';
import { type Draft, DraftSchema } from './draft';
import { type Install, InstallSchema } from './install';
import { maybe, readableItems } from './lenient';
import { type Operation, OperationSchema } from './operation';
import { withRetries } from './retry';
import type { ApiRequest } from './send';
import { type WorkerBootstrap, WorkerBootstrapSchema } from './worker-bootstrap';
import { type Workspace, type WorkspaceChoice, WorkspaceSchema } from './workspace';

type Revision = Pick<Draft, 'id' | 'etag'>;
type Reply<T> = v.GenericSchema<unknown, T>;

/** Calls that take a revision are sent once: whether to repeat them depends on the draft. The rest retry. */
export interface OrderApi {
  createDraft: (offerId: string, idempotencyKey: string) => Promise<Draft>;
  getDraft: (id: string) => Promise<Draft>;
  listDrafts: (offerId: string) => Promise<Draft[]>;
  listWorkspaces: () => Promise<Workspace[]>;
  listCheckouts: (draftId: string) => Promise<CheckoutAttempt[]>;
  createWorkerBootstrap: (draftId: string) => Promise<WorkerBootstrap>;
  getOperation: (id: string) => Promise<Operation>;
  getInstall: (id: string) => Promise<Install>;
  claim: (draft: Revision, claimToken: string) => Promise<Draft>;
  selectWorkspace: (draft: Revision, choice: WorkspaceChoice) => Promise<Draft>;
  submitConfiguration: (draft: Revision, values: Record<string, unknown>) => Promise<Draft>;
  createCheckout: (draft: Revision) => Promise<Checkout>;
  cancel: (draft: Revision) => Promise<Draft>;
}

const encode = encodeURIComponent;
const draftPath = (id: string): string => `/order_drafts/${encode(id)}`;

export function createOrderApi(connection: Connection): OrderApi {
  const repeatable = <T>(request: ApiRequest<T>): Promise<T> =>
    withRetries(() => sendSignedIn(connection, request), connection.pause);

  const get = <T>(path: string, reply: Reply<T>): Promise<T> => repeatable({ method: 'GET', path, reply });

  const write = <T>({ id, etag }: Revision, action: string, reply: Reply<T>, body?: unknown): Promise<T> =>
    sendSignedIn(connection, {
      method: 'POST',
      path: draftPath(id) + action,
      headers: { 'if-match': etag },
      body,
      reply,
    });

  async function allPages<T>(path: string, item: Reply<T>, filter?: Record<string, string>): Promise<T[]> {
    const pageSchema = v.object({
      data: v.pipe(v.array(v.unknown()), readableItems(item)),
      has_more: maybe(v.boolean()),
      next_cursor: maybe(v.string()),
    });
    const query = new URLSearchParams({ ...filter, limit: '100' });
    const seen = new Set<string>();
    const items: T[] = [];
    for (;;) {
      const { data, has_more, next_cursor } = await get(`${path}?${query}`, pageSchema);
      items.push(...data);
      if (has_more === false || !next_cursor || seen.has(next_cursor)) return items;
      seen.add(next_cursor);
      query.set('cursor', next_cursor);
    }
  }

  return {
    createDraft: (offerId, idempotencyKey) =>
      repeatable({
        method: 'POST',
        path: `/offers/${encode(offerId)}/order_drafts`,
        headers: { 'idempotency-key': idempotencyKey },
        reply: DraftSchema,
      }),
    getDraft: (id) => get(draftPath(id), DraftSchema),
    listDrafts: (offer) => allPages('/order_drafts', DraftSchema, { offer }),
    listWorkspaces: () => allPages('/workspaces', WorkspaceSchema),
    listCheckouts: (id) => allPages(`${draftPath(id)}/checkout_sessions`, CheckoutAttemptSchema),
    // A token whose reply was lost is never used, and runs out by itself.
    createWorkerBootstrap: (id) =>
      repeatable({
        method: 'POST',
        path: `${draftPath(id)}:createWorkerBootstrap`,
        body: {},
        reply: WorkerBootstrapSchema,
      }),
    getOperation: (id) => get(`/operations/${encode(id)}`, OperationSchema),
    getInstall: (id) => get(`/installs/${encode(id)}`, InstallSchema),
    claim: (draft, claim_token) => write(draft, ':claim', DraftSchema, { claim_token }),
    selectWorkspace: (draft, choice) => write(draft, ':selectWorkspace', DraftSchema, choice),
    submitConfiguration: (draft, field_values) =>
      write(draft, ':submitConfiguration', DraftSchema, { field_values }),
    createCheckout: (draft) => write(draft, '/checkout_sessions', CheckoutSchema),
    cancel: (draft) => write(draft, ':cancel', DraftSchema),
  };
}
