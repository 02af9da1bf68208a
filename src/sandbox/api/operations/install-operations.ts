import { setTimeout as sleep } from 'node:timers/promises';
import * as v from 'valibot';
import { HttpError } from '../../platform/http-error';
import { getInstall } from '../../platform/installs';
import { parseInput, wholeNumber } from '../../platform/parse-input';
import type { Draft, Install } from '../../platform/platform';
import type { JsonObject } from '../../schema/json';
import { installView, operationView } from '../views/install-views';
import { requireContext, requireOwnDraft } from './access';
import type { ApiRequest, Operation } from './request';

const WaitQuery = v.object({
  timeout: v.pipe(v.optional(v.string(), '30'), v.transform(Number), wholeNumber(1, 60)),
});

export const INSTALL_OPERATIONS: Operation[] = [
  {
    id: 'installs.get',
    route: 'GET /installs/{id}',
    run: (request) => installView(request.platform, ...installInContext(request, 'id')),
  },
  {
    id: 'operations.get',
    route: 'GET /operations/{id}',
    run: (request) => operationView(request.platform, ...installInContext(request, 'operationId')),
  },
  { id: 'operations.wait', route: 'POST /operations/{id}:wait', run: wait },
];

function requireOwnInstall(request: ApiRequest, key: 'id' | 'operationId'): [Draft, Install] {
  const [draft, install] = getInstall(request.platform, key, request.ids[0]);
  requireOwnDraft(request, draft);
  requireContext(request, install.workspace.id);
  return [draft, install];
}

/** With `simulate.require_context`, a customer's token spans workspaces, so the request must name one. */
function installInContext(request: ApiRequest, key: 'id' | 'operationId'): [Draft, Install] {
  const [draft, install] = requireOwnInstall(request, key);
  if (draft.offer.terms.simulate?.require_context && !request.headers['akua-context'])
    throw new HttpError(403, 'This token needs akua-context to name a workspace.');
  return [draft, install];
}

async function wait(request: ApiRequest): Promise<JsonObject> {
  const [draft, install] = requireOwnInstall(request, 'operationId');
  const deadline = performance.now() + parseInput(WaitQuery, request.query, 400).timeout * 1000;
  while (install.state === 'syncing' && performance.now() < deadline)
    await sleep(25, undefined, { ref: false });
  return operationView(request.platform, draft, install);
}
