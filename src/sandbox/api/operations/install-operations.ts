import { setTimeout as sleep } from 'node:timers/promises';
import * as v from 'valibot';
import { Refusal } from '../../platform/http-error';
import { getInstall } from '../../platform/installs';
import { parseInput, wholeNumber } from '../../platform/parse-input';
import type { Draft, Install } from '../../platform/platform';
import type { JsonObject } from '../../schema/json';
import { installView, operationView } from '../views/install-views';
import { ownDraft, requireContext } from './access';
import type { Call, Operation } from './request';

const WaitQuery = v.object({
  timeout: v.pipe(v.optional(v.string(), '30'), v.transform(Number), wholeNumber(1, 60)),
});

export const INSTALL_OPERATIONS: Operation[] = [
  {
    id: 'installs.get',
    route: 'GET /installs/{id}',
    run: (call) => installView(call.platform, ...installInContext(call, 'id')),
  },
  {
    id: 'operations.get',
    route: 'GET /operations/{id}',
    run: (call) => operationView(call.platform, ...installInContext(call, 'operationId')),
  },
  { id: 'operations.wait', route: 'POST /operations/{id}:wait', run: wait },
];

function ownInstall(call: Call, key: 'id' | 'operationId'): [Draft, Install] {
  const [draft, install] = getInstall(call.platform, key, call.ids[0]);
  ownDraft(call, draft);
  requireContext(call, install.workspace.id);
  return [draft, install];
}

/** With `simulate.require_context`, a customer's token is a broad one, which has to name its workspace. */
function installInContext(call: Call, key: 'id' | 'operationId'): [Draft, Install] {
  const [draft, install] = ownInstall(call, key);
  if (draft.offer.terms.simulate?.require_context && !call.headers['akua-context'])
    throw new Refusal(403, 'This token needs akua-context to name a workspace.');
  return [draft, install];
}

async function wait(call: Call): Promise<JsonObject> {
  const [draft, install] = ownInstall(call, 'operationId');
  const deadline = performance.now() + parseInput(WaitQuery, call.query, 400).timeout * 1000;
  while (install.state === 'syncing' && performance.now() < deadline)
    await sleep(25, undefined, { ref: false });
  return operationView(call.platform, draft, install);
}
