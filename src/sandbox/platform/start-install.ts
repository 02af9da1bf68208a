import { endDraft } from './end-draft';
import { newId } from './ids';
import type { Draft, Install } from './platform';
import { found } from './refusal';
import { simulateWait, stepMs } from './simulate-wait';
import { change, newVersioned, now } from './versioned';

const STEPS = ['Prepare the package', 'Apply your settings', 'Start the app', 'Set up its address'];
const FAILING_STEP = 2;
const SLOW_URLS_MS = 4000;

/** Commits the order. It takes one use of the offer, which ends the other drafts if that was the last. */
export function startInstall(draft: Draft): void {
  const install: Install = {
    ...newVersioned('inst'),
    operationId: newId('op'),
    deliveryId: newId('dlv'),
    orderId: newId('ord'),
    workspace: found(draft.workspace, 'workspace'),
    state: 'syncing',
    urlsReady: false,
    steps: STEPS.map((name) => ({
      name,
      status: 'pending',
      started_at: now(),
      completed_at: null,
      error_message: null,
    })),
  };
  change(draft.offer, { used_count: draft.offer.used_count + 1 });
  change(draft, { status: 'install', install });
  runStep(draft, install, 0);
}

function runStep(draft: Draft, install: Install, index: number): void {
  const step = install.steps[index];
  if (!step) {
    finish(draft, install);
    return;
  }
  Object.assign(step, { status: 'running', started_at: now() });
  simulateWait(draft, () => {
    if (index === FAILING_STEP && draft.offer.terms.simulate?.fail === 'install_failed') {
      endDraft(draft, 'install_failed');
      return;
    }
    Object.assign(step, { status: 'completed', completed_at: now() });
    runStep(draft, install, index + 1);
  });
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
