import { endDraft, simulateWait, stepMs } from './drafts';
import { HttpError, orNotFound } from './http-error';
import type { Draft, Install, Platform } from './platform';
import { change, newId, newVersioned, now } from './rows';

const STEPS = ['Prepare the package', 'Apply your settings', 'Start the app', 'Set up its address'];
const MANUAL_STEP = 1;
const FAILING_STEP = 2;
const SLOW_URLS_MS = 4000;

/** Commits the order. It counts as one use of the offer; the last use ends the offer's other drafts. */
export function startInstall(draft: Draft): void {
  const install: Install = {
    ...newVersioned('inst'),
    operationId: newId('op'),
    deliveryId: newId('dlv'),
    orderId: newId('ord'),
    workspace: orNotFound(draft.workspace, 'workspace'),
    state: 'syncing',
    urlsReady: false,
    steps: STEPS.map((name, index) => ({
      name,
      status: 'pending',
      execution_type: (index === MANUAL_STEP && draft.offer.terms.simulate?.manual_step) || 'system',
      started_at: now(),
      completed_at: null,
      error_message: null,
    })),
  };
  change(draft.offer, { used_count: draft.offer.used_count + 1 });
  change(draft, { status: 'install', install });
  runStep(draft, install, 0);
}

/** The install whose `key` is `id`, with its draft. Throws a 404 if there is none. */
export function getInstall(
  platform: Platform,
  key: 'id' | 'operationId',
  id: string | undefined,
): [Draft, Install] {
  for (const draft of platform.drafts.values()) {
    if (draft.install && draft.install[key] === id) return [draft, draft.install];
  }
  throw new HttpError(404, `There is no such ${key === 'id' ? 'install' : 'operation'}.`);
}

function runStep(draft: Draft, install: Install, index: number): void {
  const step = install.steps[index];
  if (!step) {
    finish(draft, install);
    return;
  }
  Object.assign(step, { status: 'running', started_at: now() });
  if (step.execution_type === 'system') simulateWait(draft, () => endStep(draft, install, index));
}

function endStep(draft: Draft, install: Install, index: number): void {
  if (index === FAILING_STEP && draft.offer.terms.simulate?.fail === 'install_failed') {
    endDraft(draft, 'install_failed');
    return;
  }
  Object.assign(install.steps[index] ?? {}, { status: 'completed', completed_at: now() });
  runStep(draft, install, index + 1);
}

export function isAtManualStep({ install }: Draft): boolean {
  const step = install?.steps[MANUAL_STEP];
  return step?.status === 'running' && step.execution_type !== 'system';
}

/** Completes the manual step. */
export function resumeInstall(draft: Draft): void {
  if (!draft.install || !isAtManualStep(draft))
    throw new HttpError(409, 'The install is not waiting for anyone.');
  endStep(draft, draft.install, MANUAL_STEP);
}

function finish(draft: Draft, install: Install): void {
  change(install, { state: 'healthy', completed_at: now() });
  change(draft, { status: 'done' });
  const publishUrls = (): void => {
    change(install, { urlsReady: true });
    change(draft);
  };
  const slow = draft.offer.terms.simulate?.slow_urls;
  simulateWait(draft, publishUrls, slow ? Math.max(SLOW_URLS_MS, stepMs(draft)) : 0);
}
