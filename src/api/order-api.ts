import { failedWith } from './api-error';
import { type Checkout, type CheckoutAttempt, CheckoutAttemptSchema, CheckoutSchema } from './checkout';
import { type Connection, sendSignedIn, sendWithRetries } from './connection';
import { type Draft, DraftSchema } from './draft';
import { type Install, InstallSchema } from './install';
import { type Operation, OperationSchema } from './operation';
import { allPages, get, optionalRead, type Reply } from './reads';
import { withRetries } from './retry';
import type { ApiRequest } from './send';
import { type WorkerBootstrap, WorkerBootstrapSchema } from './worker-bootstrap';
import { type Workspace, type WorkspaceChoice, WorkspaceSchema } from './workspace';

type Revision = Pick<Draft, 'id' | 'etag'>;

/**
 * Calls that take a revision are sent once: whether to retry them depends on the draft. The rest retry.
 * Those that can return undefined are optional: a platform may refuse them to customers.
 */
export interface OrderApi {
  createDraft: (offerId: string, idempotencyKey: string) => Promise<Draft>;
  getDraft: (id: string) => Promise<Draft>;
  listDrafts: (offerId: string) => Promise<Draft[] | undefined>;
  listWorkspaces: () => Promise<Workspace[]>;
  listCheckouts: (draftId: string) => Promise<CheckoutAttempt[] | undefined>;
  createWorkerBootstrap: (draftId: string) => Promise<WorkerBootstrap>;
  getOperation: (id: string, workspaceId: string | undefined) => Promise<Operation | undefined>;
  /** Responds when the operation is done, or after `WAIT_SECONDS`. */
  waitForOperation: (id: string) => Promise<Operation | undefined>;
  getInstall: (id: string, workspaceId: string | undefined) => Promise<Install | undefined>;
  claim: (draft: Revision, claimToken: string) => Promise<Draft>;
  selectWorkspace: (draft: Revision, choice: WorkspaceChoice) => Promise<Draft>;
  submitConfiguration: (draft: Revision, values: Record<string, unknown>) => Promise<Draft>;
  createCheckout: (draft: Revision) => Promise<Checkout>;
  cancel: (draft: Revision) => Promise<Draft>;
}

// Below the timeouts of the page and of the proxy.
export const WAIT_SECONDS = 15;

const encode = encodeURIComponent;
const draftPath = (id: string): string => `/order_drafts/${encode(id)}`;

/**
 * A token that is valid for several workspaces has to name the one that is meant. An API whose CORS does not allow
 * that header looks like a lost connection, so the request is then tried without it.
 */
async function sendInWorkspace<T>(
  connection: Connection,
  request: ApiRequest<T>,
  workspaceId: string | undefined,
): Promise<T> {
  if (!workspaceId) return sendSignedIn(connection, request);
  try {
    return await sendSignedIn(connection, { ...request, headers: { 'akua-context': workspaceId } });
  } catch (error) {
    if (!failedWith(error, 'network')) throw error;
    return sendSignedIn(connection, request).catch(() => Promise.reject(error));
  }
}

export function createOrderApi(connection: Connection): OrderApi {
  const readInWorkspace = <T>(
    workspaceId: string | undefined,
    request: ApiRequest<T>,
  ): Promise<T | undefined> =>
    optionalRead(connection, (lenient) =>
      withRetries(() => sendInWorkspace(lenient, request, workspaceId), lenient.pause),
    );

  const write = <T>({ id, etag }: Revision, action: string, reply: Reply<T>, body?: unknown): Promise<T> =>
    sendSignedIn(connection, {
      method: 'POST',
      path: draftPath(id) + action,
      headers: { 'if-match': etag },
      body,
      reply,
    });

  return {
    createDraft: (offerId, idempotencyKey) =>
      sendWithRetries(connection, {
        method: 'POST',
        path: `/offers/${encode(offerId)}/order_drafts`,
        headers: { 'idempotency-key': idempotencyKey },
        reply: DraftSchema,
      }),
    getDraft: (id) => get(connection, draftPath(id), DraftSchema),
    listDrafts: (offer) =>
      optionalRead(connection, (lenient) => allPages(lenient, '/order_drafts', DraftSchema, { offer })),
    listWorkspaces: () => allPages(connection, '/workspaces', WorkspaceSchema),
    listCheckouts: (id) =>
      optionalRead(connection, (lenient) =>
        allPages(lenient, `${draftPath(id)}/checkout_sessions`, CheckoutAttemptSchema),
      ),
    // Safe to retry: a join token whose reply was lost is never used, and expires.
    createWorkerBootstrap: (id) =>
      sendWithRetries(connection, {
        method: 'POST',
        path: `${draftPath(id)}:createWorkerBootstrap`,
        body: {},
        reply: WorkerBootstrapSchema,
      }),
    getOperation: (id, workspaceId) =>
      readInWorkspace(workspaceId, {
        method: 'GET',
        path: `/operations/${encode(id)}`,
        reply: OperationSchema,
      }),
    // The contract gives this call no `akua-context`.
    waitForOperation: (id) =>
      readInWorkspace(undefined, {
        method: 'POST',
        path: `/operations/${encode(id)}:wait?timeout=${WAIT_SECONDS}`,
        reply: OperationSchema,
      }),
    getInstall: (id, workspaceId) =>
      readInWorkspace(workspaceId, { method: 'GET', path: `/installs/${encode(id)}`, reply: InstallSchema }),
    claim: (draft, claim_token) => write(draft, ':claim', DraftSchema, { claim_token }),
    selectWorkspace: (draft, choice) => write(draft, ':selectWorkspace', DraftSchema, choice),
    submitConfiguration: (draft, field_values) =>
      write(draft, ':submitConfiguration', DraftSchema, { field_values }),
    createCheckout: (draft) => write(draft, '/checkout_sessions', CheckoutSchema),
    cancel: (draft) => write(draft, ':cancel', DraftSchema),
  };
}
