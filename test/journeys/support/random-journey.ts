import { createHash } from 'node:crypto';
import { focusManager } from '@tanstack/react-query';
import { fireEvent, screen } from '@testing-library/dom';
import { expect } from 'vitest';
import { PAID, PREFILLS, WITH_FORM } from '../../support/offers';
import { openTab } from './open-tab';

const FAULTS = ['delay', '429', '5xx', 'lost-reply', 'stale-etag', 'expired-token'];
const MAX_TURNS = 4000;

function seededRandom(seed) {
  let count = 0;
  return () => createHash('sha256').update(`${seed}:${count++}`).digest().readUInt32BE() / 2 ** 32;
}

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** Plays an impatient customer, who double-clicks and reloads, against a platform that keeps failing. */
export async function randomJourney(sandbox, seed) {
  const random = seededRandom(seed);
  const email = `journey-${seed}@example.com`;
  const [isPaid, isSelfHosted] = [random() < 0.4, random() < 0.3];
  const offer = await sandbox.createOffer({
    ...WITH_FORM,
    ...(isPaid && PAID),
    max_uses: random() < 0.5 ? 1 : null,
    simulate: { self_hosted: isSelfHosted },
  });
  for (const kind of FAULTS) {
    const isWriteOnly = kind === 'lost-reply' || kind === 'stale-etag';
    await sandbox.addFault({ email, kind, seed, ms: 40, rate: random() * (isWriteOnly ? 0.5 : 0.15) });
  }
  // Without the list, only the stored idempotency key stands between a reload and a second draft.
  if (random() < 0.5) await sandbox.addFault({ email, kind: '5xx', operation: 'orderDrafts.list', rate: 1 });
  const values = { site: `site-${seed}`, plan: PREFILLS.plan.value, adminPassword: `secret-${seed}` };
  let hasTypedSite = false;
  let reloads = 0;

  function pressMainButton() {
    const button = document.querySelector('main button[type=submit]:not([aria-disabled])');
    if (!button) return false;
    fireEvent.click(button);
    if (random() < 0.3) fireEvent.click(button);
    return true;
  }

  const type = (field, value) => fireEvent.change(field, { target: { value } });

  /** Does the next thing that the page asks for, and says whether there was one. */
  async function act(step) {
    const retry = screen.queryAllByText(/^(Retry|Sign in again)$/)[0];
    if (retry) return fireEvent.click(retry);
    if (step === 'worker') return sandbox.changeDraft(offer, { join: true }).catch(() => false);
    if (step === 'payment' && screen.queryByText(/Waiting for your payment/)) {
      return sandbox
        .changeDraft(offer, { checkout: random() < 0.3 ? 'payment_failed' : 'paid' })
        .catch(() => false);
    }
    if (step === 'configure') {
      const site = screen.queryByLabelText<HTMLInputElement>(/^Site name/, { selector: 'input' });
      if (!site) return false;
      if (hasTypedSite) expect(site.value, 'an unsent answer survives').toBe(values.site);
      type(site, values.site);
      hasTypedSite = true;
      type(document.querySelector('[name="/adminPassword"]'), values.adminPassword);
    }
    if (step === 'review' && screen.queryByText(/^(Confirm and continue|Continue to payment)$/)) {
      expect(document.querySelector('main').textContent).toContain(values.site);
    }
    return pressMainButton();
  }

  let tab = await openTab(sandbox, offer, email);
  try {
    for (let turn = 0; ; turn++) {
      await sleep(5);
      const step = document.querySelector('main')?.dataset.step;
      expect(document.body.textContent, 'a lost reply is not taken for a rival').not.toContain(
        'another window',
      );
      if (step === 'done') break;
      if (step === 'ended' || turn > MAX_TURNS) throw new Error(`Stuck: ${document.body.textContent}`);
      const hasActed = await act(step);
      expect(JSON.stringify({ ...localStorage, ...sessionStorage })).not.toContain(values.adminPassword);
      if (hasActed && reloads < 4 && random() < 0.25) {
        reloads++;
        await sleep(random() * 15);
        tab.close();
        tab = await openTab(sandbox, offer, email);
      } else if (turn % 8 === 7) {
        // Coming back to the tab refreshes at once, which spares waiting for the next poll.
        focusManager.onFocus();
      }
    }
  } finally {
    tab.close();
    localStorage.clear();
    sessionStorage.clear();
    await sandbox.call('DELETE', '/faults');
  }
  return { values, isPaid, reloads, ...(await sandbox.inspect(offer)) };
}
